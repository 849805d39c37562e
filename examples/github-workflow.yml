# Copy to .github/workflows/, and set the repository variable NEFCHECK_REPOSITORY to where you keep nefcheck (owner/name).
name: cohomology
on: [push, pull_request]

jobs:
  verify:
    runs-on: ubuntu-latest
    container: debian:12
    permissions:
      contents: read
      checks: write
    steps:
      - run: apt-get update && apt-get install -y git python3
      - uses: actions/checkout@v4
      - uses: actions/checkout@v4
        with:
          repository: ${{ vars.NEFCHECK_REPOSITORY }}
          path: nefcheck
      - name: Verify
        # Put your own program after --against.
        run: nefcheck/scripts/run verify --against 'python3 nefcheck/examples/toric_cohomology.py' --cases 200 --out report
      - name: Summary
        if: always()
        run: cat report/summary.md >> "$GITHUB_STEP_SUMMARY"
      - uses: mikepenz/action-junit-report@v5
        if: always()
        with:
          report_paths: report/junit.xml
      - uses: actions/upload-artifact@v4
        if: always()
        with:
          name: nefcheck-report
          path: report
