// The command prints what its reader can act on, and the rest only with --verbose.

import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { clashing, modern, old } from '../support/code.js';
import { HOST, MOD, OTHER, OTHER_OS, wrapGo } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { repository } from '../support/pull-request.js';
import { goJob, goMod } from '../support/runner.js';

async function printed(job, ...args) {
  const { stdout, stderr } = await command(job, ['fix', ...args]);
  return stderr + stdout;
}

test.concurrent('a green run prints one line, and a green hook at most one', async () => {
  const job = await goJob({ ...MOD, 'a.go': modern('m') });
  const { git } = repository(job.workspace);
  git('add', '.');
  expect([await printed(job), await printed(job, '--staged')]).toEqual([
    'go fix: nothing to change.\n',
    '',
  ]);

  job.write({ 'b.go': `package m\n\n${clashing}`, [`c_${OTHER_OS}.go`]: old('m', 'C') });
  git('add', '.');
  const line =
    'go fix: nothing to change; 1 file not checked; 1 fix withheld. --verbose says more.\n';
  expect([await printed(job), await printed(job, '--staged')]).toEqual([line, line]);
  expect(await printed(job, '--verbose')).toMatch(
    /^Selected [^]*b\.go:6 .inline. The fix does not compile[^]*c_\w+\.go \([^]*Checked 1 module/,
  );
});

test.concurrent('a red run gives one command to apply the fixes, and one to see them', async () => {
  const job = await goJob({
    ...MOD,
    'a.go': old('m'),
    'b/go.mod': goMod('go 1.26.0', 'b'),
    'b/b.go': old('b'),
  });
  const text = await printed(job, `--targets=${HOST},${OTHER}`);
  expect(text).toMatch(/^a\.go:3 \[any\] interface\{\} can be replaced by any\n/);
  expect(text).not.toMatch(/^\s*#/m);
  expect(text.split('\n\n').at(-1).split('\n')).toEqual([
    'To apply the fixes:',
    expect.stringContaining(' fix --write '),
    'To reproduce with plain go fix (it shows only some of them):',
    expect.stringContaining(' fix -diff '),
    '',
  ]);
});

needs('posix').test.concurrent('a hook starts no Go if no staged file can matter', async () => {
  const job = await goJob({});
  const { commit, git, write } = repository(job.workspace);
  const baseline = (count) => JSON.stringify({ version: 1, findings: { 'a.go': { any: count } } });
  commit({
    ...MOD,
    'a.go': old('m'),
    '.github/gotoolchain.yml': 'fix-baseline: debt',
    debt: baseline(1),
  });
  const calls = wrapGo(job);
  write({ 'README.md': '' });
  git('add', '.');
  // Selecting Go would refuse this version.
  expect(await command(job, ['fix', '--staged', '--go-version=nonsense'])).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
  expect(calls()).toEqual([]);
  write({ debt: baseline(0) });
  git('add', '.');
  expect(await printed(job, '--staged')).toContain('a.go:3 [any]');
});

test.concurrent.each([
  [
    'commit',
    ['config', 'commit.gpgSign', 'true'],
    'applied 1 fix in 1 file; could not commit the fixes',
  ],
  [
    'apply',
    ['update-index', '--assume-unchanged', 'a.go'],
    'could not apply the fixes; 1 finding in 1 file',
  ],
])('the conclusion says so when the check works but git will not %s', async (_, setting, line) => {
  const job = await goJob({}, { GITHUB_ACTIONS: 'true' });
  const { commit, git } = repository(job.workspace);
  commit({ ...MOD, 'a.go': old('m') });
  git('config', 'gpg.program', 'no-such-program');
  git(...setting);
  const { status, stdout } = await command(job, ['fix', '--write', '--commit']);
  expect([status, stdout.match(/^go fix: .*/gm)]).toEqual([2, [`go fix: ${line}.`]]);
});
