import { expect, test } from '@jest/globals';
import { headLine, placeDiff, parseDiff } from '../../../src/git/hunks.js';
import { forAll, soup } from '../../support/property.js';

const PATCH =
  '@@ -1,2 +1,3 @@\n a\n+new\n b\n@@ -9,2 +10,2 @@ func\n y\n-old\n+newer\n\\ No newline at end of file';
const parseHunks = (patch) => parseDiff(patch)?.[0]?.hunks ?? [];
const lines = (text) => text.split(' ').map((line) => `${line}\r\n`);

test('hunks are found where the base has moved them', () => {
  const laid = placeDiff(parseHunks(PATCH), lines('0 0 a new b 1 2 3 y newer'));
  expect([...laid.changed]).toEqual([4, 10]);
  expect([4, 6, 10].map((line) => headLine(laid, line))).toEqual([2, 4, 11]);
});

test('a hunk whose context the base changed still marks its lines, but takes no suggestion', () => {
  expect(placeDiff(parseHunks(PATCH), lines('A new b'))).toEqual({
    changed: new Set([2]),
    spans: [],
  });
});

test('any patch gives lines within the file', () =>
  forAll(
    soup(['@@ -1 +2 @@\n', '@@ -1,0 +0,0 @@\n', '+a\n', ' a\n', '-a\n', ' b\n', '\n']),
    300,
    (patch) => {
      const { changed } = placeDiff(parseHunks(patch), lines('a b a a'));
      expect([...changed].filter((line) => !(line >= 1 && line <= 4))).toEqual([]);
    },
  ));
