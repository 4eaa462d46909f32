// The commands that --staged prints, and a hook manager that runs it.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { ROOT, scratch } from '../support/fixtures.js';
import { commandAfter, MOD } from '../support/gate.js';
import { clone, documented } from '../support/hook.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';
import { pathWith } from '../support/prepare.js';
import { repository } from '../support/pull-request.js';
import { GIT, goMod, NODE } from '../support/runner.js';

test.concurrent('the advice names what is in the way, and takes any directory', async () => {
  const { job, repo } = await clone(MOD);
  repo.write({ 'x, 1/go.mod': goMod('go 1.26.0', 'x'), 'x, 1/a.go': old('x') });
  repo.git('add', '.');
  repo.write({ 'go.mod': goMod('go 1.17') });
  const { stdout } = await job.cli(['fix', '--staged']);
  repo.git('checkout', 'go.mod');
  const command = commandAfter(
    'First stage or undo your changes to go.mod. To apply the fixes:',
    stdout,
  );
  await job.sh(command.replace(/^node/, `"${NODE}"`));
  await job.sh(commandAfter('Then stage them:', stdout));
  expect(repo.raw('show', ':x, 1/a.go')).toBe(modern('x'));
});

test.concurrent('the printed command works before the first commit', async () => {
  const { job, repo } = await clone();
  const settings = 'fix-only-new: true\nfix-packages: changed\n';
  repo.write({ ...MOD, 'a.go': old('m'), '.github/gotoolchain.yml': settings });
  repo.git('add', '.');
  const { stdout } = await job.cli(['fix', '--staged']);
  await job.sh(commandAfter('To apply the fixes:', stdout).replace(/^node/, `"${NODE}"`));
  expect(job.read('a.go')).toBe(modern('m'));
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
  await job.sh(`"${which('pre-commit')}" install -t pre-commit -t commit-msg`);

  repo.write({ 'a.go': old('m') });
  repo.git('add', '.');
  repo.write({ 'a.go': modern('m') });
  await expect(job.sh(`${GIT} commit -qm next`)).rejects.toThrow(
    /go fix\.+Failed[^]*a\.go:3 \[any\]/,
  );
  const said = await job.sh(`${GIT} commit -qam next`);
  expect(said.match(/go fix\.+.*/g)).toEqual([expect.stringMatching(/Passed$/)]);
});
