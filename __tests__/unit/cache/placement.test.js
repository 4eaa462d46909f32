import { expect, test } from '@jest/globals';
import { fasterCaches } from '../../../src/cache/placement.js';
import { loadSettings } from '../../../src/go/settings.js';

const WINDOWS = { goos: 'windows', goarch: 'amd64' };

test.each([
  ['D:\\t', {}, { GOCACHE: 'D:\\t\\go-build', GOMODCACHE: 'D:\\t\\go-mod' }],
  ['c:/t', {}, {}],
  ['E:\\t', { GOPATH: 'C:\\p' }, { GOCACHE: 'E:\\t\\go-build' }],
  ['D:\\t', { GOCACHE: 'C:\\c', GOMODCACHE: 'C:\\m' }, {}],
  ['D:\\t', { RUNNER_ENVIRONMENT: 'self-hosted' }, {}],
])('on Windows with RUNNER_TEMP %s and %j, caches move to %j', (temp, placed, moves) => {
  const env = {
    USERPROFILE: 'C:\\U',
    GOENV: 'off',
    RUNNER_ENVIRONMENT: 'github-hosted',
    ...placed,
  };
  const context = { env, settings: loadSettings(env, WINDOWS), host: WINDOWS };
  expect(fasterCaches(context, temp)).toEqual(moves);
});
