// With no version and no setting, the module's own lines decide.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { DEFAULT_GO } from '../support/pins.js';
import { arrange, BOTH, mod, selects, work } from '../support/select.js';

selects([
  ['the go line', mod('go 1.24.3'), {}, {}, 'go1.24.3'],
  [
    'a first release',
    mod('go 1.25'),
    {},
    {},
    'go1.25.0',
    undefined,
    /go get '?toolchain@go1.25'?$/,
  ],
  ['a prerelease', mod('go 1.25rc1'), {}, {}, 'go1.25rc1'],
  ['the pinned release', mod('go 1.18'), {}, {}, DEFAULT_GO, undefined, /only sets the language/],
  ['go.work over go.mod', { ...mod('go 1.24.0'), ...work('go 1.24.3\nuse .') }, {}, {}, 'go1.24.3'],
  [
    'go.mod under GOWORK=off',
    { ...mod('go 1.24.0'), ...work('go 1.24.3') },
    {},
    { GOWORK: 'off' },
    'go1.24.0',
  ],
  ['upward', { ...mod('go 1.24.3'), 'a/b/x': '' }, { 'working-directory': 'a/b' }, {}, 'go1.24.3'],
  [
    'the newest below',
    {
      ...mod('go 1.24.3', 'a/go.mod'),
      ...mod('go 1.25.0', 'b/c/go.mod'),
      ...mod('go 1.16', 'old/go.mod'),
    },
    {},
    {},
    'go1.25.0',
    undefined,
    /b\/c\/go.mod \(go1.25.0\), a\/go.mod \(go1.24.3\). Set working-directory/,
  ],
  [
    'nothing from skipped folders',
    Object.assign(
      mod('go 1.24.3', 'a/go.mod'),
      ...['vendor', 'testdata', 'node_modules', '.x', '_x'].map((d) =>
        mod('go 1.26.0', `${d}/go.mod`),
      ),
    ),
    {},
    {},
    'go1.24.3',
  ],
  [
    'a workspace below for its members',
    {
      ...work('go 1.24.3\nuse ./m', 'w/go.work'),
      ...mod('go 1.24.0\ntoolchain go1.26.0', 'w/m/go.mod'),
    },
    {},
    {},
    'go1.24.3',
  ],
  [
    'past an invalid file below',
    { ...mod('go 1.24.3', 'a/go.mod'), ...mod('go x', 'b/go.mod') },
    {},
    {},
    'go1.24.3',
    undefined,
    /Skipping b\/go.mod:3/,
  ],
  [
    'the go on PATH with no file',
    { x: '' },
    {},
    {},
    'go1.24.9',
    undefined,
    /no go.mod or go.work was found/,
  ],
  ['the go on PATH in an empty workspace', {}, {}, {}, 'go1.24.9', undefined, /actions\/checkout/],
  [
    'despite a newer member',
    { ...work('go 1.24.0\nuse ./m'), ...mod('go 1.25.0', 'm/go.mod') },
    {},
    {},
    'go1.24.0',
    undefined,
    /go work use m$/,
  ],
  [
    'despite a newer replacement',
    { ...mod('go 1.24.0\nreplace a => "./m"'), ...mod('go 1.25.0', 'm/go.mod') },
    {},
    {},
    'go1.24.0',
    undefined,
    /go mod edit '?-go=1.25.0'? go.mod$/,
  ],
  [
    'a named module file',
    { ...BOTH, 'tools.mod': 'go\t1.24.3' },
    { 'go-version-file': 'tools.mod' },
    {},
    'go1.24.3',
    'local',
  ],

  [
    'a module file named in capitals',
    mod('go 1.24.3', 'TOOLS.MOD'),
    { 'go-version-file': 'TOOLS.MOD' },
    {},
    'go1.24.3',
  ],
]);

test.concurrent.each([
  ['GOPATH', 'deps/pkg/mod/example.com/dep@v1.0.0'],
  ['GOPATH', 'deps/pkg/mod/cache/vcs/dep'],
  ['GOMODCACHE', 'deps/cache/vcs/dep'],
  // Only a later step may set the variable, with the modules restored already.
  ['UNRELATED', 'deps/example.com/dep@v1.0.0'],
])('with %s in the workspace, %s/go.mod does not decide', async (name, dir) => {
  const job = await arrange({
    ...mod('go 1.25.8', 'svc/go.mod'),
    ...mod('go 1.26.0', `${dir}/go.mod`),
  });
  const { outputs, notices } = await job.uses(
    {},
    { env: { [name]: path.join(job.workspace, 'deps') } },
  );
  expect([outputs.reason, notices]).toEqual(['svc/go.mod:3 says "go 1.25.8"', []]);
});
