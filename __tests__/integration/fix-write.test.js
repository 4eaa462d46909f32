// Applying fixes: the patch, --write and --commit.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command, fix } from '../support/call.js';
import { crlf, loop, modern, old, searching } from '../support/code.js';
import { MOD, THREE_ANALYZERS, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { GO127 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob } from '../support/runner.js';

test.concurrent('the patch has only the lines that change, however many there are', async () => {
  const pairs = Array.from({ length: 150 }, (_, i) => `var V${i} interface{}\n\n// Kept ${i}.\n`);
  const job = await goJob({ ...MOD, 'a.go': `package m\n\n${pairs.join('')}` });
  expect(job.read((await fix(job))['fix-patch-file']).match(/^-(?!--)/gm)).toHaveLength(150);
});

test.concurrent('a file that is committed with CRLF keeps its line ends', async () => {
  const job = await goJob({});
  const { commit, git } = repository(job.workspace);
  commit({
    ...MOD,
    'a.go': crlf(`${old('m')}\n${'// filler\n'.repeat(4000)}\n${searching('Has')}`),
  });
  git('apply', (await fix(job))['fix-patch-file']);
  expect(job.read('a.go')).toMatch(/import "slices"\r\n[^]*var X any\r\n/);
  expect(job.read('a.go')).not.toMatch(/[^\r]\n/);
});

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

needs('posix').test.concurrent.each([
  ['go fix', 'cat ../saved > a.go', ''],
  ['the compiler', ':', 'case "$*" in *-overlay*) cat ../saved > a.go;; esac'],
])('no work is lost in a file that is saved while %s runs', async (_, ending, beginning) => {
  const job = await goJob({ ...MOD, 'a.go': old('m') });
  const saved = `// Saved.\n${old('m')}`;
  job.write({ '../saved': saved });
  wrapGo(job, ending, beginning);
  const { status, stderr } = await fix(job, '--write');
  expect([status, job.read('a.go')]).toEqual([2, saved]);
  expect(stderr).toContain('a.go changed while it was being checked');
});

needs('posix').test.concurrent(
  'no work is lost in a file that is saved after it was fixed',
  async () => {
    const job = await goJob({ ...MOD, 'a.go': old('m') });
    wrapGo(job, ':', 'case "$1 $(cat a.go)" in fix*any) echo "func F() { x }" >> a.go;; esac');
    const { status, stderr } = await fix(job, '--write');
    expect([status, job.read('a.go')]).toEqual([2, `${modern('m')}func F() { x }\n`]);
    expect(stderr).toContain('could not be checked again: a.go changed');
  },
);

needs('posix').test.concurrent('a symbolic link is not written, and a notice says so', async () => {
  const job = await goJob({ ...MOD, 'shared.txt': old('m') });
  fs.symlinkSync('shared.txt', path.join(job.workspace, 'a.go'));
  const { status, stderr } = await fix(job, '--write');
  expect([status, job.read('a.go')]).toEqual([1, old('m')]);
  expect(stderr).toContain('Fixes that change a.go have to be made by hand');
});

test.concurrent('--commit works with a base that the commits would move', async () => {
  const job = await goJob({});
  const { commit, git } = repository(job.workspace);
  commit(MOD);
  commit(THREE_ANALYZERS);
  git('config', 'user.name', 'a');
  git('config', 'user.email', 'a@example.com');
  await fix(job, '--write', '--commit', '--only-new', '--base=HEAD~1');
  expect(git('rev-list', '--count', 'HEAD')).toBe('5');
});

test.concurrent(
  '--commit is refused before it writes a file whose changes git does not see',
  async () => {
    const job = await goJob({}, { GITHUB_ACTIONS: 'true' });
    const { commit, git } = repository(job.workspace);
    commit({ ...MOD, 'a.go': old('m') });
    git('update-index', '--assume-unchanged', 'a.go');
    const { status, stderr } = await fix(job, '--write', '--commit');
    expect([status, job.read('a.go')]).toEqual([2, old('m')]);
    expect(stderr).toContain('Nothing is written, since a.go is marked assume-unchanged');
  },
);

test.concurrent('--commit counts every file that a fix changes', async () => {
  const job = await goJob({}, { GITHUB_ACTIONS: 'true' });
  const { commit, git } = repository(job.workspace);
  const using = (code) => `package m\n\nimport "sync/atomic"\n\n${code}\n`;
  commit({
    ...MOD,
    'a.go': using('type t struct{ n int32 }\n\nfunc (x *t) inc() { atomic.AddInt32(&x.n, 1) }'),
    'b.go': using('func (x *t) get() int32 { return atomic.LoadInt32(&x.n) }'),
  });
  const args = ['fix', '--write', '--commit', '--unsafe', `--fix-go-version=${GO127}`];
  expect((await command(job, args)).stdout).toContain('applied 1 fix in 2 files');
  expect(git('log', '-1', '--format=%s')).toBe('go fix: apply atomictypes (1 fix in 2 files)');
});

test.concurrent.each([
  ['an edit', { 'b.go': old('m', 'Y') }, /needs a clean tree.* b.go/],
  ['a new Go file', { 'd.go': 'package m\n' }, /needs a clean tree.* d.go/],
  ['no name for the author', {}, /--commit: git says .*user.email/],
])('--commit is refused with %s', async (_, files, message) => {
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
