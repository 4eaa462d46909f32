import { expect, test } from '@jest/globals';
import { buildPrefixes, toolchainPrefix } from '../../../src/cache/keys.js';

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
