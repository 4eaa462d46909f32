// A real module adopts the gate, and a contributor gets from red to green.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { loop } from '../support/code.js';
import { blocksOf, example } from '../support/docs.js';
import { fixtures, ROOT, scratch, snapshot } from '../support/fixtures.js';
import { commandAfter } from '../support/gate.js';
import { V126 } from '../support/pins.js';
import { pathWith } from '../support/prepare.js';
import { NODE } from '../support/runner.js';
import { Repository } from './repository.js';

test('from a settings file to a green pull request, the job and the hook agree', async () => {
  const real = snapshot(fixtures().realModule);
  const repo = await Repository.create(
    {
      ...real,
      ...example('docs/fix.md'),
      'go.mod': `${real['go.mod']}\ngo ${V126}\n`,
      '.github/gotoolchain.yml': 'fix-targets: auto\nfix-analyzers: [-any]\n',
    },
    { GOCACHE: fixtures().gocache, GOFLAGS: '-buildvcs=false' },
  );
  const laptop = repo.author;
  const bin = pathWith(['chmod', 'mkdir'], path.join(scratch(), 'bin'));
  fs.symlinkSync(NODE, path.join(bin, 'node'));
  fs.symlinkSync(path.join(ROOT, 'dist/cli/index.js'), path.join(bin, 'gotoolchain'));
  laptop.paths.push(bin);
  await laptop.sh('git config user.name maintainer; git config user.email m@example.com');

  // The maintainer lands the fixes, less those of the analyzer that is turned off.
  expect((await laptop.cli(['fix'])).status).toBe(1);
  await laptop.sh('gotoolchain fix --write --commit');
  const subjects = await repo.git('log --format=%s');
  expect(subjects).toMatch(/^go fix: apply rangeint \(\d+ fixes in \d+ files\)$/m);
  expect([subjects.includes('apply any'), await repo.git('status --porcelain')]).toEqual([
    false,
    '',
  ]);
  await repo.git(`push -q "${repo.origin}" HEAD`);

  const red = await repo.run(await repo.pullRequest({ 'loop.go': loop('uuid') }));
  expect([red.ok, red.jobs[0].outputs['fix-files']]).toEqual([false, '["loop.go"]']);

  // The contributor makes the same change, now with the hook.
  await laptop.sh('git branch -qD topic');
  await laptop.sh(blocksOf('docs/settings.md').find((b) => b.heading === 'A git hook').text);
  laptop.write({ 'loop.go': loop('uuid') });
  await expect(laptop.sh('git add .; git commit -qm loop')).rejects.toThrow(
    /loop.go:4 \[rangeint]/,
  );

  // The job names the command as npx would fetch it.
  const command = commandAfter('To apply the fixes:', red.log);
  expect(command).toMatch(/ fix --write$/);
  await laptop.sh(command.replace(/.* (?=fix --write)/, 'gotoolchain '));
  expect(laptop.read('loop.go')).toContain('for i := range n {');

  await repo.git(`push -q "${repo.origin}" :topic :refs/pull/7/merge`);
  const green = await repo.pass(await repo.pullRequest({ 'loop.go': laptop.read('loop.go') }));
  expect(green.jobs[0].outputs['fix-result']).toBe('clean');
});
