// A newcomer's likeliest mistakes: each either works as it was meant, or says what to do.

import { expect, test } from '@jest/globals';
import { old } from '../support/code.js';
import { V126 } from '../support/pins.js';
import { goJob, goMod, said } from '../support/runner.js';

const FILES = { 'go.mod': goMod(`go ${V126}`), 'a.go': old('m'), 'cmd/c.go': old('c') };
const GATE = { 'fix-check': 'fail' };
const NESTED = { 'svc/.go-version': V126 };

test.concurrent.each([
  [{ 'go-version': '[1.25, 1.26]' }, /For several, use a matrix/],
  [{ 'go-version': '$GO_VERSION' }, /write \$\{\{ env.NAME \}\}/],
  [{ 'go-version-file': '1.26' }, /Give a version as go-version/],
  [{ 'go-version-file': '.go-version', 'working-directory': 'svc' }, /write svc\/.go-version/],
  [{ 'working-directory': 'svc/.go-version' }, /is a file. Name its directory, "svc"/],
  [{ architecture: 'linux/arm64' }, /set GOOS and GOARCH; for the gate, fix-targets/],
  [
    { 'fix-suggest': true, 'fix-targets': 'auto' },
    /fix-targets, fix-suggest unused. Set fix-check/,
  ],
  [{ 'fix-suggest': true, 'fix-check': 'off' }, /^$/],
  [{ ...GATE, 'fix-exclude': 'a.go, b.go' }, /one glob on each line/],
  [{ ...GATE, 'fix-exclude': '- a.go\n- cmd', 'fix-packages': '- .' }, /no packages to check/],
  [{ ...GATE, 'fix-packages': 'cmd/...' }, /a directory that starts with .\//],
  [{ ...GATE, 'fix-analyzers': '-any=false' }, /-NAME to skip it/],
  [{ ...GATE, 'fix-analyzers': '- any' }, /-NAME to skip it/],
])('the inputs %j get %s', async (inputs, message) => {
  const { errors, warnings } = await (await goJob({ ...FILES, ...NESTED })).uses(inputs);
  expect(said([...warnings, ...errors])).toMatch(message);
});

test.concurrent('a module that cannot be fetched is not blamed on the code', async () => {
  const sum = `h1:${'A'.repeat(43)}=`;
  const job = await goJob({
    'go.mod': goMod(`go ${V126}\nrequire example.com/private v1.0.0`),
    'go.sum': `example.com/private v1.0.0 ${sum}\nexample.com/private v1.0.0/go.mod ${sum}\n`,
    'a.go': 'package m\n\nimport _ "example.com/private"\n',
  });
  expect(said((await job.uses(GATE)).errors)).toContain('set GOPRIVATE and credentials');
});

test.concurrent.each([
  ['fix ./cmd/...', 1, /1 finding in 1 file/],
  ['fix --packages=. ./cmd', 1, /2 findings in 2 files/],
  ['fix -diff', 2, /unknown option.*\nAdd --help/],
  ['fix --version 1.26', 2, /unknown option '--version'/],
  [`install ${V126}`, 2, /too many arguments.*\nAdd --help/],
  ['fix --base=main', 1, /--base does nothing without --only-new/],
  ['fix --check=yes', 2, /--check is "yes"/],
  ['fix --exclude=!a', 2, /--exclude: "!a" is not a glob/],
  ['fix --write --check=off', 0, /Nothing is checked or changed/],
])('gotoolchain %s exits with %d and says %s', async (line, expected, message) => {
  const { status, stdout, stderr } = await (await goJob(FILES)).cli(line.split(' '));
  expect([status, stderr + stdout]).toEqual([expected, expect.stringMatching(message)]);
});
