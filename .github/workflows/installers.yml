name: Test and build installers

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-24.04
    timeout-minutes: 60
    env:
      HEADPOND_BROWSER: /usr/bin/google-chrome
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 20, cache: npm }
      - run: bash .ci/run

  installers:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: windows-2025, app: dist/win-unpacked/Headpond.exe }
          - { os: macos-15, app: dist/mac-arm64/Headpond.app/Contents/MacOS/Headpond }
          - { os: ubuntu-24.04, app: /opt/Headpond/headpond, display: xvfb-run --auto-servernum }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    defaults:
      run: { shell: bash }
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-node@v5
        with: { node-version: 24, cache: npm }
      - run: npm run dist -- "--config.extraMetadata.homepage=$GITHUB_SERVER_URL/$GITHUB_REPOSITORY"
      # Only an installed package gets the profile under which Ubuntu allows Chromium's sandbox.
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install --yes ./dist/*.deb
      - name: Let the packaged app test itself
        run: ${{ matrix.display }} ${{ matrix.app }} --self-test
      - name: Test the packaged app
        run: ${{ matrix.display }} npx vitest run test/e2e/electron
        env:
          HEADPOND_APP: ${{ matrix.app }}
      - uses: actions/upload-artifact@v5
        with:
          name: headpond-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.deb
          if-no-files-found: error
