// What a security review would run on our workflows.

import { spawnSync } from 'node:child_process';
import { expect } from '@jest/globals';
import { read } from '../support/docs.js';
import { ROOT, scratch, writeFiles } from '../support/fixtures.js';
import { which } from '../support/machine.js';
import { needs } from '../support/needs.js';

const { test } = needs('zizmor');

function zizmor(cwd, ...inputs) {
  const args = ['--offline', '--strict-collection', '--format=plain', ...inputs];
  return spawnSync(which('zizmor'), args, { cwd, encoding: 'utf8' });
}

test('zizmor finds nothing in our workflows', () => {
  const inputs = ['.github/workflows', '.github/dependabot.yml', 'action.yml'];
  const { status, stdout, stderr } = zizmor(ROOT, ...inputs);
  expect([status, stdout]).toEqual([0, expect.stringContaining('No findings')]);
  expect(stderr).toContain('release.yml');
});

test('it would find an action that is not pinned', () => {
  const text = read('.github/workflows/ci.yml').replace(/@[\da-f]{40}/, '@v7');
  const { status, stdout } = zizmor(writeFiles(scratch(), { 'ci.yml': text }), 'ci.yml');
  expect([status === 0, stdout]).toEqual([false, expect.stringContaining('unpinned-uses')]);
});
