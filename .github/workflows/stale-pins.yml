# Fails when Go or x/tools has a release that src/go/releases.json lacks, or when the coming Go
# has changed something that we rely on.
name: Pinned releases

on:
  schedule:
    - cron: '17 6 * * 3'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  stale:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: ./
        with:
          go-version: stable
          cache: false
      - run: node scripts/stale.js

  # The tests of "What Go does not document" in CONTRIBUTING.md.
  next:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: false
      - uses: actions/setup-node@249970729cb0ef3589644e2896645e5dc5ba9c38 # v6.5.0
        with:
          node-version: 24
      - id: go
        uses: ./
        with:
          go-version: next
          cache: false
      - run: npm ci --ignore-scripts
      - env:
          TEST_GO: ${{ steps.go.outputs.goroot }}
        run: npm run test:all -- go-internals go-constraints fix-gocache fix-findings report-oracle cache-tests
