name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - os: ubuntu-latest
            # The unpacked folder lacks the setuid sandbox helper that Ubuntu needs.
            launch: xvfb-run -a node scripts/launch-check.mjs release/linux-unpacked/searchlight --no-sandbox
          - os: windows-latest
            launch: node scripts/launch-check.mjs release/win-unpacked/Searchlight.exe
          - os: macos-latest
            launch: node scripts/launch-check.mjs release/mac-arm64/Searchlight.app/Contents/MacOS/Searchlight
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx electron-builder --publish never
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false
      - name: Launch the packaged app once
        run: ${{ matrix.launch }}
      - uses: actions/upload-artifact@v4
        with:
          name: searchlight-${{ matrix.os }}
          path: release/searchlight-*
          if-no-files-found: error
