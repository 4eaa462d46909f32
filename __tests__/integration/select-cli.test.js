// The select and install commands.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { command } from '../support/call.js';
import { releaseList } from '../support/releases.js';
import { goJob } from '../support/runner.js';
import { arrange, BOTH, mod } from '../support/select.js';
import { serve } from '../support/server.js';

test.concurrent.each([
  [
    'go 1.24.0',
    [],
    /"go 1.24.0". This first release lacks any later security patches; for those, set --check-latest.$/,
  ],
  [
    'go 1.24.0\ntoolchain go1.25.0',
    [],
    /go1.25.0". This first release lacks any later security patches.$/,
  ],
  ['go 1.24.3', [], /"go 1.24.3"$/],
  ['go 1.24.0', ['--go-version=1.25rc1'], /is 1.25rc1$/],
])(
  'the line on the choice tells a .0 release, with no request: %j %j',
  async (lines, args, ending) => {
    const job = await arrange(mod(lines));
    const { stderr } = await command(job, ['select', ...args]);
    expect([stderr.trim(), job.proxy.requests]).toEqual([expect.stringMatching(ending), []]);
  },
);

test.concurrent('a .0 release that has no later patch gets no remark', async () => {
  const job = await arrange(mod('go 1.26.0'));
  job.proxy.intercept = releaseList(['go1.26.0']);
  expect((await command(job, ['select', '--check-latest'])).stderr.trim()).toMatch(/"go 1.26.0"$/);
});

test.concurrent("install keeps toolchains in the user's cache directory", async () => {
  const job = await arrange(mod('go 1.24.3'), { RUNNER_TOOL_CACHE: '' });
  const { stdout, stderr } = await command(job, ['install']);
  const cache = { win32: 'AppData/Local', darwin: 'Library/Caches' }[process.platform] ?? '.cache';
  expect(stdout).toBe(`${path.join(job.home, cache, 'gotoolchain/go/1.24.3', process.arch)}\n`);
  expect(stderr).not.toMatch(/::|\r/);
});

test.concurrent.each([
  [['--help'], 0],
  [['fix', '--help'], 0],
  [[], 2],
  [['instal'], 2],
  [['select', '--nope'], 2],
  [['select', '--go-version=x.y'], 2],
])('%j exits with %d', async (args, status) => {
  expect((await command(await arrange(BOTH), args)).status).toBe(status);
});

const OLD = mod('go 1.25.8');
const TAG = { GITHUB_REF: 'refs/tags/v1.0.0' };

test.concurrent(
  'the command does not mention a Go that the pinned releases show to be old',
  async () => {
    const { stderr } = await command(await arrange(OLD, TAG), ['select']);
    expect(stderr).toBe('Selected go1.25.8: go.mod:3 says "go 1.25.8"\n');
  },
);

test.concurrent('a refusal says that no credentials were sent', async () => {
  const job = await goJob({}, { GOPROXY: (await serve(() => 401)).url });
  const { stderr } = await command(job, ['select', '--go-version=stable']);
  expect(stderr).toContain('401 Unauthorized (no credentials were sent)');
});
