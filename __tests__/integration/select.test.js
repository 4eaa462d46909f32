// Which toolchain is selected, and which requests select nothing.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { needs } from '../support/needs.js';
import { DEFAULT_GO, GO126 } from '../support/pins.js';
import { said } from '../support/runner.js';
import { arrange, BOTH, mod, work } from '../support/select.js';
import { setUp } from '../support/stages.js';

/**
 * Makes a test of each row. A row has a name, files, inputs and an environment; then what is
 * expected: the toolchain, the GOTOOLCHAIN exported, and the warnings and notices.
 */
export function selects(rows) {
  const named = rows.map(([name, ...rest]) => [name, rest]);
  test.concurrent.each(named)(
    'selects %s',
    async (_, [files, inputs, env, toolchain, exported, note = /^$/]) => {
      const job = await arrange(files, env);
      const step = await setUp(job, inputs);
      expect([said(step.errors), step.outputs.toolchain]).toEqual(['', toolchain]);
      expect(step.gotoolchain).toBe(exported);
      expect(said([...step.warnings, ...step.notices])).toMatch(note);
      expect(step.outputs.reason).toMatch(/^.+$/);
      expect(await job.sh('go version')).toContain(` ${toolchain} `);
    },
  );
}

// With no version and no setting, the module's own lines decide.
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
  const { outputs, notices } = await setUp(
    job,
    {},
    { env: { [name]: path.join(job.workspace, 'deps') } },
  );
  expect([outputs.reason, notices]).toEqual(['svc/go.mod:3 says "go 1.25.8"', []]);
});

// go-version, version files and check-latest.
selects([
  [
    'by the go.mod that go-version names',
    mod('go 1.24.3', 'x/go.mod'),
    { 'go-version': 'x/go.mod' },
    {},
    'go1.24.3',
    undefined,
  ],
  [
    'by the version file that go-version names',
    { '.go-version': '1.24.3' },
    { 'go-version': '.go-version', 'go-version-file': 'go.mod' },
    {},
    'go1.24.3',
    'local',
    /go-version decides/,
  ],
  ['a range, installed first', BOTH, { 'go-version': '1.25' }, {}, 'go1.25.8', 'local'],
  ['a range, by the list', BOTH, { 'go-version': '^1.26' }, {}, GO126, 'local'],
  [
    'a range with check-latest',
    BOTH,
    { 'go-version': '1.25.x', 'check-latest': 'TRUE' },
    {},
    'go1.25.9',
    'local',
  ],
  ['a range of prereleases', BOTH, { 'go-version': '>=1.27.0-rc.1' }, {}, 'go1.27rc2', 'local'],
  ['stable', BOTH, { 'go-version': 'Stable' }, {}, GO126, 'local'],
  ['oldstable', BOTH, { 'go-version': 'oldstable' }, {}, 'go1.25.9', 'local'],
  ['minimum', BOTH, { 'go-version': 'minimum' }, {}, 'go1.24.0', 'local'],
  [
    'minimum of a named file, with no warning',
    { ...BOTH, ...mod('go 1.24.3', 'x/go.mod') },
    { 'go-version': 'minimum', 'go-version-file': 'x/go.mod' },
    {},
    'go1.24.3',
    'local',
  ],
  ['minimum below 1.21', mod('go 1.20'), { 'go-version': 'minimum' }, {}, 'go1.20', 'local'],
  ['module', BOTH, { 'go-version': 'module' }, { GOTOOLCHAIN: 'local' }, 'go1.25.0', 'local'],
  [
    'a version below the go line',
    mod('go 1.25.0'),
    { 'go-version': '1.24.3' },
    {},
    'go1.24.3',
    'local',
    /requires go >= 1.25.0/,
  ],
  [
    'a version despite a broken go.mod',
    mod('go 1.x'),
    { 'go-version': '1.24.3' },
    {},
    'go1.24.3',
    'local',
    /invalid go version/,
  ],
  [
    'go-version over its file',
    BOTH,
    { 'go-version': '1.24.3', 'go-version-file': 'go.mod' },
    {},
    'go1.24.3',
    'local',
    /go-version decides/,
  ],
  [
    'a version over an inherited setting',
    BOTH,
    { 'go-version': '1.24.3' },
    { GOTOOLCHAIN: 'go1.26.0' },
    'go1.24.3',
    'local',
    /is ignored/,
  ],
  [
    'a version, keeping auto if it can',
    BOTH,
    { 'go-version': '1.26.0' },
    { GOTOOLCHAIN: 'auto' },
    'go1.26.0',
    'auto',
  ],
  [
    'a version, dropping auto if it must',
    BOTH,
    { 'go-version': '1.24.3' },
    { GOTOOLCHAIN: 'auto' },
    'go1.24.3',
    'local',
  ],
  [
    'from .tool-versions',
    { '.tool-versions': 'go 1.24.3 1.25.0' },
    { 'go-version-file': '.tool-versions' },
    {},
    'go1.24.3',
    'local',
  ],
  [
    'from a file named in capitals',
    { 'MISE.TOML': '[tools]\ngo = "1.24.3"' },
    { 'go-version-file': 'MISE.TOML' },
    {},
    'go1.24.3',
    'local',
  ],
  ['the newest patch of a go line', mod('go 1.25'), { 'check-latest': true }, {}, 'go1.25.9'],
  ['a toolchain line despite check-latest', BOTH, { 'check-latest': true }, {}, 'go1.25.0'],
  [
    'an exact version despite check-latest',
    BOTH,
    { 'go-version': '1.25.0', 'check-latest': true },
    {},
    'go1.25.0',
    'local',
  ],
  [
    'the go line when check-latest has no list',
    mod('go 1.25.8'),
    { 'check-latest': true },
    { GOPROXY: 'off' },
    'go1.25.8',
    undefined,
    /staying with/,
  ],
]);

