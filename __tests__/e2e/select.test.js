import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { scratch, writeFiles } from '../support/fixtures.js';
import { toolchainProxy, writeToolchain } from '../support/releases.js';
import { goJob, goMod, Job, said } from '../support/runner.js';
import { serve } from '../support/server.js';

const RELEASES = (
  'go1.20 go1.20.14 go1.24.0 go1.24.3 go1.24.9 go1.25rc1 go1.25.0 go1.25.8 go1.25.9 ' +
  'go1.26.0 go1.26.8 go1.27rc2'
).split(' ');
const source = toolchainProxy(RELEASES);

/** A job with go1.24.9 on PATH and go1.25.8 in the tool cache. */
async function arrange(files, env) {
  const proxy = await serve(source.handler);
  const job = await Job.create(files, { GOPROXY: proxy.url, GOSUMDB: source.gosumdb, ...env });
  job.env.PATH = `${writeToolchain(scratch(), 'go1.24.9')}/bin:${job.env.PATH}`;
  writeToolchain(job.toolCacheEntry('1.25.8'), 'go1.25.8');
  return Object.assign(job, { proxy });
}

const mod = (lines, name = 'go.mod') => ({ [name]: goMod(lines) });
const work = (lines, name = 'go.work') => ({ [name]: `${lines}\n` });
const BOTH = mod('go 1.24.0\ntoolchain go1.25.0');

describe('selects', () => {
  // Each row: files, inputs, environment; then the toolchain, the GOTOOLCHAIN exported, and the note.
  test.concurrent.each(
    [
      ['the go line', mod('go 1.24.3'), {}, {}, 'go1.24.3'],
      [
        'a first release',
        mod('go 1.25'),
        {},
        {},
        'go1.25.0',
        undefined,
        /go get toolchain@go1.25$/,
      ],
      ['a prerelease', mod('go 1.25rc1'), {}, {}, 'go1.25rc1'],
      [
        'the pinned release',
        mod('go 1.18'),
        {},
        {},
        'go1.26.8',
        undefined,
        /only sets the language/,
      ],
      [
        'go.work over go.mod',
        { ...mod('go 1.24.0'), ...work('go 1.24.3\nuse .') },
        {},
        {},
        'go1.24.3',
      ],
      [
        'go.mod under GOWORK=off',
        { ...mod('go 1.24.0'), ...work('go 1.24.3') },
        {},
        { GOWORK: 'off' },
        'go1.24.0',
      ],
      [
        'upward',
        { ...mod('go 1.24.3'), 'a/b/x': '' },
        { 'working-directory': 'a/b' },
        {},
        'go1.24.3',
      ],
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
      [
        'the go on PATH in an empty workspace',
        {},
        {},
        {},
        'go1.24.9',
        undefined,
        /actions\/checkout/,
      ],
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
        /go mod edit -go=1.25.0$/,
      ],
      [
        'a named module file',
        { ...BOTH, 'tools.mod': 'go\t1.24.3' },
        { 'go-version-file': 'tools.mod' },
        {},
        'go1.24.3',
        'local',
      ],

      ['a range, installed first', BOTH, { 'go-version': '1.25' }, {}, 'go1.25.8', 'local'],
      ['a range, by the list', BOTH, { 'go-version': '^1.26' }, {}, 'go1.26.8', 'local'],
      [
        'a range with check-latest',
        BOTH,
        { 'go-version': '1.25.x', 'check-latest': 'TRUE' },
        {},
        'go1.25.9',
        'local',
      ],
      ['a range of prereleases', BOTH, { 'go-version': '>=1.27.0-rc.1' }, {}, 'go1.27rc2', 'local'],
      ['stable', BOTH, { 'go-version': 'Stable' }, {}, 'go1.26.8', 'local'],
      ['oldstable', BOTH, { 'go-version': 'oldstable' }, {}, 'go1.25.9', 'local'],
      ['minimum', BOTH, { 'go-version': 'minimum' }, {}, 'go1.24.0', 'local'],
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

      ['by auto', BOTH, {}, { GOTOOLCHAIN: 'auto' }, 'go1.25.0', 'auto'],
      [
        'by a name',
        BOTH,
        { gotoolchain: 'go1.24.3' },
        { GOTOOLCHAIN: 'auto' },
        'go1.24.3',
        'local',
      ],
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
        /later patch, go1.25.9.*go get toolchain@go1.25.9/,
      ],
      ['a current release', mod('go 1.25.9'), { outdated: 'fail' }, {}, 'go1.25.9'],
      [
        'when outdated has no list',
        mod('go 1.25.8'),
        { outdated: 'warn' },
        { GOPROXY: 'off' },
        'go1.25.8',
      ],
    ].map((row) => [row[0], row.slice(1)]),
  )('%s', async (_, [files, inputs, env, toolchain, exported, note = /^$/]) => {
    const job = await arrange(files, env);
    const step = await job.uses(inputs);
    expect([said(step.errors), step.outputs.toolchain]).toEqual(['', toolchain]);
    expect(step.exported.GOTOOLCHAIN).toBe(exported);
    expect(said([...step.warnings, ...step.notices])).toMatch(note);
    expect(step.outputs.reason).toMatch(/^.+$/);
    expect(await job.sh('go version')).toContain(` ${toolchain} `);
  });
});

