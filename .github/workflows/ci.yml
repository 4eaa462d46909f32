name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
      - run: pipx install zizmor==1.23.1 # this runner has no micromamba
      - run: bash .ci/run

  # The tests, on the other systems and on the oldest Node that the command supports.
  test:
    strategy:
      fail-fast: false
      matrix:
        include:
          - { os: ubuntu-latest, node: 20 }
          - { os: macos-latest, node: 24 }
          - { os: windows-latest, node: 24 }
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: ${{ matrix.node }}
      - run: npm ci --ignore-scripts
      - run: npm run test:all

  install:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, ubuntu-24.04-arm, macos-latest, windows-latest]
        go: ['', '1.20.14', stable]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: go
        uses: ./
        with:
          working-directory: examples/legacy
          go-version: ${{ matrix.go }}
      - name: What it reports is what runs
        shell: bash
        env:
          TOOLCHAIN: ${{ steps.go.outputs.toolchain }}
        run: test "$(go env GOVERSION)" = "$TOOLCHAIN"
      - if: matrix.go != '1.20.14'
        working-directory: examples/legacy
        run: go run .

  alpine:
    runs-on: ubuntu-latest
    container: alpine:3
    steps:
      - run: apk add --no-cache git tar zstd
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        with:
          working-directory: examples/legacy
      - working-directory: examples/legacy
        run: go run .

  gate:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
        target: [linux/amd64, darwin/arm64, windows/amd64]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - id: old
        uses: ./
        with:
          working-directory: examples/legacy
          fix-check: warn
          fix-targets: ${{ matrix.target }}
          report: true
      - name: Apply the patch
        shell: bash
        env:
          RESULT: ${{ steps.old.outputs.fix-result }}
          PATCH: ${{ steps.old.outputs.fix-patch-file }}
        run: test "$RESULT" = findings && git apply "$PATCH"
      - uses: ./
        with:
          working-directory: examples/legacy
          fix-check: fail
          fix-targets: ${{ matrix.target }}
