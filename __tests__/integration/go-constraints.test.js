import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { impliedRelease, parseConstraint } from '../../src/go/constraint.js';
import { platformName } from '../../src/go/platform.js';
import { coveringPorts, listPorts } from '../../src/go/ports.js';
import { includes, parseHeader } from '../../src/go/source.js';
import { fixtures } from '../support/fixtures.js';
import { GO126, COMPARED } from '../support/pins.js';
import { constraints, oracle, sample, soup } from '../support/property.js';
import { goJob } from '../support/runner.js';

test('expressions agree with go/build/constraint', () => {
  const noise = soup(['a', 'go1.22', '!', '(', ')', '&&', '||', '&', ' ', ','], 8);
  const texts = sample(fc.oneof(constraints, noise), 2000).filter((text) => /^[ -~]*$/.test(text));
  const ours = texts.map((text) => {
    const expr = parseConstraint(text);
    const release = expr && impliedRelease(expr);
    return [text, !expr ? null : release < 0 ? '' : release ? `go1.${release}` : 'go1'];
  });
  expect(ours).toEqual(
    oracle(
      'constraints',
      texts.map((text) => [text]),
    ).map((answer, i) => [texts[i], answer]),
  );
});

test('the files that a target builds agree with go/build', () => {
  const target = fc.constantFrom(
    'linux/amd64',
    'android/arm64',
    'ios/arm64',
    'illumos/amd64',
    'windows/386',
    'js/wasm',
  );
  const name = fc.array(
    fc.constantFrom('_linux', '_darwin', '_arm64', '_test', '_x', '_unix', '.pb'),
    { maxLength: 3 },
  );
  const line = fc.oneof(
    constraints.map((x) => `//go:build ${x}`),
    fc.constantFrom(
      '',
      '',
      '// c',
      '/* c */',
      '/*\n// +build bar\n*/',
      '// +build linux,!foo darwin',
      '//+build !windows',
    ),
  );
  const header = fc
    .tuple(fc.array(line, { maxLength: 4 }), fc.constantFrom('\n', '\r\n'))
    .filter(([lines]) => lines.filter((text) => text.startsWith('//go:')).length < 2)
    .map(([lines, end]) => [...lines, 'package p', ''].join(end));
  const cases = sample(fc.tuple(target, name, header), 2000).map(([t, n, text]) => [
    ...t.split('/'),
    `linux${n.join('')}.go`,
    text,
  ]);
  const ours = cases.map(([goos, goarch, file, text]) =>
    includes({ goos, goarch, release: 26, cgo: false, tags: ['foo'] }, parseHeader(file, text)),
  );
  const theirs = oracle('matches', cases);
  expect(cases.filter((_, i) => ours[i] !== theirs[i])).toEqual([]);
});

test.each(COMPARED)("%s's ports are those of go tool dist list", async (name) => {
  const goroot = fixtures().goroots[name];
  const listed = await (await goJob()).sh(`"${goroot}/bin/go" tool dist list`);
  expect((await listPorts({ goroot }, {})).map(platformName)).toEqual(listed.trim().split('\n'));
});

test.each([
  [['a.go'], []],
  [['a_windows.go', 'a_arm64.go'], ['windows/arm64']],
  [
    ['a_darwin.go', 'a_windows.go', 'a_zos.go', 'a_ios.go'],
    ['windows/amd64', 'darwin/arm64'],
  ],
])('%j need %j besides the default', async (names, others) => {
  const ports = await listPorts({ goroot: fixtures().goroots[GO126] }, {});
  const first = { goos: 'linux', goarch: 'amd64', release: 26, cgo: true, tags: [] };
  const headers = names.map((name) => parseHeader(name, 'package p'));
  expect(coveringPorts(first, ports, headers).map(platformName)).toEqual([
    'linux/amd64',
    ...others,
  ]);
});
