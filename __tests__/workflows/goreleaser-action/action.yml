name: GoReleaser
description: Runs the goreleaser on PATH, where goreleaser/goreleaser-action would download one.
inputs:
  args:
    description: Its arguments.
runs:
  using: composite
  steps:
    - shell: bash
      env:
        ARGS: ${{ inputs.args }}
      run: goreleaser $ARGS
