- id: gotoolchain-fix
  name: go fix
  description: Check that go fix has nothing to change in the staged packages. Needs Node on PATH.
  entry: dist/cli/index.js fix --staged
  language: script
  files: (\.go|(^|/)go\.(mod|work))$
  pass_filenames: false