// The GOTOOLCHAIN setting, and the outdated input.
selects([
  ['by auto', BOTH, {}, { GOTOOLCHAIN: 'auto' }, 'go1.25.0', 'auto'],
  ['by a name', BOTH, { gotoolchain: 'go1.24.3' }, { GOTOOLCHAIN: 'auto' }, 'go1.24.3', 'local'],
  [
    'by a name that the lines raise',
    BOTH,
    {},
    { GOTOOLCHAIN: 'go1.24.3+auto' },
    'go1.25.0',
    'auto',
  ],
  ['by a name above the lines', BOTH, {}, { GOTOOLCHAIN: 'go1.26.0+auto' }, 'go1.26.0', 'auto'],
  ['by local+auto', mod('go 1.24.0'), { gotoolchain: 'local+auto' }, {}, 'go1.24.9', 'auto'],
  ['by path', mod('go 1.24.0'), { gotoolchain: 'path' }, {}, 'go1.24.9', 'path'],
  ['by local', BOTH, {}, { GOTOOLCHAIN: 'local' }, 'go1.24.9', 'local', /gotoolchain: auto/],
  [
    'by local with a named file',
    BOTH,
    { 'go-version-file': 'go.mod' },
    { GOTOOLCHAIN: 'local' },
    'go1.24.0',
    'local',
    /gotoolchain: auto/,
  ],

  [
    'a release with a later patch',
    mod('go 1.25.8'),
    { outdated: 'warn' },
    {},
    'go1.25.8',
    undefined,
    /later patch, go1.25.9.* upgrade$/,
  ],
  ['a current release', mod('go 1.25.9'), { outdated: 'fail' }, {}, 'go1.25.9'],
  [
    'when outdated has no list',
    mod('go 1.25.8'),
    { outdated: 'warn' },
    { GOPROXY: 'off' },
    'go1.25.8',
  ],
]);

test.concurrent.each([
  [mod('go 1.24.x'), {}, {}, /^go.mod:3: invalid go version "1.24.x". Write it like/],
  [BOTH, { 'go-version': 1.2 }, {}, /Quote it: '1.20'/],
  [
    BOTH,
    { 'go-version': 'tip' },
    {},
    new RegExp(`Only releases.*The newest release of each family is: ${GO126}`),
  ],
  [
    BOTH,
    { 'go-version': '1.99' },
    {},
    new RegExp(`matches 1.99. The newest release of each family is: ${GO126}, go1.25.9`),
  ],
  [BOTH, { 'go-version': 'stable' }, { GOPROXY: 'off' }, /list of Go releases is unavailable/],
  [{}, { 'go-version': 'minimum' }, {}, /there is no go.mod/],
  [BOTH, { 'go-version-file': 'nope/go.mod' }, {}, /nope\/go.mod does not exist/],
  [BOTH, { 'go-version': 'nope/go.mod' }, {}, /^go-version: nope\/go.mod does not exist/],
  [BOTH, { 'go-version': '1.25', gotoolchain: 'go1.24.3' }, {}, /Remove one of them/],
  [BOTH, { gotoolchain: '1.24.3' }, {}, /Use auto, path, local or a name like go1.24.3/],
  [BOTH, { gotoolchain: 'path' }, {}, /cannot find "go1.25.0" in PATH/],
  [
    mod('go 1.25.0'),
    {},
    { GOTOOLCHAIN: 'local' },
    /^go.mod requires go >= 1.25.0 \(running go 1.24.9; GOTOOLCHAIN=local\)/,
  ],
  [BOTH, {}, { GOWORK: 'go.work' }, /absolute path/],
  [BOTH, { 'working-directory': 'nope' }, {}, /"nope" does not exist/],
  [BOTH, { architecture: 'amd46' }, {}, /Did you mean amd64\?/],
  [BOTH, { cache: 'yes' }, {}, /cache is "yes". Use one of: auto, true/],
  [mod('go 1.24.9'), { outdated: 'fail' }, {}, /out of support.* upgrade$/],
  [mod('go 1.25.8'), { outdated: 'fail' }, { GOPROXY: 'off' }, /Cannot tell whether/],
])('refuses %j with %j and %j', async (files, inputs, env, message) => {
  const job = await arrange(files, env);
  const { status, errors } = await setUp(job, inputs);
  expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
});

