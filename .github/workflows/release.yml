# Publishing the release v1.2.3 moves the tag v1 to it, once every check has passed there.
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
        run: |
          if [ "$TAG" != "v$(node -p 'require("./package.json").version')" ]; then
            echo "::error::The tag must be v and the version in package.json."
            exit 1
          fi
          git tag --force "${TAG%%.*}"
          git push --force origin "refs/tags/${TAG%%.*}"
