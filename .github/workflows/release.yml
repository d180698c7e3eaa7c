# Builds the addon for each platform. For a version tag, it publishes them and ftlkit.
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
          - { target: x86_64-unknown-linux-gnu, os: ubuntu-latest, flags: --use-napi-cross }
          - { target: aarch64-unknown-linux-gnu, os: ubuntu-latest, flags: --use-napi-cross }
          - { target: x86_64-unknown-linux-musl, os: ubuntu-latest, flags: --cross-compile }
          - { target: aarch64-unknown-linux-musl, os: ubuntu-latest, flags: --cross-compile }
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
      - if: contains(matrix.target, 'musl')
        run: pipx install --include-deps cargo-zigbuild
      - run: npm ci --ignore-scripts
      - run: >-
          npx napi build --release --platform --no-js --manifest-path native/Cargo.toml
          --output-dir native --target ${{ matrix.target }} ${{ matrix.flags }}
      - uses: actions/upload-artifact@v4
        with:
          name: addon-${{ matrix.target }}
          path: native/*.node
          if-no-files-found: error

  publish:
    if: startsWith(github.ref, 'refs/tags/')
    needs: addon
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with: { node-version: 22 }
      - uses: actions/download-artifact@v4
        with: { path: artifacts }
      # With a prebuilt addon nothing is compiled, so the main package holds none of its own.
      - run: echo "FTLKIT_ADDON=$PWD/artifacts/addon-x86_64-unknown-linux-gnu/ftlkit.linux-x64-gnu.node" >> "$GITHUB_ENV"
      - run: npm ci && npm test -- unit
      - run: npx napi create-npm-dirs && npx napi artifacts
      - name: Publish the platform packages, list them as optional dependencies, and publish ftlkit
        env:
          NPM_TOKEN: ${{ secrets.NPM_TOKEN }}
        run: |
          npm config set "$(npm config get registry | sed 's/^https://'):_authToken" "$NPM_TOKEN"
          npx napi pre-publish --tag-style npm --no-gh-release
          npm publish --ignore-scripts
