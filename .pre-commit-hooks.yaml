- id: gotoolchain-fix
  name: go fix
  description: Check that go fix has nothing to change in the staged packages. Needs Node on PATH.
  entry: dist/cli/index.js fix --staged
  language: script
  # The command knows which files matter, such as the settings file and the baseline.
  always_run: true
  pass_filenames: false
  stages: [pre-commit]
  minimum_pre_commit_version: 3.2.0
