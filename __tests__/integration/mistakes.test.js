// A newcomer's likeliest mistakes: each either works as it was meant, or says what to do.
// Those that need no Go are in unit/mistakes.test.js.

import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { old } from '../support/code.js';
import { V126 } from '../support/pins.js';
import { goJob, goMod, said } from '../support/runner.js';
import { annotateGate } from '../support/stages.js';

const FILES = { 'go.mod': goMod(`go ${V126}`), 'a.go': old('m'), 'cmd/c.go': old('c') };

test.concurrent.each([
  [{ 'fix-exclude': 'a.go, b.go' }, /one glob on each line/],
  [{ 'fix-analyzers': '-any=false' }, /-NAME to skip it/],
  [{ 'fix-analyzers': '- any' }, /-NAME to skip it/],
])('the inputs %j get %s', async (inputs, message) => {
  const { errors, warnings } = await annotateGate(await goJob(FILES), inputs);
  expect(said([...warnings, ...errors])).toMatch(message);
});

test.concurrent('a module that cannot be fetched is not blamed on the code', async () => {
  const sum = `h1:${'A'.repeat(43)}=`;
  const job = await goJob({
    'go.mod': goMod(`go ${V126}\nrequire example.com/private v1.0.0`),
    'go.sum': `example.com/private v1.0.0 ${sum}\nexample.com/private v1.0.0/go.mod ${sum}\n`,
    'a.go': 'package m\n\nimport _ "example.com/private"\n',
  });
  expect(said((await annotateGate(job)).errors)).toContain('set GOPRIVATE and credentials');
});

test.concurrent.each([
  ['fix ./cmd/...', 1, /1 finding in 1 file/],
  ['fix --packages=. ./cmd', 1, /2 findings in 2 files/],
  ['fix --base=main', 1, /--base does nothing without --only-new/],
])('gotoolchain %s exits with %d and says %s', async (line, expected, message) => {
  const { status, stdout, stderr } = await command(await goJob(FILES), line.split(' '));
  expect([status, stderr + stdout]).toEqual([expected, expect.stringMatching(message)]);
});
