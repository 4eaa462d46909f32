// Which code the gate checks.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { fix } from '../support/call.js';
import { clashing, constrained, modern, old } from '../support/code.js';
import { fixtures, scratch, snapshot, writeFiles } from '../support/fixtures.js';
import { MOD } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126, V126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { moduleProxy } from '../support/releases.js';
import { goJob, goMod } from '../support/runner.js';
import { serve } from '../support/server.js';

test.concurrent(
  'a vendored build is checked, its dependencies are not, and go.mod stays',
  async () => {
    const proxy = moduleProxy({
      'example.com/dep@v1.0.0': {
        'go.mod': goMod('go 1.22', 'example.com/dep'),
        'd.go': old('dep'),
      },
    });
    const job = await goJob(
      {
        'go.mod': goMod('go 1.26.0\nrequire example.com/dep v1.0.0'),
        'go.sum': proxy.sum('example.com/dep@v1.0.0'),
        'a.go': 'package m\n\nimport "example.com/dep"\n\nvar X interface{} = dep.X\n',
      },
      { GOPROXY: (await serve(proxy.handler)).url, GOSUMDB: 'off', GOFLAGS: '-mod=mod -json' },
    );
    expect((await fix(job, `--fix-go-version=${V126}`)).found).toEqual(['a.go:5 any']);
    job.paths.push(path.join(fixtures().goroots[GO126], 'bin'));
    await job.sh('GOFLAGS= go mod vendor');
    Object.assign(job.env, { GOPROXY: 'off', GOMODCACHE: scratch(), GOFLAGS: '' });
    expect((await fix(job, '--packages=all')).found).toEqual(['a.go:5 any']);

    job.env.GOFLAGS = '-mod=mod';
    job.write({ 'go.mod': goMod('go 1.26.0') });
    expect((await fix(job)).result).toBe('error');
    expect(job.read('go.mod')).toBe(goMod('go 1.26.0'));
  },
);

