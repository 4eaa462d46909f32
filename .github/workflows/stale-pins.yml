# Fails when Go or x/tools has a release that src/go/releases.json lacks.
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
