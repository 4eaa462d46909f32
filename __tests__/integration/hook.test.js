// --staged checks what is about to be committed.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command, fix } from '../support/call.js';
import { loop, modern, old } from '../support/code.js';
import { fixtures, writeFiles } from '../support/fixtures.js';
import { MOD } from '../support/gate.js';
import { clone } from '../support/hook.js';
import { GO126 } from '../support/pins.js';
import { repository } from '../support/pull-request.js';
import { goJob, goMod } from '../support/runner.js';

test.concurrent(
  'the first commit builds with ignored files, a submodule and a module next door',
  async () => {
    const { job, repo } = await clone();
    const library = (name) => ({ 'go.mod': goMod('go 1.22', name), 'x.go': modern('x') });
    writeFiles(path.join(job.root, 'near'), library('example.com/near'));
    repository(writeFiles(repo.at('sub'), library('example.com/sub'))).commit({});
    const lines = (name, dir) =>
      `require example.com/${name} v1.0.0\nreplace example.com/${name} => ${dir}`;
    repo.write({
      'go.mod': goMod(`go 1.26.0\n${lines('near', '../near')}\n${lines('sub', './sub')}`),
      '.gitignore': 'gen.go\nweb/\n',
      'gen.go': modern('m', 'Generated'),
      'web/index.html': '',
      'a.go': `${old('m')}\nvar _ = Generated\n`,
      'b.go': `package m\n\nimport (\n\t_ "embed"\n\n\t_ "example.com/near"\n\t_ "example.com/sub"\n)\n\n//go:embed web/index.html\nvar page string\n`,
    });
    repo.git('add', '.');
    repo.write({ 'notes.txt': '' });
    expect(await fix(job, '--staged')).toMatchObject({ found: ['a.go:3 any'], errors: [] });
  },
);

test.concurrent('an error names the real file', async () => {
  const { job, repo } = await clone({ ...MOD, 'x/x.go': 'package x\n' });
  repo.write({
    'a.go': 'package m\n\nimport _ "example.com/m/x"\n',
    'x/x.go': 'package x\n\nvar X = y\n',
    'z/z.go': 'package z\n\nvar Z = y\n',
  });
  repo.git('add', '.');
  repo.write({ 'x/x.go': 'package x\n', 'z/z.go': null });
  const { status, errors } = await fix(job, '--staged');
  const text = errors.map(({ message }) => message).join('\n');
  expect([status, text.includes('overlay')]).toEqual([2, false]);
  for (const name of ['x/x.go', 'z/z.go']) {
    expect(text).toContain(`${repo.at(name)}:3:9: undefined`);
  }
});

test.concurrent(
  'the staged go.mod and baseline decide, in a repository of another owner',
  async () => {
    const { job, repo } = await clone({ 'go.mod': goMod('go 1.21.0'), 'a.go': loop('m') });
    const baseline = (count) =>
      JSON.stringify({ version: 1, findings: { 'a.go': { rangeint: count } } });
    repo.write({ ...MOD, 'b.json': baseline(0) });
    repo.git('add', '.');
    repo.write({ 'go.mod': goMod('go 1.21.0'), 'b.json': baseline(1) });
    await job.sh('git config --global safe.directory "$PWD"');
    job.env.GIT_TEST_ASSUME_DIFFERENT_OWNER = '1';
    expect((await fix(job, '--staged', '--baseline=b.json')).found).toEqual(['a.go:4 rangeint']);

    // Go's cache now has this answer, with the path of a stand-in that is gone.
    repo.write({ 'a.go': `${loop('m')}// Staged.\n` });
    repo.git('add', 'a.go');
    repo.write({ 'a.go': modern('m') });
    const staged = await fix(job, '--staged');
    repo.git('checkout', '.');
    expect([staged.found, (await fix(job)).found]).toEqual(Array(2).fill(['a.go:4 rangeint']));
  },
);

test.concurrent('files that git does not look at, and a module above, are found', async () => {
  const { job, repo } = await clone();
  writeFiles(job.root, { 'go.mod': goMod('go 1.22', 'example.com/up'), 'up.go': modern('up') });
  repo.commit({
    'go.mod': goMod('go 1.26.0\nrequire example.com/up v1.0.0\nreplace example.com/up => ../'),
    'edited.go': modern('m', 'Edited'),
    'absent.go': modern('m', 'Absent'),
  });
  repo.git('update-index', '--skip-worktree', 'edited.go', 'absent.go');
  repo.write({
    'a.go': 'package m\n\nimport "example.com/up"\n\nvar _, _, _ = Edited, Absent, up.X\n',
    'edited.go': old('m', 'Edited'),
    'absent.go': null,
  });
  repo.git('add', 'a.go');
  expect(await fix(job, '--staged')).toMatchObject({ result: 'clean', packages: { changed: 1 } });
});

