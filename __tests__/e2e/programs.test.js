// No program is taken from the checkout, by the action or by the programs that it starts.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { old } from '../support/code.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { arrange, expectInstalled, NAME, VERSION } from '../support/install.js';
import { needs } from '../support/needs.js';
import { writeToolchain } from '../support/releases.js';
import { goJob, goMod } from '../support/runner.js';

needs('posix').test.concurrent.each([
  ['an empty entry', () => ''],
  ['a relative entry', () => '.'],
  ['a directory of the checkout', (job) => job.workspace],
  [
    'a link to the checkout',
    (job) => {
      fs.symlinkSync(job.workspace, path.join(job.root, 'link'));
      return path.join(job.root, 'link');
    },
  ],
])('%s on PATH is not searched', async (_, entryOf) => {
  const job = await goJob({ 'go.mod': goMod('go 1.26.8'), 'a.go': old('m'), '.git/HEAD': '' });
  const ran = path.join(scratch(), 'ran');
  for (const name of ['go', 'git', 'gcc', 'clang']) {
    job.write({ [name]: `#!/bin/sh\necho ${name} >> "${ran}"\nexit 1\n` });
    fs.chmodSync(path.join(job.workspace, name), 0o755);
  }
  job.env.PATH = `${entryOf(job)}:${job.env.PATH}`;
  job.event('push', { before: 'a'.repeat(40), after: 'b'.repeat(40) });
  const { outputs } = await job.uses({ 'fix-check': 'warn', 'fix-only-new': true });
  expect([outputs['fix-count'], fs.existsSync(ran)]).toEqual(['1', false]);

  // A shell with that PATH does find them.
  await job.sh('git || true');
  expect(job.read(ran)).toBe('git\n');
});

test.concurrent('a toolchain in a module cache inside the checkout is not used', async () => {
  const { job } = await arrange();
  const goroot = path.join(job.workspace, 'pkg/mod/golang.org', `toolchain@${VERSION}`);
  writeFiles(writeToolchain(goroot, NAME), { 'src/go.mod': '' });
  const step = await job.uses({}, { env: { GOPATH: job.workspace } });
  await expectInstalled(job, step);
  expect(step.outputs.goroot).toBe(path.join(job.tools, 'go', '1.25.3', process.arch));
});
