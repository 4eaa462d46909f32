import { expect, test } from '@jest/globals';
import { fasterCaches } from '../../../src/cache/placement.js';
import { goDirs, loadSettings } from '../../../src/go/settings.js';

const WINDOWS = { goos: 'windows', goarch: 'amd64' };
const dirsOf = (env, host) => goDirs(loadSettings({ GOENV: 'off', ...env }, host), env, host);

test.each([
  ['D:\\t', {}, { GOCACHE: 'D:\\t\\go-build', GOMODCACHE: 'D:\\t\\go-mod' }],
  ['c:/t', {}, {}],
  ['E:\\t', { GOPATH: 'C:\\p' }, { GOCACHE: 'E:\\t\\go-build' }],
  ['D:\\t', { GOCACHE: 'C:\\c', GOMODCACHE: 'C:\\m' }, {}],
])('on Windows with RUNNER_TEMP %s and %j, caches move to %j', (temp, placed, moves) => {
  const env = { USERPROFILE: 'C:\\U', GOENV: 'off', ...placed };
  expect(fasterCaches(dirsOf(env, WINDOWS), loadSettings(env, WINDOWS), temp, WINDOWS)).toEqual(
    moves,
  );
});
