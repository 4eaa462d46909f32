import { expect, test } from '@jest/globals';
import { cachePolicy } from '../../../src/cache/policy.js';

const SERVICE = { ACTIONS_RESULTS_URL: 'x', ACTIONS_RUNTIME_TOKEN: 'x' };

test.each([
  ['auto', { GITHUB_EVENT_NAME: 'push' }, 'restore save'],
  ['auto', { GITHUB_EVENT_NAME: 'pull_request' }, 'restore save sparing'],
  ['true', { GITHUB_EVENT_NAME: 'pull_request' }, 'restore save'],
  ['auto', { GITHUB_EVENT_NAME: 'release' }, 'off'],
  ['auto', { GITHUB_EVENT_NAME: 'pull_request_target' }, 'off'],
  ['auto', { GITHUB_EVENT_NAME: 'workflow_run' }, 'off'],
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
