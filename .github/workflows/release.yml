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
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - run: npx electron-builder --publish never "-c.extraMetadata.homepage=${{ github.server_url }}/${{ github.repository }}"
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: false

      # Each package is installed and started as a user would, with no flag to help it. No runner has a GPU.
      - name: Start the AppImage, and install and start the deb
        if: runner.os == 'Linux'
        run: |
          sudo apt-get update
          sudo apt-get install -y xdotool sway ./release/searchlight-*.deb
          xvfb-run -a node scripts/launch-check.mjs /usr/bin/searchlight-desktop
          xvfb-run -a node scripts/launch-check.mjs release/searchlight-*.AppImage
      - name: Start the deb under Wayland
        if: runner.os == 'Linux'
        run: |
          export XDG_RUNTIME_DIR=$(mktemp -d)
          WLR_BACKENDS=headless WLR_RENDERER=pixman WLR_LIBINPUT_NO_DEVICES=1 sway --config /dev/null &
          timeout 30 sh -c 'until ls "$XDG_RUNTIME_DIR"/sway-ipc.*; do sleep 1; done'
          export XDG_SESSION_TYPE=wayland WAYLAND_DISPLAY=wayland-1 SWAYSOCK=$(ls "$XDG_RUNTIME_DIR"/sway-ipc.*)
          node scripts/launch-check.mjs /usr/bin/searchlight-desktop
      - name: Run the installer, and start the app
        if: runner.os == 'Windows'
        run: |
          Start-Process -Wait (Get-Item release/searchlight-*.exe).FullName -ArgumentList /S
          node scripts/launch-check.mjs "$env:ProgramFiles/Searchlight/Searchlight.exe"
      - name: Copy the app from its disk image, and start it
        if: runner.os == 'macOS'
        run: |
          hdiutil attach release/searchlight-*-arm64.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Searchlight.app" /Applications/Searchlight.app
          node scripts/launch-check.mjs /Applications/Searchlight.app/Contents/MacOS/Searchlight

      - uses: actions/upload-artifact@v4
        with:
          name: searchlight-${{ matrix.os }}
          path: release/searchlight-*
          if-no-files-found: error
