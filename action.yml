name: Setup Go toolchain
description: Install the Go toolchain that go.mod selects, verified and cached, and fail pull requests that go fix would change.
author: The setup-gotoolchain authors
branding:
  icon: check-circle
  color: blue

inputs:
  working-directory:
    description: Where the module is looked for and the gate runs. Other paths are relative to the workspace.
    default: .
  go-version:
    description: A release (1.25.3, go1.26rc1), a range (1.25, ^1.24), stable, oldstable, minimum or module. Quote it. By default go.mod decides.
  go-version-file:
    description: A go.mod, go.work, other *.mod, .go-version, .tool-versions or mise.toml file to take the version from.
  gotoolchain:
    description: A GOTOOLCHAIN setting (auto, local, path, goX, goX+auto, goX+path), in place of the environment's.
  check-latest:
    description: Take the newest release that matches a range, or the newest patch of a go line.
    default: 'false'
  outdated:
    description: What to do when the toolchain is out of support or has a later patch (off, warn or fail).
    default: 'off'
  architecture:
    description: The toolchain's architecture, by Node's, the runner's or Go's name. By default the runner's.
  go-download-base-url:
    description: A mirror laid out as go.dev/dl, to use as the only source. Also read from GO_DOWNLOAD_BASE_URL.
  token:
    description: A token for that mirror. It is sent nowhere else, and never when it equals github-token.
  github-token:
    description: A token for reading a pull request's changes and posting suggestions. It is sent only to GitHub's API.
    default: ${{ github.token }}
  cache:
    description: Use of the Actions cache (auto, true, read-only or false). auto is off for releases, tags, pull_request_target and workflow_run.
    default: auto
  cache-dependency-path:
    description: Globs, one on each line, of the files that key the module cache. By default the go.mod and go.sum of every module.
  cache-scope:
    description: Jobs with the same scope share a build cache. By default each workflow, job and matrix leg has its own, and starts it from another's compiled packages.
    default: ${{ github.workflow }} ${{ github.job }} ${{ toJSON(matrix) }}
  problem-matcher:
    description: Turn compiler and vet errors in later steps into annotations.
    default: 'true'
  fix-check:
    description: Check that go fix has nothing to change (off, warn or fail). By default off.
  fix-packages:
    description: Package patterns to check. By default every module at or below working-directory.
  fix-targets:
    description: GOOS/GOARCH pairs to check, or auto for the fewest that cover every file. By default the step's GOOS and GOARCH.
  fix-tags:
    description: Build tags, besides those in GOFLAGS.
  fix-analyzers:
    description: Analyzers to run. "any rangeint" runs only those; "-omitzero" runs all others.
  fix-exclude:
    description: Path globs to leave out, one on each line.
  fix-only-new:
    description: Count only findings on lines that this pull request or push changed.
    default: 'false'
  fix-baseline:
    description: A committed JSON file of tolerated counts, per file and analyzer.
  fix-suggest:
    description: Post fixes as review suggestions. Needs write access to pull requests.
    default: 'false'
  fix-write:
    description: Apply the fixes to the workspace until nothing changes, so that a later step can commit them.
    default: 'false'
  fix-tool:
    description: Your own analyzers, for go fix -fixtool. The path of an executable, or a main package or tool of the module.
  fix-go-version:
    description: The Go that runs go fix, in any form that go-version takes. By default a fixed release of the module's family, 1.26 at least.
  report:
    description: Write a report on what the go line means, and what raising it would change, to the job summary.
    default: 'false'

outputs:
  go-version:
    description: The version installed, such as 1.24.3.
  toolchain:
    description: The toolchain's name, such as go1.24.3.
  reason:
    description: One line that says which file, line or input decided.
  language-version:
    description: The module's language version, such as 1.24.
  goroot:
    description: The toolchain's directory.
  gopath:
    description: GOPATH.
  gomodcache:
    description: The module cache's directory.
  gocache:
    description: The build cache's directory.
  cache-hit:
    description: true when the module cache matched the dependency files exactly.
  fix-result:
    description: clean, findings or error. Empty with the gate off.
  fix-count:
    description: The number of findings that count.
  fix-files:
    description: A JSON list of their files, relative to the workspace.
  fix-patch-file:
    description: The path of a patch that git apply takes at the repository's root.
  fix-sarif-file:
    description: The path of a SARIF 2.1.0 log.
  targets:
    description: The targets checked, or with report those that cover every file, as JSON for strategy.matrix.include.

runs:
  using: node24
  main: dist/main/index.js
  post: dist/post/index.js
  post-if: success()
