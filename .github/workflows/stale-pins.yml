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
      - uses: actions/checkout@v7
      - uses: ./
        with:
          go-version: stable
          cache: false
      - run: node scripts/stale.js