const NAMED = { 'go-version-file': 'go.mod' };
const places = (notes) => notes.map(({ file, line }) => `${file}:${line}`);

test.concurrent.each([
  [
    'a go.work that it satisfies',
    { ...mod('go 1.25.8'), ...work('go 1.25.8\nuse .') },
    'go.mod',
    [],
  ],
  ['a go.work that is invalid', { ...mod('go 1.25.8'), ...work('go x') }, 'go.mod', ['go.work:1']],
  [
    'a newer go.work below the working directory',
    { ...mod('go 1.25.8', 'w/m/go.mod'), ...work('go 1.26.0\nuse ./m', 'w/go.work') },
    'w/m/go.mod',
    ['w/go.work:1'],
  ],
  ['a newer go.mod', { ...mod('go 1.26.0'), ...mod('go 1.25.8', 'x.mod') }, 'x.mod', ['go.mod:3']],
])('a named module file with %s', async (_, files, named, expected) => {
  const { outputs, warnings } = await setUp(await arrange(files), { 'go-version-file': named });
  expect([outputs.toolchain, places(warnings)]).toEqual(['go1.25.8', expected]);
});

test.concurrent.each([
  ['a member', { 'working-directory': 'm' }, '1.22'],
  ["a member's package", { 'working-directory': 'm/p' }, '1.22'],
  [
    'a member, with go.work named',
    { 'working-directory': 'm', 'go-version-file': 'go.work' },
    '1.22',
  ],
  ['a member, with a version', { 'working-directory': 'm', 'go-version': '1.25' }, '1.22'],
  ['no member', {}, '1.25'],
])('language-version in %s of a workspace', async (_, inputs, expected) => {
  const job = await arrange({
    ...work('go 1.25.8\nuse ./m'),
    ...mod('go 1.22.1', 'm/go.mod'),
    'm/p/x': '',
  });
  expect((await setUp(job, inputs)).outputs).toMatchObject({
    toolchain: 'go1.25.8',
    'language-version': expected,
  });
});

test.concurrent.each([false, true])(
  'the notice for a go line before 1.21 names minimum (check-latest: %s)',
  async (latest) => {
    const job = await arrange(mod('go 1.19'));
    const { notices } = await setUp(job, { ...NAMED, 'check-latest': latest });
    expect(said(notices)).toContain('To test with Go 1.19 itself, set `go-version: minimum`.');
  },
);

test.concurrent(
  "an absolute go-version-file behind a link keeps its annotation's file",
  async () => {
    const job = await arrange(mod('go 1.24', 'sub/go.mod'));
    const link = path.join(job.root, 'link');
    fs.symlinkSync(job.workspace, link, 'junction');
    const { notices, outputs } = await setUp(job, {
      'go-version-file': path.join(link, 'sub', 'go.mod'),
    });
    expect([places(notices), outputs.reason]).toEqual([
      ['sub/go.mod:3'],
      'sub/go.mod:3 says "go 1.24"',
    ]);
  },
);

needs('posix').test.concurrent(
  'a version file that is a link is read by its own name',
  async () => {
    const job = await arrange({ versions: 'golang 1.25.8' });
    fs.symlinkSync('versions', path.join(job.workspace, '.tool-versions'));
    const { outputs } = await setUp(job, { 'go-version-file': '.tool-versions' });
    expect(outputs.reason).toBe('.tool-versions says 1.25.8');
  },
);

const OLD = mod('go 1.25.8');
const TAG = { GITHUB_REF: 'refs/tags/v1.0.0' };
const about = (text) => text.match(/.*(out of support|later .*patch).*/g) ?? [];

test.concurrent.each([
  ['a branch', {}, {}, 'log'],
  ['a tag', TAG, {}, 'warning'],
  ['a release', { GITHUB_EVENT_NAME: 'release' }, { 'go-version-file': 'go.mod' }, 'warning'],
  ['a tag with go-version', TAG, { 'go-version': '1.25.8' }, 'log'],
])(
  'a Go that the pinned releases show to be old is mentioned once for %s, with no request',
  async (_, env, inputs, where) => {
    const job = await arrange(OLD, env);
    const { status, log, warnings } = await setUp(job, inputs);
    const message = expect.stringMatching(/^go1.25.8 is out of support/);
    expect([status, job.proxy.requests]).toEqual([0, []]);
    expect([about(log), warnings]).toMatchObject(
      where === 'log' ? [[message], []] : [[], [{ file: 'go.mod', line: 3, message }]],
    );
  },
);
