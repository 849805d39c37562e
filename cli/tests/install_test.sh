#!/usr/bin/env bash
# install_test.sh package|fetch SOURCE BUILD: builds examples/library against the unpacked .deb, or through FetchContent.
set -euo pipefail
way=$1 source=$2 build=$3
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

if [[ $way == package ]]; then
  cpack --config "$build/CPackConfig.cmake" -B "$work"
  for needed in libz3 libflint libbenchmark libtbb libgmp-dev; do dpkg-deb --field ./*.deb Depends | grep "$needed"; done
  dpkg-deb --extract ./*.deb root
  [[ $(root/usr/bin/nefcheck cohomology P2 4 --format csv | tail -n 1) == 4,15,0,0,15 ]]
  grep -q '^.SS cohomology' root/usr/share/man/man1/nefcheck.1
  # shellcheck source=/dev/null
  source root/usr/share/bash-completion/completions/nefcheck
  export COMP_WORDS=(nefcheck search --engine ex) COMP_CWORD=3
  _nefcheck
  [[ ${COMPREPLY[*]} == exhaustive ]]
  arguments=("-DCMAKE_PREFIX_PATH=$work/root/usr")

  cmake -S "$source/examples/properties" -B properties -G Ninja "${arguments[@]}"
  cmake --build properties --parallel 2
  for planted in one_shift riemann_roch; do
    status=0
    RC_PARAMS=seed=1 "properties/$planted" >"$planted.txt" 2>&1 || status=$?
    cat "$planted.txt"
    ((status == 1))
  done
  # Shrunk to at most six rays and single digits, and to one basis class.
  grep -Eq '^\((-?[0-9],){4,5}-?[0-9]\) on toric:' one_shift.txt
  grep -Eq '^\[(0, )*-?1(, 0)*\]$' riemann_roch.txt
else
  # The working tree, not the last commit, is what is under test.
  mkdir repository
  tar -C "$source" --exclude './build*' --exclude ./.git -c . | tar -C repository -x
  git -C repository init -q -b main
  git -C repository add .
  git -C repository -c user.name=test -c user.email=test@example.invalid commit -q -m test
  arguments=("-DNEFCHECK_GIT=file://$work/repository")
fi

cmake -S "$source/examples/library" -B example -G Ninja "${arguments[@]}"
cmake --build example --parallel 2
[[ $(example/count_sections) == $'27 lines, h0(-K) = 4\non F2: 4 and 1' ]]
if grep -iE '^(z3|rapidcheck)_' example/CMakeCache.txt; then exit 1; fi
