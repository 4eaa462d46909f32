// A warm GOCACHE must not change the verdict.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { command, fix } from '../support/call.js';
import { modern, old } from '../support/code.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { MOD } from '../support/gate.js';
import { COMPARED } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob, goMod } from '../support/runner.js';

describe.each(COMPARED)('with %s', (toolchain) => {
  const check = (job, ...args) => fix(job, `--fix-go-version=${toolchain}`, ...args);

  test.concurrent('a package that was seen as a dependency does not pass for that', async () => {
    const job = await goJob({
      'a/go.mod': goMod('go 1.26.0\nrequire example.com/b v0.0.0\nreplace example.com/b => ../b'),
      'a/a.go': 'package a\n\nimport "example.com/b"\n\nvar X = b.X\n',
      'b/go.mod': goMod('go 1.26.0', 'example.com/b'),
      'b/b.go': old('b'),
    });
    expect((await check(job)).found).toEqual(['b/b.go:3 any']);
    expect((await check(job, '-C', 'a')).result).toBe('clean');
  });

  test.concurrent('a package does not pass for having lost its tests', async () => {
    const job = await goJob({
      ...MOD,
      'a/a.go': 'package a\n\nimport "example.com/m/b"\n\nvar X = b.X\n',
      'b/b.go': old('b'),
      'b/b_test.go': modern('b', 'T'),
    });
    await check(job);
    fs.rmSync(path.join(job.workspace, 'b/b_test.go'));
    expect((await check(job)).found).toEqual(['b/b.go:3 any']);
  });

  test.concurrent('under -trimpath, a second checkout gets its own findings', async () => {
    for (let i = 0; i < 2; i++) {
      const job = await goJob({ ...MOD, 'a.go': old('m') }, { GOFLAGS: '-trimpath' });
      expect((await check(job)).found).toEqual(['a.go:3 any']);
    }
  });

  test.concurrent('a package does not pass once Go has trimmed its cache', async () => {
    const GOCACHE = scratch();
    // A finding that is tolerated needs no patch, whose programs this cache would have to build.
    const baseline = JSON.stringify({ version: 1, findings: { 'a.go': { any: 1 } } });
    const job = await goJob({ ...MOD, 'a.go': old('m'), 'b.json': baseline }, { GOCACHE });
    const expectFinding = async () => {
      const { stderr } = await command(job, [
        'fix',
        `--fix-go-version=${toolchain}`,
        '--baseline=b.json',
        '--verbose',
      ]);
      expect(stderr).toContain('The baseline tolerates 1 finding');
    };
    await expectFinding();

    const sixDaysAgo = Math.floor(Date.now() / 1000) - 6 * 86400;
    for (const name of fs.readdirSync(GOCACHE, { recursive: true })) {
      fs.utimesSync(path.join(GOCACHE, name), sixDaysAgo, sixDaysAgo);
    }
    writeFiles(GOCACHE, { 'trim.txt': `${sixDaysAgo}` });
    job.write({ 'b.go': 'package m\n' });
    for (let i = 0; i < 2; i++) await expectFinding();
  });

  test.concurrent(
    'a package that a narrow run saw as a dependency does not pass for that',
    async () => {
      const job = await goJob({});
      const { commit, write } = repository(job.workspace);
      commit({ ...MOD, 'a/a.go': 'package a\n', 'b/b.go': old('b') });
      write({ 'a/a.go': 'package a\n\nimport "example.com/m/b"\n\nvar X = b.X\n' });
      for (let i = 0; i < 2; i++) {
        expect((await check(job, 'changed', '--base=HEAD')).found).toEqual([]);
        expect((await check(job)).found).toEqual(['b/b.go:3 any']);
      }
    },
  );
});

test.concurrent('a file that constraints exclude takes a stale finding away', async () => {
  const job = await goJob({
    'go.mod': goMod('go 1.27.0'),
    'a.go':
      'package m\n\nimport "sync/atomic"\n\nvar n int32\n\nfunc F() { atomic.AddInt32(&n, 1) }\n',
  });
  expect((await fix(job)).found).toEqual(['a.go:5 atomictypes']);
  job.write({ 'a_plan9.go': 'package m\n\nfunc G() { n++ }\n' });
  expect((await fix(job)).found).toEqual([]);
});