describe('refuses', () => {
  test.concurrent.each([
    [mod('go 1.24.x'), {}, {}, /^go.mod:3: invalid go version "1.24.x". Write it like/],
    [BOTH, { 'go-version': 1.2 }, {}, /Quote it: '1.20'/],
    [
      BOTH,
      { 'go-version': 'tip' },
      {},
      /Only releases.*The newest release of each family is: go1.26.8/,
    ],
    [
      BOTH,
      { 'go-version': '1.99' },
      {},
      /matches 1.99. The newest release of each family is: go1.26.8, go1.25.9/,
    ],
    [BOTH, { 'go-version': 'stable' }, { GOPROXY: 'off' }, /list of Go releases cannot be had/],
    [{}, { 'go-version': 'minimum' }, {}, /there is no go.mod/],
    [BOTH, { 'go-version-file': 'nope/go.mod' }, {}, /nope\/go.mod does not exist/],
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
    [mod('go 1.24.9'), { outdated: 'fail' }, {}, /out of support.*go get toolchain@go1.25.9/],
    [mod('go 1.25.8'), { outdated: 'fail' }, { GOPROXY: 'off' }, /Cannot tell whether/],
  ])('%j with %j and %j', async (files, inputs, env, message) => {
    const job = await arrange(files, env);
    const { status, errors, exported } = await job.uses(inputs);
    expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
    expect(exported).not.toHaveProperty('GOTOOLCHAIN');
  });

  test.concurrent('to guess with neither a module nor a go', async () => {
    const { status, errors } = await (await Job.create()).uses();
    expect([status, said(errors)]).toEqual([1, expect.stringContaining('actions/checkout')]);
  });
});

