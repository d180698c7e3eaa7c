# Builds the addon for each platform and packs the packages. For a version tag, it publishes them.
# `npm run release:rehearse` runs the same scripts on one machine.
name: Release

on:
  push:
    tags: ['v*']
  workflow_dispatch:

permissions:
  contents: read

jobs:
  addon:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { target: x86_64-unknown-linux-gnu, os: ubuntu-latest }
          - { target: aarch64-unknown-linux-gnu, os: ubuntu-latest }
          - { target: x86_64-unknown-linux-musl, os: ubuntu-latest }
          - { target: aarch64-unknown-linux-musl, os: ubuntu-latest }
          - { target: x86_64-apple-darwin, os: macos-latest }
          - { target: aarch64-apple-darwin, os: macos-latest }
          - { target: x86_64-pc-windows-msvc, os: windows-latest }
          - { target: aarch64-pc-windows-msvc, os: windows-latest }
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - run: rustup target add ${{ matrix.target }}
      - run: node scripts/release/addon.js ${{ matrix.target }} artifacts
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.target }}
          path: artifacts/*.node
          if-no-files-found: error

  publish:
    needs: addon
    runs-on: ubuntu-latest
    env:
      # The tests then run on the very addon that is released, and none is compiled.
      FTLKIT_ADDON: ${{ github.workspace }}/artifacts/ftlkit.linux-x64-gnu.node
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - uses: actions/download-artifact@v4
        with: { path: artifacts, merge-multiple: true }
      - run: npm ci && npm run setup:wasm && npm test -- unit
      - run: node scripts/release/pack.js artifacts artifacts/packages
      - name: Publish the platform packages, and then ftlkit
        if: startsWith(github.ref, 'refs/tags/')
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          for tarball in ./artifacts/packages/ftlkit-addon-*.tgz ./artifacts/packages/ftlkit-[0-9]*.tgz; do
            npm publish --access public "$tarball"
          done
