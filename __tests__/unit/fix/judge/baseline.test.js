import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../../../src/base/error.js';
import { formatBaseline, parseBaseline } from '../../../../src/fix/judge/baseline.js';
import { damaged, forAll, resultOrRefusal } from '../../../support/property.js';

/** Users have committed files like this one. Every later release has to read it. */
const VERSION_1 = `{
  "version": 1,
  "findings": {
    "a.go": {
      "any": 2,
      "waitgroupgo": 1
    },
    "a/b.go": {
      "rangeint": 3
    }
  }
}
`;
const ALLOWANCES = [
  { file: 'a.go', analyzer: 'any', count: 2, seenBy: [] },
  { file: 'a.go', analyzer: 'waitgroupgo', count: 1, seenBy: [] },
  { file: 'a/b.go', analyzer: 'rangeint', count: 3, seenBy: [] },
];

test.each([
  ['as written', Buffer.from(VERSION_1)],
  [
    'with a mark, CRLF and tabs',
    Buffer.from(`\uFEFF\r\n${VERSION_1.replaceAll('\n', '\r\n').replaceAll('  ', '\t')}`),
  ],
  ['with a trailing comma', Buffer.from(VERSION_1.replace('3', '3,'))],
  ['as UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le')],
  ['with comments', Buffer.from(`// Ours.\n${VERSION_1.replace('2,', '2, /* "soon" */')}`)],
])('version 1 reads %s', (_, bytes) => {
  expect(parseBaseline(bytes, 'b.json')).toEqual(ALLOWANCES);
});

test('it is written sorted', () => {
  expect(formatBaseline(ALLOWANCES.toReversed())).toBe(VERSION_1);
});

test.each([
  ['', 'it is empty'],
  ['[]', 'needs "version": 1'],
  ['{"version": 2}', 'Update this action'],
  [VERSION_1.replace('2,', '-2,'), 'not a whole number'],
  [VERSION_1.replace('2,', '"2",'), 'not a whole number'],
  [`<<<<<<< HEAD\n${VERSION_1}`, 'merge conflict'],
])('%j is refused', (text, message) => {
  expect(() => parseBaseline(Buffer.from(text), 'b.json')).toThrow(message);
});

test('any damage gives whole counts or a clear error', () =>
  forAll(damaged(Buffer.from(VERSION_1)), 300, async (bytes) => {
    const result = await resultOrRefusal(() => parseBaseline(bytes, 'b.json'));
    if (result instanceof UserError) expect(result.message).toContain('b.json');
    else expect(result.filter(({ count }) => !Number.isInteger(count) || count < 0)).toEqual([]);
  }));

test('targets survive writing, and leave the counts as the first release reads them', () => {
  const targets = fc.constantFrom([], ['linux/amd64'], ['a/b', 'c/d'], ['a/b c/d']);
  return forAll(fc.tuple(targets, targets, targets), 50, (lists) => {
    const allowances = ALLOWANCES.map((entry, i) => ({ ...entry, seenBy: lists[i] }));
    const text = formatBaseline(allowances);
    expect(parseBaseline(Buffer.from(text), 'b.json')).toEqual(allowances);
    expect({ ...JSON.parse(text), targets: undefined }).toEqual(JSON.parse(VERSION_1));
  });
});
