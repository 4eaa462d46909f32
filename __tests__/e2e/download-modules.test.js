// download-modules and the modules output.

import { expect, test } from '@jest/globals';
import { said } from '../support/runner.js';
import { arrange, mod } from '../support/select.js';
import { requiring, stumble, toolJob, zipsAsked } from '../support/tools.js';

const DOWNLOAD = { 'download-modules': true };

test.concurrent.each([
  ['a missing module', [404], 1, /404 Not Found\nA module or version is missing/],
  ['a refused login', [401], 1, /401 Unauthorized\nA login was refused/],
  ['a proxy that stays down', Array(9).fill(502), 6, /502 Bad Gateway\nThe network or the server/],
])('%s fails the step, and is named', async (_, faults, tries, message) => {
  const job = await toolJob(requiring('one'));
  stumble(job, ...faults);
  const { status, errors } = await job.uses(DOWNLOAD);
  expect([status, zipsAsked(job.proxy).length]).toEqual([1, tries]);
  expect(said(errors)).toMatch(/^download-modules failed for go.mod:\n/);
  expect(said(errors)).toMatch(message);
});

test.concurrent("the gate's downloads are tried again, without being asked", async () => {
  const job = await toolJob(requiring('one'));
  stumble(job, 503, 'half');
  const { outputs } = await job.uses({ 'fix-check': 'fail' });
  expect([outputs['fix-result'], zipsAsked(job.proxy).length]).toEqual(['clean', 3]);
});

const MODULES = Object.assign(
  ...['.', 'svc', 'svc/b c', 'svc/testdata', 'svc/vendor/x', 'svc/_old'].map((dir) =>
    mod('go 1.24.9', `${dir}/go.mod`),
  ),
  mod('go 1.x', 'broken/go.mod'),
);

test.concurrent.each([
  ['.', ['.', 'broken', 'svc', 'svc/b c']],
  ['svc', ['svc', 'svc/b c']],
])('modules lists those at or below %s', async (dir, modules) => {
  const job = await arrange(MODULES, { GITHUB_ACTION: 'go', GITHUB_ACTION_REPOSITORY: 'o/setup' });
  expect((await job.uses({ 'working-directory': dir })).outputs.modules).toBe(
    JSON.stringify(modules),
  );
  const { stdout } = await job.cli(['install', '--json', '-C', dir]);
  expect(JSON.parse(stdout).modules).toEqual(modules);
});

test.concurrent.each([
  ['__o_setup', undefined],
  ['__o_setup_2', undefined],
  // Inside a composite action, the runner gives the name of the step around it.
  ['__self', '["."]'],
])('only a step with no id skips the search for modules: %s', async (id, modules) => {
  const job = await arrange(mod('go 1.24.9'), {
    GITHUB_ACTION: id,
    GITHUB_ACTION_REPOSITORY: 'o/setup',
  });
  const { status, outputs } = await job.uses();
  expect([status, outputs.modules]).toEqual([0, modules]);
});