test.concurrent.each([
  [{ 'README.md': '' }, [], /no go.mod to check/],
  [{ ...MOD, 'a_plan9.go': old('m') }, [], /no packages to check for/],
  [{ ...MOD, 'a.go': old('m') }, ['--exclude=*.go'], /no packages to check/],
  [{ ...MOD, 'a.go': modern('m') }, ['--packages=.,./nope'], /".\/nope" matches no package/],
  [{ ...MOD, 'a.go': modern('m'), 'x/go.mod': 'go one' }, [], /x\/go.mod:1: invalid go version/],
  [
    { 'go.mod': goMod('go 1.27.0'), 'a.go': modern('m') },
    [],
    /requires go >= 1.27.0[^]*fix-go-version/,
  ],
  [{ ...MOD, 'a.go': modern('m') }, ['--targets=linux/amd46'], /Did you mean linux\/amd64\?/],
  [{ ...MOD, 'a.go': modern('m') }, ['--targets=macos/arm64'], /Did you mean darwin\/arm64\?/],
  [
    { ...MOD, 'a.go': modern('m') },
    ['--fix-go-version=1.25.0'],
    /modernizes nothing. Set --fix-go-version/,
  ],
  [{ ...MOD, 'a.go': modern('m') }, ['--analyzers=embedlit'], /nothing to run/],
  [{ ...MOD, 'a.go': modern('m') }, ['--packages=-fixtool=x'], /is a flag/],
])('%j with %j does not pass', async (files, args, message) => {
  const { status, stderr } = await fix(await goJob(files), `--fix-go-version=${V126}`, ...args);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

describe("code that is not the repository's own", () => {
  const OWN = { ...MOD, 'a.go': old('m') };

  test.concurrent('ignored files do not count, and need not even compile', async () => {
    const job = await goJob({});
    const { commit, write } = repository(job.workspace);
    commit({ ...OWN, '.gitignore': 'node_modules\n/out\n*.pb.go\n', 'api/api.proto': '' });
    const ignored = {
      'ui/node_modules/x/a.go': old('x'),
      'out/broken.go': 'package out\n\nimport "example.com/absent"\n',
      'a.pb.go': old('m', 'P'),
      'api/api.pb.go': old('api'),
    };
    write(ignored);
    expect(await fix(job)).toMatchObject({ found: ['a.go:3 any'], errors: [], unchecked: [] });
    expect((await fix(job, '--only-new', '--base=HEAD')).result).toBe('clean');
    await fix(job, '--write');
    expect(snapshot(job.workspace)).toMatchObject({ ...ignored, 'a.go': modern('m') });
  });

  test.concurrent.each([
    ['GOPATH', 'go', 'go/pkg/mod'],
    ['GOMODCACHE', 'deps', 'deps'],
  ])('nor do dependencies under a %s in the workspace', async (name, dir, cache) => {
    const job = await goJob({
      ...OWN,
      [`${cache}/example.com/new@v1.0.0/go.mod`]: goMod('go 1.27.0', 'example.com/new'),
      [`${cache}/example.com/new@v1.0.0/a.go`]: old('a'),
      [`${cache}/example.com/bare@v1.0.0/a.go`]: old('a'),
    });
    job.env[name] = path.join(job.workspace, dir);
    expect(await fix(job)).toMatchObject({ found: ['a.go:3 any'], errors: [], unchecked: [] });
  });

  test.concurrent(
    'a git submodule is listed, and checked only where an input names it',
    async () => {
      const job = await goJob({
        'lib/sub/s.go': old('sub'),
        'lib/l.go': modern('lib'),
        'mod/go.mod': goMod('go 1.26.0', 'example.com/mod'),
        'mod/m.go': old('mod'),
      });
      for (const dir of ['lib/sub', 'mod']) repository(path.join(job.workspace, dir)).commit({});
      repository(job.workspace).commit(OWN);
      const { found, unchecked } = await fix(job);
      expect([found, unchecked[0], unchecked.length]).toEqual([
        ['a.go:3 any'],
        { file: 'lib/sub', why: 'a git submodule', remedy: 'add ./lib/sub/... to --packages' },
        2,
      ]);
      expect((await fix(job, './...')).found).toEqual(['a.go:3 any']);
      expect((await fix(job, './lib/sub/...', 'example.com/mod')).found).toEqual([
        'lib/sub/s.go:3 any',
        'mod/m.go:3 any',
      ]);
      expect((await fix(job, '-C', 'mod')).found).toEqual(['mod/m.go:3 any']);
      await fix(job, '--write');
      expect([job.read('a.go'), job.read('lib/sub/s.go')]).toEqual([modern('m'), old('sub')]);

      job.mayCheckNothing = true;
      const narrow = ['changed', './lib/...', './lib/sub', '--only-new', '--base=HEAD'];
      expect((await fix(job, ...narrow)).found).toEqual([]);
      job.write({ 'lib/sub/s.go': old('sub', 'Y') });
      expect((await fix(job, ...narrow)).found).toEqual(['lib/sub/s.go:3 any']);
    },
  );

  test.concurrent(
    'when git refuses the repository, its words are shown and nothing is written',
    async () => {
      const job = await goJob({}, { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' });
      repository(job.workspace).commit(OWN);
      const { status, stderr } = await fix(job, '--write');
      expect([status, job.read('a.go')]).toEqual([2, old('m')]);
      expect(stderr).toMatch(/Nothing is written.*dubious ownership[^]*safe.directory/);
    },
  );
});

needs('posix').describe('links', () => {
  const member = {
    'b/go.mod': goMod('go 1.26.0', 'example.com/b'),
    'b/b.go': `${old('b')}\n${clashing}`,
    'a/go.mod': goMod('go 1.26.0', 'example.com/a'),
    'a/a.go': 'package a\n\nimport "example.com/b"\n\nvar X interface{} = b.X\n',
  };
  const expected = {
    found: ['a/a.go:5 any', 'b/b.go:3 any'],
    withheld: [{ file: 'b/b.go' }],
    errors: [],
  };

  test.concurrent('GOWORK may lead through one', async () => {
    const job = await goJob({ ...member, 'go.work': 'go 1.26.0\n\nuse ./a\nuse ./b\n' });
    fs.symlinkSync(job.workspace, path.join(job.root, 'link'));
    job.env.GOWORK = path.join(job.root, 'link', 'go.work');
    expect(await fix(job)).toMatchObject(expected);
  });

  test.concurrent('go.work may spell a member in another way', async () => {
    const job = await goJob({ ...member, 'go.work': 'go 1.26.0\n\nuse ./a\nuse ./alias\n' });
    fs.symlinkSync('b', path.join(job.workspace, 'alias'));
    expect(await fix(job)).toMatchObject(expected);
  });

  test.concurrent('--write does not follow a link out of the checkout', async () => {
    const job = await goJob(MOD);
    const outside = writeFiles(scratch(), { 'x.go': old('m') });
    fs.symlinkSync(path.join(outside, 'x.go'), path.join(job.workspace, 'x.go'));
    expect((await fix(job, '--write')).status).toBe(1);
    expect(snapshot(outside)).toEqual({ 'x.go': old('m') });
  });
});

test.concurrent('a glob that matches only outside fix-packages gets no warning', async () => {
  const job = await goJob({ ...MOD, 'a/a.go': modern('a'), 'b/b.go': old('b') });
  const { stderr } = await fix(job, './a', '--exclude=b', '--exclude=c');
  expect(stderr.match(/"\w" matches no Go file/g)).toEqual(['"c" matches no Go file']);
});

test.concurrent('a tools.go is listed, without the advice to build it', async () => {
  const job = await goJob({
    ...MOD,
    'cmd/main.go': 'package main\n\nfunc main() {}\n',
    'tools.go': constrained('tools', 'package m\n\nimport _ "example.com/m/cmd" // A program.\n'),
  });
  const { result, unchecked, stderr } = await fix(job);
  expect([result, unchecked]).toEqual(['clean', [{ file: 'tools.go', why: '//go:build tools' }]]);
  expect(stderr).not.toContain('Not checked:');
  expect((await fix(job, '--tags=tools')).stderr).toContain('is a program');
});

test.concurrent.each([
  ['workspace', {}, ['--exclude=c']],
  ['root of the repository', { '.github/gotoolchain.yml': 'fix-exclude: c\n' }, []],
])('a glob that matches nothing is said to start at the %s', async (root, files, flags) => {
  const { stderr } = await fix(await goJob({ ...MOD, 'a.go': modern('m'), ...files }), ...flags);
  expect(stderr).toContain(`starting at the ${root}.`);
});
