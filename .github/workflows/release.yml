name: Release

# A tag publishes a release. Started by hand, the workflow only leaves the downloads as its artifacts.
on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  check-tag:
    runs-on: ubuntu-24.04
    timeout-minutes: 5
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - if: github.event_name == 'push'
        run: packaging/release check-tag "$GITHUB_REF_NAME"

  test:
    needs: check-tag
    uses: ./.github/workflows/test.yml

  # No cache and no third party's action has a hand in the downloads.
  pack:
    name: pack (${{ matrix.system }})
    needs: check-tag
    strategy:
      fail-fast: false
      matrix:
        include:
          # Built on Debian 12, the program also runs on Ubuntu 22.04. The script checks that it still does.
          - { system: linux, runner: ubuntu-24.04, container: "rust:1-bookworm" }
          - { system: macos, runner: macos-latest }
          - { system: windows, runner: windows-latest }
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - if: matrix.system == 'linux'
        run: apt-get update && apt-get install -y jq
      - run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable
      - run: cargo install --locked --features cli cargo-about@0.9.3
      - if: matrix.system != 'windows'
        run: cargo install --locked cargo-packager@0.11.8
      - run: packaging/release build ${{ matrix.system }}
      - run: packaging/release pack ${{ matrix.system }}
      - uses: actions/upload-artifact@v6
        with:
          name: ${{ matrix.system }}
          path: target/dist/*
          if-no-files-found: error

  install-deb:
    needs: pack
    runs-on: ubuntu-24.04
    container: ubuntu:22.04
    timeout-minutes: 15
    steps:
      - uses: actions/download-artifact@v7
        with:
          name: linux
      - run: apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y ./*.deb
      - run: osd-designer --version

  publish:
    if: github.event_name == 'push'
    needs: [test, pack, install-deb]
    runs-on: ubuntu-24.04
    timeout-minutes: 15
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v6
        with:
          persist-credentials: false
      - uses: actions/download-artifact@v7
        with:
          path: target/dist
          merge-multiple: true
      - run: packaging/release checksums
      - run: gh release create "$GITHUB_REF_NAME" target/dist/* --verify-tag --generate-notes
        env:
          GH_TOKEN: ${{ github.token }}
