import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { relative } from '../../../src/base/files.js';
import { listIgnored } from '../../../src/git/ignored.js';
import { runGit, runGitSync } from '../../../src/git/run.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';
import { gitEnv, repository } from '../../support/pull-request.js';

test('git is not started in a download that only looks like a repository', async () => {
  const files = { HEAD: 'ref: refs/heads/main\n', 'objects/keep': '', 'refs/keep': '' };
  const checkout = { repository: writeFiles(scratch(), files), env: gitEnv() };
  const refusal = `${checkout.repository} is not a git repository.`;
  await expect(runGit(checkout, 'rev-parse', '--git-dir')).rejects.toThrow(refusal);
  expect(() => runGitSync(checkout, 'rev-parse', '--git-dir')).toThrow(refusal);
});

test('a flag that git does not know names the oldest git', async () => {
  await expect(runGit(repository(), 'status', '--of-a-later-git')).rejects.toThrow(
    /^git says "error: unknown option .of-a-later-git'"\. This needs git 2\.\d+ or later\.$/,
  );
});

needs('posix').test.each([
  ['core.hooksPath', 'scripts', 'post-index-change'],
  ['core.hooksPath', 'scripts', 'pre-commit'],
  ['core.fsmonitor', 'scripts/watch', 'watch'],
])('%s = %s does not run a committed %s', async (key, value, script) => {
  const repo = repository();
  const ran = path.join(scratch(), 'ran');
  repo.write({ [`scripts/${script}`]: `#!/bin/sh\ntouch "${ran}"\n` });
  fs.chmodSync(repo.at(`scripts/${script}`), 0o755);
  repo.git('config', key, value);
  await runGit(repo, 'add', '.');
  await runGit(repo, '-c', 'user.name=a', '-c', 'user.email=a@example.com', 'commit', '-m', 'a');
  expect([await runGit(repo, 'status', '--porcelain'), fs.existsSync(ran)]).toEqual(['', false]);

  repo.commit({ b: '' });
  expect(fs.existsSync(ran)).toBe(true);
});

describe('listIgnored', () => {
  const repo = repository();
  repo.commit({ '.gitignore': 'out/\n*.gen.go\n', 'a.go': '', '[x]/a.go': '', 'x/a.go': '' });
  repo.write({ 'out/deep/er/a.gen.go': '', '[x]/b.gen.go': '', 'x/c.gen.go': '' });

  test.each([
    ['.', ['[x]/b.gen.go', 'out', 'x/c.gen.go']],
    ['[x]', ['[x]/b.gen.go']],
    ['out', []],
    ['out/deep/er', []],
  ])('in %s gives %j', (dir, expected) => {
    const { paths, failure } = listIgnored(repo.at(dir), repo);
    const names = paths.map((file) => relative(repo.repository, file));
    expect([names, failure]).toEqual([expected, undefined]);
  });
});
