name: Release

# Run by hand, on the commit that sets the versions.
on:
  workflow_dispatch:
    inputs:
      publish:
        description: Publish to npm, as well as keeping the tarballs
        type: boolean
        default: false

permissions:
  contents: read

jobs:
  # A binary is shipped only if the suites pass on the machine that built it.
  binaries:
    strategy:
      matrix:
        runner: [ubuntu-24.04, ubuntu-24.04-arm]
    runs-on: ${{ matrix.runner }}
    container: node:20-bookworm
    steps:
      - uses: actions/checkout@v4
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - run: WORKSPAN_SLOW=true node scripts/task.mjs test --filter=@workspan/native
      - run: node packages/native/scripts/check.mjs plain
      - uses: actions/upload-artifact@v4
        with:
          name: prebuild-${{ matrix.runner }}
          path: packages/native/prebuilds
          if-no-files-found: error

  packages:
    needs: binaries
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      # These are newer than the sources, so the build keeps them.
      - uses: actions/download-artifact@v4
        with:
          pattern: prebuild-*
          merge-multiple: true
          path: packages/native/prebuilds
      - run: npm run pack
      - uses: actions/upload-artifact@v4
        with:
          name: tarballs
          path: tarballs
      - if: inputs.publish
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          npm config set "$(npm config get registry | sed 's/^https*://'):_authToken" "$NPM_TOKEN"
          git config user.name "$GITHUB_ACTOR"
          git config user.email "$GITHUB_ACTOR@users.noreply.github.com"
          npm run release
          git push --tags
