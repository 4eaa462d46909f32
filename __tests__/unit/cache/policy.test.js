import { execFileSync } from 'node:child_process';
import { expect, test } from '@jest/globals';
import { cachePolicy, hasCacheService } from '../../../src/cache/policy.js';
import { ROOT } from '../../support/fixtures.js';

const SERVICE = { ACTIONS_RESULTS_URL: 'x', ACTIONS_CACHE_SERVICE_V2: 'True' };

test.each([
  ['auto', { GITHUB_EVENT_NAME: 'push' }, 'restore save'],
  ['auto', { GITHUB_EVENT_NAME: 'pull_request' }, 'restore save pullRequest'],
  ['auto', { GITHUB_EVENT_NAME: 'merge_group' }, 'restore'],
  ['true', { GITHUB_EVENT_NAME: 'merge_group' }, 'restore save'],
  ['true', { GITHUB_EVENT_NAME: 'pull_request' }, 'restore save'],
  ['auto', { GITHUB_EVENT_NAME: 'release' }, 'off'],
  ['auto', { GITHUB_EVENT_NAME: 'pull_request_target' }, 'off'],
  ['auto', { GITHUB_EVENT_NAME: 'workflow_run' }, 'off'],
  ['auto', { GITHUB_REF: 'refs/tags/v1' }, 'off'],
  ['true', { GITHUB_EVENT_NAME: 'release' }, 'restore save'],
  ['read-only', {}, 'restore'],
  ['false', {}, 'off'],
  ['auto', { ACTIONS_CACHE_MODE: 'read' }, 'restore'],
  ['true', { ACTIONS_CACHE_MODE: 'none' }, 'off'],
  ['true', { ACTIONS_CACHE_MODE: 'write-only' }, 'save'],
  ['read-only', { ACTIONS_CACHE_MODE: 'write-only' }, 'off'],
  ['true', { ACTIONS_RESULTS_URL: '' }, 'off'],
])('cache: %s with %j means %s', (mode, env, allowed) => {
  const policy = cachePolicy(mode, { ...SERVICE, ...env });
  expect(
    Object.keys(policy)
      .filter((key) => policy[key])
      .join(' '),
  ).toBe(allowed);
});

test('there is a service exactly when @actions/cache says so', () => {
  const choices = {
    GITHUB_SERVER_URL: [
      'https://GitHub.com',
      'https://a.ghe.com',
      'http://a.localhost',
      'https://notgithub.com',
    ],
    ACTIONS_CACHE_SERVICE_V2: ['false'],
    ACTIONS_RESULTS_URL: ['x'],
    ACTIONS_CACHE_URL: ['x'],
    ACTIONS_RUNTIME_TOKEN: ['x'],
  };
  const envs = Object.entries(choices).reduce(
    (all, [name, values]) =>
      all.flatMap((env) => [env, ...values.map((v) => ({ ...env, [name]: v }))]),
    [{}],
  );
  // In a process of its own, the library loads several times faster than under jest.
  const script = `import { isFeatureAvailable } from '@actions/cache';
    const envs = JSON.parse(process.argv[1]);
    console.log(JSON.stringify(envs.map((env) => ((process.env = env), isFeatureAvailable()))));`;
  const args = ['--input-type=module', '-e', script, JSON.stringify(envs)];
  const answers = JSON.parse(execFileSync(process.execPath, args, { cwd: ROOT }));
  expect(new Set(answers)).toEqual(new Set([true, false]));
  expect(envs.map(hasCacheService)).toEqual(answers);
});
