// The git hook checks what is committed, and leaves the checkout alone.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { ROOT, scratch, snapshot } from '../support/fixtures.js';
import { commandAfter, MOD } from '../support/gate.js';
import { clone, documented } from '../support/hook.js';
import { needs } from '../support/needs.js';
import { pathWith } from '../support/prepare.js';
import { GIT, NODE } from '../support/runner.js';

needs('posix').test.concurrent('the documented hook checks what is committed', async () => {
  const { job, repo } = await clone({ ...MOD, 'a/a.go': modern('a'), 'b/b.go': old('b') });
  const bin = pathWith(['chmod', 'mkdir'], path.join(scratch(), 'bin'));
  fs.symlinkSync(NODE, path.join(bin, 'node'));
  fs.symlinkSync(path.join(ROOT, 'dist/cli/index.js'), path.join(bin, 'gotoolchain'));
  job.paths.push(bin);
  const shared = scratch();
  await job.sh(`git config --global core.hooksPath "${shared}"`);
  await job.sh(documented('A git hook'));
  expect(fs.readdirSync(shared)).toEqual([]);
  await job.sh('git config --global --unset core.hooksPath');
  const refusal = (flags) => job.sh(`${GIT} commit -qm next ${flags}`).catch(String);

  // With -a, git gives the hook a temporary index. The untracked file is not part of it.
  repo.write({ 'a/a.go': old('a'), 'a/draft.go': 'not Go' });
  const said = await refusal('-a');
  expect(said).toMatch(/^a\/a\.go:3 \[any\][^]*1 finding in 1 file/m);

  repo.write({ 'a/draft.go': null });
  repo.git('add', '.');
  await job.sh(commandAfter('To apply the fixes:', said));
  expect([job.read('a/a.go'), job.read('b/b.go')]).toEqual([modern('a'), old('b')]);
  expect(await refusal('')).toMatch(/^ +git add -p a\/a\.go$/m);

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
  expect(fs.readdirSync(job.temp)).toEqual([]);
});
