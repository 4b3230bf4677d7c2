# Attaches the files of `cargo xtask package`, and the command for each system, to the release of a
# tag such as v1.2.3.
name: Release

on:
  push:
    tags: ["v*"]

permissions: {}

jobs:
  package:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: cargo xtask package
      - uses: actions/upload-artifact@v7
        with:
          name: release-files
          path: target/release-files
          if-no-files-found: error

  command:
    strategy:
      matrix:
        include:
          # Linked with musl, it needs no particular version of the system's C library.
          - { os: ubuntu-latest, target: x86_64-unknown-linux-musl }
          - { os: macos-latest, target: aarch64-apple-darwin }
          - { os: macos-latest, target: x86_64-apple-darwin }
          - { os: windows-latest, target: x86_64-pc-windows-msvc }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 30
    permissions:
      contents: read
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
          package-manager-cache: false
      - run: rustup target add ${{ matrix.target }}
      - run: cargo xtask package --command ${{ matrix.target }}
      - uses: actions/upload-artifact@v7
        with:
          name: command-${{ matrix.target }}
          path: target/release-files
          if-no-files-found: error

  # A job of its own, so that the build and its dependencies never hold a token that can write.
  attach:
    needs: [package, command]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
          path: release-files
      - name: Attach the files
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
        # The release exists already if the tag was made on GitHub's Releases page.
        run: |
          if gh release view "$TAG" > /dev/null 2>&1; then
            gh release upload "$TAG" release-files/* --clobber
          else
            gh release create "$TAG" release-files/* --verify-tag --generate-notes
          fi
