// A project with a settings file.

import { expect } from '@jest/globals';
import { modern, old } from './code.js';
import { MOD } from './gate.js';
import { goJob } from './runner.js';

export const FILE = '.github/gotoolchain.yml';
const PROJECT = {
  ...MOD,
  [FILE]: 'fix-packages: [./a/..., ./b]\nfix-exclude: a/gen/*.go\nfix-baseline: known.json\n',
  'a/a.go': old('a'),
  'a/gen/x.go': old('gen'),
  'b/b.go': old('b'),
  'b/known.go': old('b', 'Y'),
  'c/c.go': old('c'),
};

export async function project() {
  const job = await goJob({ ...PROJECT, 'a/a.go': modern('a'), 'b/b.go': modern('b') });
  await job.sh('git init -q');
  expect((await job.cli(['fix', '--update-baseline'], { cwd: 'c' })).status).toBe(0);
  job.write(PROJECT);
  return job;
}
