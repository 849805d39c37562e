#!/usr/bin/env bash
# run.sh PYTHON BUILD [PYTEST ARGUMENTS]: installs the package into an empty folder, and tests it from there.
set -euo pipefail
python=$1 build=$(realpath "$2") tests=$(realpath "$(dirname "$0")")
shift 2
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cmake --install "$build" --component python --prefix "$work/site" >/dev/null
PYTHONPATH=$work/site PYTHONDONTWRITEBYTECODE=1 "$python" -m pytest -p no:cacheprovider -q -rs "$tests" "$@"
