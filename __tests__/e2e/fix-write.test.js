// Applying fixes: fix-write, --write, and the commands that the gate prints.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { conflicting, constrained, loop, modern, old, searching } from '../support/code.js';
import { fixtures, scratch, snapshot } from '../support/fixtures.js';
import { commandAfter, fix, gate, MOD, TWO_PASSES, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126 } from '../support/pins.js';
import { pullRequest, repository } from '../support/pull-request.js';
import { goJob, NODE, said } from '../support/runner.js';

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

needs('posix').describe("a write loses nobody's work", () => {
  test.concurrent('when it is interrupted, and leaves no temporary file', async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    const TMPDIR = scratch();
    wrapGo(job, ':', 'case "$*" in *-overlay*) kill -TERM $PPID; exit;; esac');
    const { status } = await job.cli(['fix', '--write'], { env: { TMPDIR } });
    expect([status, fs.readdirSync(TMPDIR)]).toEqual([null, []]);
    expect(snapshot(job.workspace)).toEqual({ ...MOD, 'a.go': old('m') });
  });
});

test.concurrent('--write says what it changed, and where it removed a comment', async () => {
  const noted = searching('Has').replace('\t\t\treturn true', '\t\t\treturn true // Found.');
  const job = await goJob({ ...MOD, 'a.go': `${old('m')}\n${noted}`, 'b.go': old('m', 'Y') });
  const step = await gate(job);
  expect(step.errors.filter(({ message }) => message.includes('removes a comment'))).toMatchObject([
    { file: 'a.go', line: '6' },
  ]);
  // The other fix adds the file's first import, right at this line.
  expect(step.errors[1].message).toMatch(/^a.go:3: .*\n-var X interface\{\}\n\+var X any$/);

  const { stdout } = await job.cli(['fix', '--write']);
  expect(stdout).toContain('Fixes removed comments at a.go:6.\nRun the tests');
  expect(stdout).toMatch(
    /^go fix: applied 3 fixes in 2 files; nothing more to change.*\n +2 any: .*\n.*#hdr-Analyzer_any\n +1 slicescontains: /,
  );
});

describe('one commit for each analyzer', () => {
  needs('posix').test.concurrent('without what someone saves meanwhile', async () => {
    const job = await goJob({});
    const { commit, git } = repository(job.workspace);
    const head = commit({ ...MOD, 'a.go': old('m') });
    wrapGo(job, ':', 'case "$1 $(cat a.go)" in fix*any) echo "func Draft() {}" >> a.go;; esac');
    const step = await gate(job, { 'fix-write': 'commit' });
    expect([said(step.errors), git('rev-parse', 'HEAD')]).toEqual([
      expect.stringContaining('a.go changed while'),
      head,
    ]);
  });
});

needs('posix').describe('a printed command does what the run did, and no more', () => {
  /** Runs one as a reader would: with Node and Go, and none of the job's settings. */
  const paste = (job, command) =>
    job.sh(command, {
      env: {
        PATH: [job.env.PATH, path.dirname(NODE), `${fixtures().goroots[GO126]}/bin`].join(':'),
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
    expect(await paste(job, `${commandAfter('that do not count):', stdout)} || true`)).toContain(
      '+var T any',
    );
    await paste(job, commandAfter('To apply the fixes:', stdout));
    expect(snapshot(job.workspace)).toEqual({
      ...before,
      'svc/tagged_plan9.go': constrained('foo && goexperiment.arenas', modern('m', 'T')),
    });
  });

  test.concurrent('with only git, from any directory, whatever the log does to text', async () => {
    const files = {
      ...MOD,
      'a.go': `${old('m')}// ::x:: ##[y] a.go:1:2: é\n`,
      'p/p.go': loop('p'),
    };
    const [job, clone] = [await goJob(files), await goJob({})];
    repository(clone.workspace).commit(files);
    const step = await gate(job);
    const [command] = /^base64 [^]*^END$/m.exec(step.log);
    expect(command).not.toMatch(/.{200}/);
    expect(step.summary).toContain(`\n${command}\n`);
    await clone.sh(command, { cwd: 'p', env: { PATH: process.env.PATH } });
    await fix(job, '--write');
    expect([clone.read('a.go'), clone.read('p/p.go')]).toEqual([
      job.read('a.go'),
      job.read('p/p.go'),
    ]);
    expect(clone.read('a.go')).toContain('var X any');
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
    await paste(job, commandAfter('To apply the fixes:', step.log));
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
  expect(job.read('a.go')).toBe(
    'package m\n\n//go:fix inline\nfunc Old(int) {}\n\nfunc F() {\n\tx := 1\n\t_ = x\n\n}\n',
  );
  expect([step.errors[0].message, step.warnings]).toEqual([
    'go fix: 1 finding in 1 file; the fixes are applied.',
    [],
  ]);
});
