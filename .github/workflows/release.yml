# Publishing the release v1.2.3 moves the tag v1 to it, once every check has passed there,
# unless v1 is at a later release.
name: Release

on:
  release:
    types: [released]

permissions:
  contents: read

jobs:
  checks:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-node@v6
        with:
          node-version: 24
          package-manager-cache: false
      - run: bash .ci/run

  major-tag:
    needs: checks
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/checkout@v7
      - env:
          TAG: ${{ github.event.release.tag_name }}
        run: node scripts/major-tag.js "$TAG"
