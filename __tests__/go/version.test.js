import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseVersionLine } from '../../src/go/goroot.js';
import {
  compare,
  fromSemver,
  parseToolchain,
  release,
  toSemver,
  version,
} from '../../src/go/version.js';
import { oracle, sample, soup } from '../support/property.js';

test('validity and order agree with go/version', () => {
  const number = fc.constantFrom(
    '0',
    '1',
    '2',
    '9',
    '20',
    '21',
    '22',
    '01',
    '99999999999999999999',
  );
  const tail = fc.constantFrom(
    '',
    '',
    '.0',
    '.1',
    '.10',
    'rc1',
    'rc10',
    'rc2',
    'beta1',
    'rc',
    '.0rc1',
    '-corp',
    '.3-x.y',
  );
  const name = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(number, tail).map(([minor, rest]) => `go1.${minor}${rest}`) },
    {
      weight: 1,
      arbitrary: soup(['1', '21', '0', '.', '.', 'rc', '-', 'X'], 5).map((text) => `go${text}`),
    },
  );
  // cmd/go, which we follow, differs from go/version on separators within a suffix.
  const pairs = sample(fc.tuple(name, name), 3000).filter(
    (pair) => !/[\s/\\]|\p{Cs}/u.test(pair.join('')),
  );
  const ours = pairs.map((pair) => {
    const [a, b] = pair.map(parseToolchain);
    return [
      pair,
      Boolean(a),
      Boolean(b),
      a && b ? compare(a.version, b.version) : Boolean(a) - Boolean(b),
    ];
  });
  expect(ours).toEqual(oracle('versions', pairs).map((answer, i) => [pairs[i], ...answer]));
});

test.each([
  ['1.24', 'go1.24.0', '1.24.0'],
  ['1.21', 'go1.21.0', '1.21.0'],
  ['1.20', 'go1.20', '1.20.0'],
  ['1.20.0', 'go1.20', '1.20.0'],
  ['1.20.1', 'go1.20.1', '1.20.1'],
  ['1.25rc10', 'go1.25rc10', '1.25.0-rc.10'],
  ['1.19beta1', 'go1.19beta1', '1.19.0-beta.1'],
])('%s is released as %s, and kept under %s', (text, name, folder) => {
  const toolchain = release(version(text));
  expect([toolchain.name, toSemver(toolchain), fromSemver(folder).name]).toEqual([
    name,
    folder,
    name,
  ]);
});

test.each([
  ['go version go1.26.8 X:nocoverageredesign linux/amd64', 'go1.26.8'],
  ['go version go1.26.8-X:jsonv2 linux/amd64', 'go1.26.8'],
  ['go version go1.28-devel_abc Mon Jan 1 linux/amd64', 'go1.28-devel_abc'],
  ['go version devel go1.22-abc linux/amd64', 'go1.22-abc'],
  ['go1.21.0\r\ntime 2023', 'go1.21.0'],
  ['command not found', undefined],
])('%j names %s', (text, name) => {
  expect(parseVersionLine(text)?.name).toBe(name);
});
