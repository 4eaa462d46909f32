// .github/gotoolchain.yml, for the action and the command.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command, fix } from '../support/call.js';
import { modern, old } from '../support/code.js';
import { blocksOf } from '../support/docs.js';
import { MOD } from '../support/gate.js';
import { needs } from '../support/needs.js';
import { goJob } from '../support/runner.js';
import { FILE, project } from '../support/settings.js';

test.concurrent('a directory narrows the check, and a flag wins', async () => {
  const job = await project();
  expect(await fix(job, '-C', 'a')).toMatchObject({ found: ['a/a.go:3 any'], errors: [] });
  const { found, stderr } = await fix(job, './c');
  expect(found).toEqual(['c/c.go:3 any']);
  expect(stderr).toContain('fix-exclude, fix-baseline (overridden: fix-packages)');
});

test.concurrent.each([
  ['fix', { [FILE]: '', '.github/gotoolchain.yaml': '' }, 'There are both'],
  [
    'fix',
    { [FILE]: 'fix-baseline: ../x.json' },
    `${FILE}:1: fix-baseline is "../x.json", which is outside`,
  ],
  ['fix', { [FILE]: 'fix-baseline: .git/config' }, 'which is outside the checkout'],
  [
    'fix',
    { [FILE]: 'fix-packages: -toolexec=x' },
    `${FILE}:1: fix-packages: "-toolexec=x" is a flag`,
  ],
  [
    'fix',
    { [FILE]: '\nfix-targets: linux/amd46' },
    /yml:2: fix-targets: .*Did you mean linux\/amd64/,
  ],
  ['report', { [FILE]: 'fix-tag: a' }, `${FILE}:1: "fix-tag" is not a setting`],
])('%s refuses %j', async (name, files, message) => {
  const job = await goJob({ ...MOD, 'a.go': modern('m'), ...files });
  const { status, stderr } = await command(job, [name]);
  expect(stderr).toMatch(message);
  expect(status).toBe(2);
});

const examples = blocksOf('docs/settings.md');
test.concurrent.each(examples.filter(({ file }) => file === FILE))(
  'the example under "$heading" is taken',
  async ({ text }) => {
    const job = await goJob({
      ...MOD,
      [FILE]: text,
      'a.go': old('m'),
      'third_party/x.go': old('x'),
    });
    expect((await fix(job)).found).toEqual(['a.go:3 any']);
  },
);

needs('posix').test.concurrent('a link to nothing is an error', async () => {
  const job = await goJob({ ...MOD, '.github/CODEOWNERS': '' });
  fs.symlinkSync('absent.yml', path.join(job.workspace, FILE));
  const { status, stderr } = await fix(job);
  expect([status, stderr]).toEqual([2, `error: ${FILE} is a link to nothing. Make it a file.\n`]);
});
