// A newcomer's likeliest mistakes: each either works as it was meant, or says what to do.
// Those that show only once Go has run are in integration/mistakes.test.js.

import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { old } from '../support/code.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { V126 } from '../support/pins.js';
import { goMod, said } from '../support/runner.js';
import { annotateGate } from '../support/stages.js';

/** As much of a job as a call needs, on a machine that has no Go and can get none. */
function jobWithoutGo() {
  const workspace = writeFiles(scratch(), {
    'go.mod': goMod(`go ${V126}`),
    'a.go': old('m'),
    'cmd/c.go': old('c'),
    'svc/.go-version': V126,
  });
  const home = scratch();
  const env = { PATH: '', HOME: home, USERPROFILE: home, RUNNER_TOOL_CACHE: home, GOPROXY: 'off' };
  return { workspace, shell: () => ({ cwd: workspace, env }) };
}

test.each([
  [{ 'go-version': '[1.25, 1.26]' }, /For several, use a matrix/],
  [{ 'go-version': '$GO_VERSION' }, /write \$\{\{ env.NAME \}\}/],
  [{ 'go-version-file': '1.26' }, /Give a version as go-version/],
  [{ 'go-version-file': '.go-version', 'working-directory': 'svc' }, /write svc\/.go-version/],
  [{ 'working-directory': 'svc/.go-version' }, /is a file. Name its directory, "svc"/],
  [{ architecture: 'linux/arm64' }, /set GOOS and GOARCH; for the gate, fix-targets/],
  [{ 'fix-exclude': '- a.go\n- cmd', 'fix-packages': '- .' }, /no packages to check/],
  [{ 'fix-packages': 'cmd/...' }, /a directory that starts with .\//],
])('the inputs %j get %s', async (inputs, message) => {
  const { errors, warnings } = await annotateGate(jobWithoutGo(), inputs);
  expect(said([...warnings, ...errors])).toMatch(message);
});

test.each([
  ['fix -diff', 2, /unknown option.*\nAdd --help/],
  ['fix --version 1.26', 2, /unknown option '--version'/],
  [`install ${V126}`, 2, /too many arguments.*\nAdd --help/],
  ['fix --check=yes', 2, /--check is "yes"/],
  ['fix --exclude=!a', 2, /--exclude: "!a" is not a glob/],
  ['fix --write --check=off', 0, /Nothing is checked or changed/],
])('gotoolchain %s exits with %d and says %s', async (line, expected, message) => {
  const { status, stdout, stderr } = await command(jobWithoutGo(), line.split(' '));
  expect([status, stderr + stdout]).toEqual([expected, expect.stringMatching(message)]);
});
