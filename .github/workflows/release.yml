# Started by hand. Once every check has passed, it publishes the commit as the version in
# package.json. An immutable release cannot be corrected, so nothing is tagged before that.
name: Release

on:
  workflow_dispatch:

permissions:
  contents: read

concurrency: release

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
          package-manager-cache: false
      - run: pipx install zizmor==1.23.1 # this runner has no micromamba
      - run: bash .ci/run

  # This job installs no packages, since it can write.
  publish:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write # to push the tags and make the release
    steps:
      - uses: actions/checkout@3d3c42e5aac5ba805825da76410c181273ba90b1 # v7.0.1
        with:
          persist-credentials: true
      - env:
          GH_TOKEN: ${{ github.token }}
        run: node scripts/release.js
