import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { adoptBuilds, buildsToSave } from '../../src/cache/build.js';
import { buildPrefix, toolchainPrefix } from '../../src/cache/keys.js';
import { adoptModules, hasModules, modulesToSave, sealModules } from '../../src/cache/modules.js';
import { cachePolicy } from '../../src/cache/policy.js';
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
    ...variants.map((v) => buildPrefix({ ...base, ...v })),
    toolchainPrefix('go1.26.1'),
  ];
  for (const prefix of prefixes) {
    expect(prefix).toMatch(/^[a-z\d._-]+$/);
    expect(prefixes.filter((other) => other.startsWith(prefix))).toHaveLength(1);
  }
});

test('toolchains are neither restored with modules, nor saved, nor count as filling the cache', () => {
  const toolchain = 'golang.org/toolchain/@v/v0.0.1-go1.25.0.linux-amd64.zip';
  const dir = writeFiles(scratch(), { [`cache/download/${toolchain}`]: '' });
  expect(hasModules(dir)).toBe(false);
  const entry = writeFiles(scratch(), {
    [toolchain.replace('25', '26')]: '',
    'golang.org/x/a/@v/v1.0.0.zip': '',
  });
  sealModules(entry);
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

test('a new action keeps the old output that it names, and a test result alone is no news', () => {
  const file = (digit, kind) => `${digit}${digit}/${digit.repeat(64)}-${kind}`;
  const action = (digit, output) => ({
    [file(digit, 'a')]: `v1 ${digit.repeat(64)} ${output.repeat(64)} 0 0\n`,
  });
  const [dir, start] = [scratch(), Date.now()];
  const entry = writeFiles(scratch(), {
    ...action('1', '2'),
    [file('2', 'd')]: '',
    ...action('3', '4'),
    [file('4', 'd')]: '',
  });
  fs.utimesSync(path.join(entry, file('2', 'd')), 0, 0);
  const restored = new Set(adoptBuilds(entry, dir, start));

  writeFiles(dir, { ...action('5', '6'), [file('6', 'd')]: 'PASS\nok  \tp\t0.1s\n' });
  expect(buildsToSave(dir, restored, start)).toBeUndefined();
  writeFiles(dir, { ...action('7', '2'), ...action('8', '9'), [`${file('9', 'd')}/tool`]: '' });
  expect(buildsToSave(dir, restored, start).sort()).toEqual([
    file('2', 'd'),
    file('5', 'a'),
    file('6', 'd'),
    file('7', 'a'),
    file('8', 'a'),
    `${file('9', 'd')}/tool`,
  ]);
});
