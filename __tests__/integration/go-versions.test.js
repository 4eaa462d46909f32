import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { compare, parseToolchain } from '../../src/go/version.js';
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
