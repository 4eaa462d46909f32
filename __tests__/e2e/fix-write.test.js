// Applying fixes: fix-write, --write, and the commands that the gate prints.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { conflicting, constrained, loop, modern, old } from '../support/code.js';
import { fixtures, snapshot } from '../support/fixtures.js';
import { commandAfter, fix, gate, MOD, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { pullRequest, repository } from '../support/pull-request.js';
import { goJob, NODE, said } from '../support/runner.js';

/** The two fixes overlap, so each takes a pass. */
const TWO_PASSES = {
  ...MOD,
  'a.go': 'package m\n\nfunc F(x int) int {\n\treturn Old(Old(x))\n}\n',
  'old.go':
    'package m\n\n//go:fix inline\nfunc Old(x int) int { return New(x, 1) }\n\nfunc New(x, y int) int { return x + y }\n',
};

test.concurrent.each([
  ['fail', 1],
  ['warn', 0],
])(
  'fix-write applies every pass and reports it; under %s the status is %i',
  async (level, status) => {
    const [job, twin] = [await goJob(TWO_PASSES), await goJob(TWO_PASSES)];
    const step = await gate(job, { 'fix-write': true, 'fix-check': level });
    expect(job.read('a.go')).toContain('return New(New(x, 1), 1)');
    expect([step.status, step.outputs]).toMatchObject([
      status,
      { 'fix-result': 'findings', 'fix-count': '2', 'fix-files': '["a.go"]' },
    ]);
    expect(step.log).toContain('Pass 2: changed 1 file');
    expect(step.summary).toContain('the fixes are applied');
    await twin.sh(`git apply "${step.outputs['fix-patch-file']}"`);
    expect(snapshot(twin.workspace)).toEqual(snapshot(job.workspace));
    expect((await gate(job, { 'fix-write': true })).outputs['fix-result']).toBe('clean');
  },
);

test.concurrent.each([['--only-new'], ['--packages=changed']])(
  'nothing is written when %s has no base to compare with',
  async (flag) => {
    const job = await goJob({});
    repository(job.workspace).commit({ ...MOD, 'a.go': old('m') });
    const { status, stderr } = await fix(job, '--write', flag);
    expect([status, job.read('a.go')]).toEqual([2, old('m')]);
    expect(stderr).toContain('Nothing is written, since the changes are unknown');
  },
);

test.concurrent('--write stops on a cycle', async () => {
  const job = await goJob({
    ...MOD,
    'a/a.go':
      'package a\n\n//go:fix inline\nfunc A() { B() }\n\n//go:fix inline\nfunc B() { A() }\n',
    'b.go': 'package m\n\nimport "example.com/m/a"\n\nfunc F() { a.A() }\n',
  });
  const { status, stderr } = await fix(job, '--write', '--packages=.');
  expect([status, stderr]).toEqual([2, expect.stringContaining('never settle')]);
});

needs('posix').test.concurrent(
  'a file that is edited during the check is not overwritten',
  async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    wrapGo(job, ':', 'case "$*" in *-overlay*) echo "// edited" >> a.go;; esac');
    const { status, stderr } = await fix(job, '--write');
    expect([status, job.read('a.go')]).toEqual([2, `${old('m')}// edited\n`]);
    expect(stderr).toContain('a.go changed while it was being checked');
  },
);

needs('posix').test.concurrent('a symbolic link is not written, and a notice says so', async () => {
  const job = await goJob({ ...MOD, 'shared.txt': old('m') });
  fs.symlinkSync('shared.txt', path.join(job.workspace, 'a.go'));
  const { status, stderr } = await fix(job, '--write');
  expect([status, job.read('a.go')]).toEqual([1, old('m')]);
  expect(stderr).toContain('Fixes that change a.go have to be made by hand');
});

needs('posix').describe('a printed command does what the run did, and no more', () => {
  /** Runs one as a reader would: with Node and Go, and none of the job's settings. */
  const paste = (job, command) =>
    job.sh(command, {
      env: {
        PATH: [job.env.PATH, path.dirname(NODE), `${fixtures().goroots['go1.26.8']}/bin`].join(':'),
        GOFLAGS: '',
        GOOS: '',
        GOEXPERIMENT: '',
        GITHUB_EVENT_PATH: '',
      },
    });

  test.concurrent('on the command line', async () => {
    const job = await goJob({}, { GOFLAGS: '-tags=foo', GOOS: 'plan9', GOEXPERIMENT: 'arenas' });
    const { commit } = repository(job.workspace);
    commit({ 'svc/go.mod': MOD['go.mod'], 'svc/old.go': old('m', 'Old') });
    const added = {
      'svc/tagged_plan9.go': constrained('foo && goexperiment.arenas', old('m', 'T')),
      'svc/skip me.go': old('m', 'S'),
      'svc/loop.go': loop('m'),
    };
    commit(added);
    const before = snapshot(job.workspace);
    const flags = [
      '-C',
      'svc',
      '--only-new',
      '--base=HEAD^',
      '--exclude=skip *',
      '--analyzers=any',
    ];
    const { stdout } = await job.cli(['fix', ...flags]);
    expect(await paste(job, `${commandAfter('so it shows more):', stdout)} || true`)).toContain(
      '+var T any',
    );
    await paste(job, commandAfter('# To apply the fixes:', stdout));
    expect(snapshot(job.workspace)).toEqual({
      ...before,
      'svc/tagged_plan9.go': constrained('foo && goexperiment.arenas', modern('m', 'T')),
    });
  });

  test.concurrent("from a pull request's log", async () => {
    const pull = await pullRequest({
      base: { ...MOD, 'a.go': old('m') },
      head: { 'c.go': conflicting('m') },
    });
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    pull.checkout(job.workspace, { ref: 'pr', depth: 2 });
    const step = await gate(job, { 'fix-only-new': true });
    await paste(job, commandAfter('Run: ', said(step.notices)));
    expect([job.read('a.go'), job.read('c.go')]).toEqual([
      old('m'),
      expect.stringContaining('slices.Contains(s, any(1))'),
    ]);
  });
});

test.concurrent('a fix that compiles in a later pass is not reported as withheld', async () => {
  const job = await goJob({
    ...MOD,
    'a.go':
      'package m\n\n//go:fix inline\nfunc Old(int) {}\n\nfunc F() {\n\tx := 1\n\tOld(x)\n\tOld(x)\n}\n',
  });
  expect((await fix(job))['withheld-count']).toBe(1);
  const step = await gate(job, { 'fix-write': true });
  expect(job.read('a.go')).not.toContain('Old(x)');
  expect(step.stdout).not.toContain('withheld');
});
