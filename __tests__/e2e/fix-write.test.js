// Applying fixes: fix-write, --write, and the commands that the gate prints.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { conflicting, constrained, loop, modern, old, searching } from '../support/code.js';
import { fixtures, scratch, snapshot } from '../support/fixtures.js';
import {
  commandAfter,
  fix,
  gate,
  MOD,
  THREE_ANALYZERS,
  TWO_PASSES,
  wrapGo,
} from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO126, GO127 } from '../support/pins.js';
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

needs('posix').describe("a write loses nobody's work", () => {
  test.concurrent.each([
    ['go fix', 'cat ../saved > a.go', ''],
    ['the compiler', ':', 'case "$*" in *-overlay*) cat ../saved > a.go;; esac'],
  ])('in a file that is saved while %s runs', async (_, ending, beginning) => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    const saved = `// Saved.\n${old('m')}`;
    job.write({ '../saved': saved });
    wrapGo(job, ending, beginning);
    const { status, stderr } = await fix(job, '--write');
    expect([status, job.read('a.go')]).toEqual([2, saved]);
    expect(stderr).toContain('a.go changed while it was being checked');
  });

  test.concurrent('in a file that is saved after it was fixed', async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    wrapGo(job, ':', 'case "$1 $(cat a.go)" in fix*any) echo "func F() { x }" >> a.go;; esac');
    const { status, stderr } = await fix(job, '--write');
    expect([status, job.read('a.go')]).toEqual([2, `${modern('m')}func F() { x }\n`]);
    expect(stderr).toContain('could not be checked again: a.go changed');
  });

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
  test.concurrent('with a base that the commits would move', async () => {
    const job = await goJob({});
    const { commit, git } = repository(job.workspace);
    commit(MOD);
    commit(THREE_ANALYZERS);
    git('config', 'user.name', 'a');
    git('config', 'user.email', 'a@example.com');
    await fix(job, '--write', '--commit', '--only-new', '--base=HEAD~1');
    expect(git('rev-list', '--count', 'HEAD')).toBe('5');
  });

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

  test.concurrent('is refused before it writes a file whose changes git does not see', async () => {
    const job = await goJob({}, { GITHUB_ACTIONS: 'true' });
    const { commit, git } = repository(job.workspace);
    commit({ ...MOD, 'a.go': old('m') });
    git('update-index', '--assume-unchanged', 'a.go');
    const { status, stderr } = await fix(job, '--write', '--commit');
    expect([status, job.read('a.go')]).toEqual([2, old('m')]);
    expect(stderr).toContain('Nothing is written, since a.go is marked assume-unchanged');
  });

  test.concurrent('counts every file that a fix changes', async () => {
    const job = await goJob({}, { GITHUB_ACTIONS: 'true' });
    const { commit, git } = repository(job.workspace);
    const using = (code) => `package m\n\nimport "sync/atomic"\n\n${code}\n`;
    commit({
      ...MOD,
      'a.go': using('type t struct{ n int32 }\n\nfunc (x *t) inc() { atomic.AddInt32(&x.n, 1) }'),
      'b.go': using('func (x *t) get() int32 { return atomic.LoadInt32(&x.n) }'),
    });
    const args = ['fix', '--write', '--commit', '--unsafe', `--fix-go-version=${GO127}`];
    expect((await job.cli(args)).stdout).toContain('applied 1 fix in 2 files');
    expect(git('log', '-1', '--format=%s')).toBe('go fix: apply atomictypes (1 fix in 2 files)');
  });

  test.concurrent.each([
    ['an edit', { 'b.go': old('m', 'Y') }, /needs a clean tree.* b.go/],
    ['a new Go file', { 'd.go': 'package m\n' }, /needs a clean tree.* d.go/],
    ['no name for the author', {}, /--commit: git says .*user.email/],
  ])('is refused with %s', async (_, files, message) => {
    const job = await goJob({});
    const { commit, git, write } = repository(job.workspace);
    const head = commit(THREE_ANALYZERS);
    git('config', 'user.useConfigOnly', 'true');
    git('config', 'user.name', 'a');
    if (Object.keys(files).length > 0) git('config', 'user.email', 'a@example.com');
    write(files);
    const { status, stderr } = await fix(job, '--write', '--commit');
    expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
    expect([git('rev-parse', 'HEAD'), job.read('c.go')]).toEqual([head, loop('m')]);
  });
});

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
