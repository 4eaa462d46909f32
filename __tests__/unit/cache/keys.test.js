import { expect, test } from '@jest/globals';
import * as keys from '../../../src/cache/keys.js';

const LINUX = { goos: 'linux', goarch: 'amd64' };
const JOB = {
  system: 'linux_glibc',
  host: LINUX,
  toolchain: 'go/go1.26.1',
  target: LINUX,
  scope: ['A,\n  b'],
};
const keyOf = (changes) => keys.buildKey({ ...JOB, ...changes });

test('keys are plain, and no prefix is the start of another', () => {
  const variants = [
    {},
    { system: 'linux_musl' },
    { toolchain: 'go/go1.26.10' },
    { toolchain: 'go/go1.26.1-X' },
    { target: { ...LINUX, goarch: 'arm' } },
    { scope: ['a'] },
  ];
  const shared = variants
    .slice(0, -1)
    .map((changes) => keys.layerPrefixes('build', keyOf(changes)));
  const modules = keys.layerPrefixes('modules', keys.moduleKey('.', new Map()));
  const prefixes = [
    ...[...variants.map(keyOf), keys.toolchainKey('go1.26.1')].map(keys.prefixOf),
    ...[...shared, modules].flatMap(({ base, index }) => [base, index]),
  ];
  for (const prefix of prefixes) {
    expect(prefix).toMatch(/^[a-z\d._-]+$/);
    expect(prefixes.filter((other) => other.startsWith(prefix))).toHaveLength(1);
  }
});

test.each([
  [{ scope: ['other'] }, 'scope'],
  [{ toolchain: 'go/go1.25.3' }, 'toolchain (go1.25.3, not go1.26.1)'],
  [{ toolchain: 'go-mirror/go1.26.1' }, 'toolchain (go_mirror_go1.26.1, not go1.26.1)'],
  [{ system: 'darwin24', scope: [] }, 'system (darwin24, not linux_glibc), scope'],
  [{ target: { goos: 'js', goarch: 'wasm' } }, 'GOOS (js, not linux), GOARCH (wasm, not amd64)'],
])('an entry saved with %j differs in %s', (changes, parts) => {
  const found = `${keys.prefixOf(keyOf(changes))}0123456789abcdef-pr`;
  expect(keys.describeDifference(keyOf(), found)).toBe(`the nearest entry differs in ${parts}`);
});

test('a key is described by what went into it, one line for each part', () => {
  expect(keys.describeKey(keyOf())).toEqual([
    expect.stringMatching(
      /^gotoolchain1-recent-v4-linux_glibc-amd64-go_go1.26.1-linux-amd64-\w{16}-$/,
    ),
    '  system: linux_glibc',
    '  architecture: amd64',
    '  toolchain: go/go1.26.1',
    '  GOOS: linux',
    '  GOARCH: amd64',
    '  scope: A, b',
  ]);
});

test.each([
  [[], undefined],
  [['base-1'], undefined],
  [['base-1', '2-3-pr'], 'cold'],
])("a recent entry's key gives back its bases %j and its mark %s", (bases, mark) => {
  const key = keys.recentKey(`${keys.prefixOf(keyOf())}4-pr`, bases, mark);
  const parsed = keys.parseRecentKey(keys.layerPrefixes('build', keyOf()), key);
  expect(parsed).toEqual({ name: expect.stringMatching(/^\w{16}-4-pr$/), bases, mark });
});
