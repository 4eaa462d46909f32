import { expect, test } from '@jest/globals';
import { buildPrefixes, toolchainPrefix } from '../../src/cache/keys.js';
import { adoptModules, hasModules, modulesToSave } from '../../src/cache/modules.js';
import { cachePolicy } from '../../src/cache/policy.js';
import { seal } from '../../src/cache/manifest.js';
import { scratch, writeFiles } from '../support/fixtures.js';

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

test('keys are plain, and no series is the start of another', () => {
  const linux = { goos: 'linux', goarch: 'amd64' };
  const base = {
    system: 'linux_glibc',
    host: linux,
    toolchain: 'go1.26.1',
    target: linux,
    scope: ['A, b'],
  };
  const variants = [
    {},
    { system: 'linux_musl' },
    { toolchain: 'go1.26.10' },
    { toolchain: 'go1.26.1-X' },
    { target: { ...linux, goarch: 'arm' } },
    { scope: ['a'] },
  ];
  const prefixes = [
    ...variants
      .map((v) => buildPrefixes({ ...base, ...v }))
      .flatMap((series) => [series.base, series.recent]),
    toolchainPrefix('go1.26.1'),
  ];
  for (const prefix of prefixes) {
    expect(prefix).toMatch(/^[a-z\d._-]+$/);
    expect(prefixes.filter((other) => other.startsWith(prefix))).toHaveLength(1);
  }
  // A job may borrow a base that differs in its scope, and in nothing else.
  expect(prefixes.filter((prefix) => prefix.startsWith(buildPrefixes(base).anyBase))).toEqual([
    buildPrefixes(base).base,
    buildPrefixes({ ...base, scope: ['a'] }).base,
  ]);
});

test('toolchains are neither restored with modules, nor saved, nor count as filling the cache', () => {
  const toolchain = 'golang.org/toolchain/@v/v0.0.1-go1.25.0.linux-amd64.zip';
  const dir = writeFiles(scratch(), { [`cache/download/${toolchain}`]: '' });
  expect(hasModules(dir)).toBe(false);
  const entry = writeFiles(scratch(), {
    [toolchain.replace('25', '26')]: '',
    'golang.org/x/a/@v/v1.0.0.zip': '',
  });
  seal(entry);
  expect(adoptModules(entry, dir)).toEqual(['golang.org/x/a/@v/v1.0.0.zip']);
  writeFiles(dir, {
    'cache/download/a.b/@v/v1.0.0.lock': '',
    'cache/download/a.b/@v/v1.0.0.zip123.tmp': '',
  });
  expect([hasModules(dir), modulesToSave(dir, new Set(), false, [])]).toEqual([
    true,
    ['golang.org/x/a/@v/v1.0.0.zip'],
  ]);
});
