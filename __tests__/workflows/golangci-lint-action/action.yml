name: golangci-lint
description: Runs the golangci-lint on PATH, where golangci/golangci-lint-action would download one.
runs:
  using: composite
  steps:
    - shell: bash
      run: golangci-lint run
