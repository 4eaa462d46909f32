name: Setup Go toolchain
description: Install the Go toolchain that go.mod selects, verified and cached, and fail pull requests that go fix would change.
author: The setup-gotoolchain authors
branding:
  icon: check-circle
  color: blue

inputs:
  working-directory:
    description: The directory of your module. Go is selected for it, and the go fix check runs in it. All other paths are relative to the workspace.
    default: .
  go-version:
    description: The Go to install, in quotes. A release (1.25.3, go1.26rc1), a range (1.25, ^1.24), or one of stable, oldstable, next, minimum and module. A file name, such as go.mod, is taken as go-version-file. By default go.mod decides.
  go-version-file:
    description: A file to take the version from. It may be a go.mod, go.work, other *.mod, .go-version, .tool-versions or mise.toml.
  gotoolchain:
    description: A GOTOOLCHAIN setting (auto, local, path, goX, goX+auto, goX+path) to use instead of the one in the environment.
  check-latest:
    description: Install the newest release that matches a range, or the newest patch release for the go line in go.mod.
    default: 'false'
  outdated:
    description: What to do when the selected Go is no longer supported or has a newer patch release (off, warn or fail).
    default: 'off'
  upgrade:
    description: Move the repository to a newer Go, commit that, and set up the new Go. toolchain raises only the toolchain line. oldstable, stable or a version in quotes raises the go line too. By default off.
  upgrade-toolchain:
    description: The toolchain line after an upgrade. patch is the newest patch of a supported Go, stable is the newest Go whatever the go line, and none adds no toolchain line.
    default: patch
  architecture:
    description: The architecture of the Go to install, such as x64, amd64 or arm64. By default that of the runner.
  go-download-base-url:
    description: A mirror with the same layout as go.dev/dl. If it is set, Go is downloaded from nowhere else. Also read from GO_DOWNLOAD_BASE_URL.
  token:
    description: A token for that mirror. It is sent only there, and not at all if it is the same as github-token.
  github-token:
    description: A token for reading a pull request's changes, for the check and the report, and for posting suggestions. It is sent only to GitHub's API.
    default: ${{ github.token }}
  cache:
    description: Whether to use the Actions cache (auto, true, read-only or false). auto uses no cache for releases, tags, pull_request_target and workflow_run, and saves nothing in a merge queue.
    default: auto
  cache-dependency-path:
    description: The files whose contents are the key of the module cache, as globs, one on each line. By default the go.mod and go.sum of every module.
  cache-scope:
    description: A name for the job's build cache. Jobs that have the same name and working-directory share all of it, test results too. By default each workflow, job and matrix leg shares only its bases, which hold what jobs have in common.
    default: ${{ github.workflow }} ${{ github.job }} ${{ toJSON(matrix) }}
  cache-tests:
    description: Let Go reuse test results from earlier runs, by giving the files in the checkout modification times that follow from their content. Do not use it with make or other tools that compare those times.
    default: 'false'
  tools:
    description: Programs to install and put on PATH, one on each line, as go install takes them (pkg@version, a package of the module or its dependencies, or tool for the tool lines of go.mod). A line may start with -C, -tags and -modfile.
  download-modules:
    description: Download the dependencies of every module at or below working-directory, and try again if the network fails.
    default: 'false'
  modules-token:
    description: A token that can read your private modules on this GitHub. Set GOPRIVATE too. It turns download-modules on, and only this step's downloads get it.
  problem-matcher:
    description: Show compiler and vet errors from later steps as annotations.
    default: 'true'
  fix-check:
    description: Check that go fix has nothing to change, and warn or fail if it has (off, warn or fail). By default off. The settings of the check may also be in .github/gotoolchain.yml; an input wins over that file.
  fix-packages:
    description: The package patterns to check. The keyword changed means the packages that this pull request, merge group or push touches. By default every module at or below working-directory.
  fix-targets:
    description: The GOOS/GOARCH pairs to check. auto adds targets until every file is covered, and checks each added target only for the packages that need it. By default the step's GOOS and GOARCH.
  fix-tags:
    description: Build tags to set for the check, in addition to those in GOFLAGS.
  fix-analyzers:
    description: The analyzers to run. "any rangeint" runs only those two; "-embedlit" runs all but that one.
  fix-exclude:
    description: Files that the check should leave out, as globs, one on each line.
  fix-only-new:
    description: Count only the findings on lines that this pull request or push changed. By default false.
  fix-baseline:
    description: A committed JSON file that says how many findings to tolerate, for each file and analyzer. Use false to override the settings file.
  fix-suggest:
    description: Post the fixes as suggestions in a review. Needs the permission pull-requests write.
    default: 'false'
  fix-write:
    description: Apply the fixes to the workspace until nothing changes, so that a later step can commit them (true), or as one commit for each analyzer (commit).
    default: 'false'
  fix-unsafe:
    description: Count and apply every fix that compiles, even one that the Go team has since corrected or withdrawn. By default false.
  fix-tool:
    description: Your own analyzers, for go fix -fixtool. The path of an executable, or a main package or tool of the module.
  fix-go-version:
    description: The Go that runs go fix, in any form that go-version takes. By default a fixed patch release of the module's Go version, and at least Go 1.26.
  report:
    description: Explain in the job summary what the go line in go.mod means, what raising it would change, and what a pull request that changes it does.
    default: 'false'
  job-status:
    description: Do not set this. It tells the post step whether the job failed, in which case caches are added to but not pruned.
    default: ${{ job.status }}

outputs:
  go-version:
    description: The version installed, such as 1.24.3.
  toolchain:
    description: The toolchain's name, such as go1.24.3.
  reason:
    description: One line that says which file, line or input selected this version.
  language-version:
    description: The module's language version, such as 1.24.
  goroot:
    description: The directory that Go is installed in (GOROOT).
  gopath:
    description: The value of GOPATH.
  gomodcache:
    description: The directory of the module cache (GOMODCACHE).
  gocache:
    description: The directory of the build cache (GOCACHE).
  cache-hit:
    description: true if the restored module cache is whole, and was saved for exactly these dependency files. false if there are none, as before a checkout.
  modules:
    description: The directories of the modules at or below working-directory, relative to the workspace, as a JSON list for strategy.matrix.
  upgrade-result:
    description: The result of upgrade, which is unchanged, upgraded, or broken if something that passed before now fails.
  upgrade-notes-file:
    description: The path of a Markdown file that says what the upgrade means, for the body of a pull request.
  fix-result:
    description: The result of the go fix check, which is clean, findings or error. Empty if fix-check is off.
  fix-count:
    description: The number of findings that count against the check.
  fix-files:
    description: A JSON list of the files with those findings, relative to the workspace.
  fix-patch-file:
    description: The path of a patch with the fixes. Apply it with git apply at the root of the repository.
  fix-sarif-file:
    description: The path of a SARIF 2.1.0 file with the findings, for code scanning.
  targets:
    description: The targets for which some package was checked, as JSON for strategy.matrix.include. With report, the targets that together cover every file.

runs:
  using: node24
  main: dist/main/index.js
  post: dist/post/index.js
  post-if: '!cancelled()'
