name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  ci:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        include:
          - { node: 20, other: 24 }
          - { node: 24, other: 20 }
    # Debian, as root, so that the script can install its browsers.
    container: buildpack-deps:bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      # The install tests look for both versions on the PATH. The last one set up runs everything else.
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.other }}
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
      - name: Say what is skipped
        run: >-
          echo "::notice::The conformance tests are skipped: their third-party data is not in the
          repository. To run them, set WORKSPAN_DATA to its folder."
      - name: Lint, types and tests, without the conformance data
        run: .ci/run
