import { expect, test } from '@jest/globals';
import {
  compareWithBaseline,
  formatBaseline,
  parseBaseline,
} from '../../../../src/fix/judge/baseline.js';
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
  { file: 'a.go', analyzer: 'any', count: 2 },
  { file: 'a.go', analyzer: 'waitgroupgo', count: 1 },
  { file: 'a/b.go', analyzer: 'rangeint', count: 3 },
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

test('any damage gives counts or a clear error', () =>
  forAll(damaged(Buffer.from(VERSION_1)), 300, async (bytes) => {
    expect(await resultOrRefusal(() => parseBaseline(bytes, 'b.json'))).toBeDefined();
  }));

test("an analyzer's count survives its renaming", () => {
  const findings = [{ file: '/r/a.go', analyzer: 'waitgroup' }];
  expect(compareWithBaseline(findings, ALLOWANCES, '/r', () => false)).toMatchObject({
    excess: [],
    rose: [],
    fell: [],
  });
});