test.concurrent('one line says what Go cannot be shown', async () => {
  const { job, repo } = await clone({ ...MOD, 'a.go': modern('m') });
  repo.write({ 'gone/a.go': old('a'), 'a.go': modern('m', 'Y') });
  repo.git('add', '.');
  fs.rmSync(repo.at('gone'), { recursive: true });
  const { status, stderr } = await fix(job, '--staged');
  expect([status, stderr.match(/^warning: .*/gm)]).toEqual([
    0,
    [
      'warning: Go cannot be shown what is staged for gone/a.go, so the working tree counts there. To avoid that, stage or undo those changes.',
    ],
  ]);
});

test.concurrent('a commit that only makes the settings stricter checks everything', async () => {
  const settings = (text) => ({ '.github/gotoolchain.yml': text });
  const { job, repo } = await clone({ ...MOD, 'a/a.go': old('a'), ...settings('fix-exclude: a') });
  repo.write(settings('fix-exclude: ""'));
  repo.git('add', '.');
  expect((await fix(job, '--staged')).found).toEqual(['a/a.go:3 any']);
});

test.concurrent('a file name stands for its package', async () => {
  const { job, repo } = await clone({ ...MOD, 'x, 1/a.go': old('x'), 'gone.go': old('m') });
  repo.git('mv', 'x, 1', 'x');
  const files = { 'x/b.go': modern('x', 'B'), 'y/c.go': old('y'), 'z/d.go': old('z') };
  repo.write({ ...files, 'gone.go': null, 'testdata/t, 1.go': old('t'), 'notes.md': '' });
  repo.git('add', '.');
  const names = [repo.at('x/b.go'), 'y/c.go', 'testdata/t, 1.go', 'notes.md'];
  const results = [
    await fix(job, '--staged', ...names, 'gone.go'),
    await fix(job, ...names.slice(0, 2)),
  ];
  expect(results.map(({ found }) => found)).toEqual(
    Array(2).fill(['x/a.go:3 any', 'y/c.go:3 any']),
  );
});

test.concurrent.each([
  ['outside the current directory', ['../b/b.go'], 'c', 2],
  ['beside a pattern', ['b/b.go', './c'], '.', 1],
  ['from the directory of -C', ['--staged', '-C', 'b', 'b.go'], '.', 1],
  ['that does not exist', ['--staged', 'b/typo.go'], '.', 2],
])('a file name %s does not pass unchecked', async (_, args, cwd, status) => {
  const { job, repo } = await clone({ ...MOD, 'c/c.go': modern('c') });
  repo.write({ 'b/b.go': old('b') });
  repo.git('add', '.');
  expect((await command(job, ['fix', ...args], { cwd })).status).toBe(status);
});

test.concurrent("a merge that raises the go line is checked for this branch's code", async () => {
  const { job, repo } = await clone({ 'go.mod': goMod('go 1.17') });
  repo.git('checkout', '-qb', 'other');
  repo.commit(MOD);
  repo.git('checkout', '-q', 'main');
  repo.commit({ 'b/b.go': old('b') });
  repo.git('merge', '--no-commit', 'other');
  expect((await fix(job, '--staged')).found).toEqual(['b/b.go:3 any']);
});

test.concurrent('vendoring that is not staged counts as a whole', async () => {
  const requiring = (version) => ({
    'go.mod': goMod(`go 1.26.0\nrequire ex.com/dep ${version}\nreplace ex.com/dep => ./dep`),
  });
  const dep = { 'dep/go.mod': goMod('go 1.26.0', 'ex.com/dep'), 'dep/d.go': modern('dep') };
  const { job, repo } = await clone({ ...requiring('v0.1.0'), ...dep });
  repo.write({ 'a.go': 'package m\n\nimport _ "ex.com/dep"\n' });
  repo.git('add', '.');
  repo.write(requiring('v0.2.0'));
  await job.sh(`"${fixtures().goroots[GO126]}/bin/go" mod vendor`);
  const stderr = expect.stringContaining('Go cannot be shown what is staged for go.mod, vendor/');
  expect(await fix(job, '--staged')).toMatchObject({ result: 'clean', stderr });
});

test.concurrent.each([
  ['--write', /--staged only checks/],
  ['--only-new', /--staged: .* is not a git repository/],
])('--staged %s outside a repository is refused', async (flag, message) => {
  const { status, stderr } = await command(await goJob(MOD), ['fix', '--staged', flag]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});
