// --staged, and the hooks that run it.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { blocksOf } from '../support/docs.js';
import { ROOT, scratch, snapshot, writeFiles } from '../support/fixtures.js';
import { commandAfter, fix, MOD } from '../support/gate.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { pathWith } from '../support/prepare.js';
import { repository } from '../support/pull-request.js';
import { GIT, goJob, goMod, NODE } from '../support/runner.js';

const documented = (heading) =>
  blocksOf('docs/settings.md').find((b) => b.heading === heading).text;

async function clone(files) {
  const job = await goJob({});
  const repo = repository(job.workspace);
  if (files) repo.commit(files);
  return { job, repo };
}

needs('posix').test.concurrent('the documented hook checks what is committed', async () => {
  const { job, repo } = await clone({ ...MOD, 'a/a.go': modern('a'), 'b/b.go': old('b') });
  const bin = pathWith(['chmod'], path.join(scratch(), 'bin'));
  fs.symlinkSync(NODE, path.join(bin, 'node'));
  fs.symlinkSync(path.join(ROOT, 'dist/cli/index.js'), path.join(bin, 'gotoolchain'));
  job.paths.push(bin);
  await job.sh(documented('A git hook'));
  const refusal = (flags) => job.sh(`${GIT} commit -qm next ${flags}`).catch(String);

  // With -a, git gives the hook a temporary index. The untracked file makes it check a copy.
  repo.write({ 'a/a.go': old('a'), 'a/draft.go': 'not Go' });
  const said = await refusal('-a');
  expect(said).toMatch(/^a\/a\.go:3 \[any\][^]*1 finding in 1 file/m);

  repo.write({ 'a/draft.go': null });
  repo.git('add', '.');
  await job.sh(commandAfter('# To apply the fixes:', said));
  expect([job.read('a/a.go'), job.read('b/b.go')]).toEqual([modern('a'), old('b')]);
  expect(await refusal('')).toContain('"git add" them again');

  repo.write({ 'a/a.go': modern('a', 'Y') });
  await job.sh(`${GIT} commit -qam next`);
  expect(repo.raw('show', 'HEAD:a/a.go')).toBe(modern('a', 'Y'));
});

test.concurrent('a partly staged file counts as it is staged, and nothing changes', async () => {
  const { job, repo } = await clone({ ...MOD, 'a/a.go': old('a') });
  repo.write({
    '.github/gotoolchain.yml': 'fix-only-new: true\n',
    'a/a.go': `${old('a')}\nvar Y interface{}\n`,
  });
  repo.git('add', '.');
  repo.write({
    '.github/gotoolchain.yml': 'fix-exclude: a\n',
    'a/a.go': `// Moved down.\n${old('a')}\nvar Y any\n`,
    'a/later.go': 'not Go',
  });
  repo.git('add', '--intent-to-add', 'a/later.go');
  const before = snapshot(job.workspace);
  const { status, stdout } = await job.cli(['fix', '--staged'], { cwd: 'a' });
  expect([status, stdout.match(/^\S+ \[\w+\]/gm)]).toEqual([1, ['a.go:5 [any]']]);
  expect(snapshot(job.workspace)).toEqual(before);
  expect(Object.keys(snapshot(job.home)).filter((name) => name.includes('staged'))).toEqual([]);
});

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
  const { job, repo } = await clone(MOD);
  repo.write({
    'go.mod': goMod('go 1.26.0\nrequire example.com/x v1.0.0\nreplace example.com/x => ./x'),
    'a.go': 'package m\n\nimport _ "example.com/x"\n',
    'x/go.mod': 'module example.com/x\n',
    'x/x.go': 'package x\n',
    'x/y.go': 'package y\n',
  });
  repo.git('add', '.');
  repo.write({ 'x/y.go': null });
  const { status, stderr } = await job.cli(['fix', '--staged']);
  expect([status, stderr]).toEqual([2, expect.stringContaining(` in ${repo.at('x')}`)]);
});

test.concurrent.each([
  ['--write', /--staged only checks/],
  ['--only-new', /--staged: .* is not a git repository/],
])('--staged %s outside a repository is refused', async (flag, message) => {
  const { status, stderr } = await (await goJob(MOD)).cli(['fix', '--staged', flag]);
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

needs('posix', 'pre-commit').test.concurrent('pre-commit runs the shipped hook', async () => {
  const source = repository();
  for (const name of ['.pre-commit-hooks.yaml', 'package.json', 'dist/cli', 'programs']) {
    fs.cpSync(path.join(ROOT, name), source.at(name), { recursive: true });
  }
  source.git('tag', 'v1.0.0', source.commit({}));
  const config = documented('With pre-commit').replace(/https:\S+/, source.repository);
  const { job, repo } = await clone({ ...MOD, '.pre-commit-config.yaml': config });
  const bin = pathWith(
    ['bash', 'dirname', 'basename', 'sed', 'uname'],
    path.join(scratch(), 'bin'),
  );
  fs.symlinkSync(NODE, path.join(bin, 'node'));
  job.paths.push(bin);
  await job.sh(`"${which('pre-commit')}" install`);

  repo.write({ 'a.go': old('m') });
  repo.git('add', '.');
  repo.write({ 'a.go': modern('m') });
  await expect(job.sh(`${GIT} commit -qm next`)).rejects.toThrow(
    /go fix\.+Failed[^]*a\.go:3 \[any\]/,
  );
  expect(await job.sh(`${GIT} commit -qam next`)).toMatch(/go fix\.+Passed/);
});
