import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { prepareCommits, requireTracked } from '../../../src/git/commit.js';
import { which } from '../../support/machine.js';
import { needs } from '../../support/needs.js';
import { repository } from '../../support/pull-request.js';

test('a commit has the given files, and what else is staged stays staged', async () => {
  const repo = repository();
  repo.commit({ 'cmd/app/a.go': '1', 'gone.go': '1', 'b.go': '1', '[b].go': '1' });
  repo.commit({ '.gitignore': 'app\n' });
  const commit = await prepareCommits(repo, true);
  const ours = { '[b].go': '2', 'cmd/app/a.go': '2', 'cmd/app/new.go': '2', 'gone.go': null };
  repo.write({ ...ours, 'b.go': '2' });
  repo.git('add', 'b.go');
  await commit(Object.keys(ours).map(repo.at), 'Ours');
  expect(repo.git('show', '--name-only', '--no-renames', '--format=%s').split(/\n+/)).toEqual([
    'Ours',
    ...Object.keys(ours),
  ]);
  expect(repo.git('status', '--porcelain')).toBe('M  b.go');
});

needs('recent-git').test("a hook in git's settings does not run", async () => {
  const repo = repository();
  repo.commit({ 'a.go': '1' });
  repo.git('config', 'hook.my.linter.event', 'pre-commit');
  repo.git('config', 'hook.my.linter.command', 'exit 1');
  repo.write({ 'a.go': '2' });
  const env = { ...repo.env, PATH: path.dirname(fs.realpathSync(which('recent-git'))) };
  const commit = await prepareCommits({ ...repo, env }, true);
  await commit([repo.at('a.go')], 'Ours');
  expect(repo.git('log', '-1', '--format=%s')).toBe('Ours');
});

test('a commit that git refuses says what state the tree is in', async () => {
  const repo = repository();
  const head = repo.commit({ 'a.go': '1' });
  const commit = await prepareCommits(repo, true);
  repo.write({ 'a.go': '2' });
  fs.writeFileSync(repo.at('.git/refs/heads/main.lock'), '');
  await expect(commit([repo.at('a.go')], 'Ours')).rejects.toThrow(
    /main\.lock.* The changes to a\.go are in the working tree, and are not committed\.$/,
  );
  expect([repo.git('rev-parse', 'HEAD'), repo.raw('status', '-s')]).toEqual([head, ' M a.go\n']);
});

test.each([
  ['merge', 'other'],
  ['cherry-pick', 'other'],
  ['rebase', 'other'],
  ['revert', 'HEAD~1'],
])('no commit is made during a %s, even with a clean tree', async (operation, argument) => {
  const repo = repository();
  repo.commit({ a: '1' });
  repo.git('checkout', '-qb', 'other');
  repo.commit({ a: '2' });
  repo.git('checkout', '-q', 'main');
  repo.commit({ a: '3' });
  repo.commit({ a: '4' });
  expect(() => repo.git(operation, argument)).toThrow();
  repo.git('checkout', 'HEAD', '--', 'a');
  await expect(prepareCommits(repo, true)).rejects.toThrow(`a ${operation} is in progress`);
});

test.each(['assume-unchanged', 'skip-worktree'])('a file marked %s is refused', async (mark) => {
  const repo = repository();
  repo.commit({ 'a.go': '' });
  repo.git('update-index', `--${mark}`, 'a.go');
  await expect(requireTracked(repo, [repo.at('a.go')])).rejects.toThrow(`--no-${mark}`);
  repo.git('update-index', `--no-${mark}`, 'a.go');
  await expect(requireTracked(repo, ['a.go', 'b.go'].map(repo.at))).rejects.toThrow('track b.go');
});