describe('after the step', () => {
  test.concurrent('a second use is not swayed by the first', async () => {
    const job = await arrange(BOTH);
    const use = async (inputs) => (await job.uses(inputs)).outputs.toolchain;
    expect(await use({ 'go-version': '1.26.0' })).toBe('go1.26.0');
    expect([await use({ 'go-version-file': 'go.mod' }), job.env.GOTOOLCHAIN]).toEqual([
      'go1.25.0',
      '',
    ]);
    expect(await use({ gotoolchain: 'local' })).toBe('go1.24.9');
    expect(await use()).toBe('go1.25.0');
    expect(await job.sh('go version')).toContain('go1.25.0');
  });

  test.concurrent("a second use still sees the job's own setting", async () => {
    const job = await arrange(BOTH, { GOTOOLCHAIN: 'go1.26.0+auto' });
    await job.uses({ 'go-version': '1.24.3' });
    expect((await job.uses()).outputs.toolchain).toBe('go1.26.0');
  });

  test.concurrent('the real go runs a matrix leg, whatever go.mod says', async () => {
    const job = await goJob(mod('go 1.26.0\ntoolchain go1.27.3'), {
      GOTOOLCHAIN: 'auto',
      GOROOT: '/stale',
    });
    const { outputs } = await job.uses({ 'go-version': '1.26.8' });
    expect(await job.sh('go env GOVERSION GOROOT')).toBe(`go1.26.8\n${outputs.goroot}\n`);
  });

  test.concurrent('settings that are meant for another Go do not stop the step', async () => {
    const job = await goJob(mod('go 1.26.8'), { GOEXPERIMENT: 'future', GOFLAGS: '-future' });
    expect((await job.uses()).outputs.toolchain).toBe('go1.26.8');
  });

  test.concurrent('GOBIN, else the first of GOPATH, is on PATH behind the toolchain', async () => {
    const job = await arrange(mod('go 1.25.8'), { GOPATH: `${scratch()}:${scratch()}` });
    const { outputs } = await job.uses();
    expect(job.paths).toEqual([`${outputs.goroot}/bin`, `${outputs.gopath.split(':')[0]}/bin`]);
    writeFiles(job.home, { '.config/go/env': `GOBIN=${job.home}/tools\n` });
    await job.uses();
    expect(job.paths[1]).toBe(`${job.home}/tools`);
  });

  test.concurrent(
    'the problem matcher takes errors with a position, and can be turned off',
    async () => {
      const job = await arrange(mod('go 1.25.8', 'sub/go.mod'));
      const added = async (inputs) =>
        (await job.uses(inputs)).commands.find(({ command }) => command === 'add-matcher')?.message;
      const [matcher] = JSON.parse(
        fs.readFileSync(await added({ 'working-directory': 'sub' })),
      ).problemMatcher;
      expect(matcher).toMatchObject({
        owner: 'go',
        fromPath: path.join(job.workspace, 'sub', 'go.mod'),
      });
      const match = (line) => new RegExp(matcher.pattern[0].regexp).exec(line)?.slice(1);
      expect(match('a/b.go:3:7: unused (errcheck)')).toEqual([
        'a/b.go',
        '3',
        '7',
        'unused (errcheck)',
      ]);
      expect(match('vet: ./b.go:3:7: undefined: x')[0]).toBe('./b.go');
      expect(match('  D:\\a\\b.go:3:7: x')[0]).toBe('D:\\a\\b.go');
      expect([match('gen.go: done'), match('    a_test.go:13: want 1')]).toEqual([
        undefined,
        undefined,
      ]);
      expect(await added({ 'problem-matcher': false })).toBeUndefined();
    },
  );
});

describe('the command line', () => {
  test.concurrent('select prints the name, and the reason apart, with no request', async () => {
    const job = await arrange(mod('go 1.24.3', 'sub/go.mod'));
    const { status, stdout, stderr } = await job.cli(['select', '-C', 'sub']);
    expect([status, stdout, job.proxy.requests]).toEqual([0, 'go1.24.3\n', []]);
    expect(stderr).toContain('sub/go.mod:3 says "go 1.24.3"');
    expect(JSON.parse((await job.cli(['select', '--json', '--go-version=go1.25'])).stdout)).toEqual(
      {
        'go-version': '1.25.0',
        toolchain: 'go1.25.0',
        reason: 'go-version is go1.25',
        'language-version': '1.24',
      },
    );
  });

  test.concurrent("install keeps toolchains in the user's cache directory", async () => {
    const job = await arrange(mod('go 1.24.3'), { RUNNER_TOOL_CACHE: '' });
    const { stdout, stderr } = await job.cli(['install']);
    expect(stdout).toBe(`${job.home}/.cache/gotoolchain/go/1.24.3/${process.arch}\n`);
    expect(stderr).not.toMatch(/::|\r/);
  });

  test.concurrent.each([
    [['--help'], 0],
    [['fix', '--help'], 0],
    [[], 2],
    [['instal'], 2],
    [['select', '--nope'], 2],
    [['select', '--go-version=x.y'], 2],
  ])('%j exits with %d', async (args, status) => {
    expect((await (await arrange(BOTH)).cli(args)).status).toBe(status);
  });
});
