import { expect, test } from '@jest/globals';
import { ignoredBy } from '../../../../src/fix/judge/ignore.js';

/** The lines from 1 to 6 that some comments turn an analyzer off at. */
function ignoredLines(comments, analyzer = 'rangeint') {
  const ignored = ignoredBy(comments);
  return [1, 2, 3, 4, 5, 6].filter((line) => ignored(line, analyzer));
}

const comment = (text, firstLine = 2, lastLine = 4) => ({ text, firstLine, lastLine, nodeLine: 3 });

test.each([
  ['//nolint', true],
  ['//nolint // why', true],
  ['// nolint', true],
  ['//nolint:all', true],
  ['//nolint:modernize', true],
  ['//nolint:errcheck, Modernize // why', true],
  ['//nolint:errcheck,all', true],
  ['//nolint:errcheck', false],
  ['//nolint:errcheck // not,modernize', false],
  ['//nolint:modernize why', false],
  ['//nolint:rangeint', false],
  ['//nolint:govet', false],
  ['//nolintlint', false],
  ['// see //nolint', false],
  ['/* nolint */', false],
])('%s covers its lines: %s', (text, counts) => {
  expect(ignoredLines([comment(text)])).toEqual(counts ? [2, 3, 4] : []);
});

test.each(['hostport', 'inline', 'buildtag'])('//nolint:govet covers %s', (analyzer) => {
  expect(ignoredLines([comment('//nolint:govet')], analyzer)).toEqual([2, 3, 4]);
});

test('a //nolint reaches past one inside it', () => {
  const comments = [comment('//nolint', 1, 5), comment('//nolint', 3, 3)];
  expect(ignoredLines(comments)).toEqual([1, 2, 3, 4, 5]);
});

test.each([
  ['//lint:ignore rangeint why', [3]],
  ['//lint:ignore SA1019,RangeInt why not', [3]],
  ['//lint:ignore range* why', [3]],
  ['//lint:ignore [q-s]ange?nt why', [3]],
  ['//lint:ignore * why', [3]],
  ['//lint:ignore R* why', []],
  ['//lint:ignore rangeint', []],
  ['//lint:ignore range why', []],
  ['//lint:ignore any, rangeint why', []],
  ['//lint:ignore !any,[,(rangeint) why', []],
  ['// lint:ignore rangeint why', []],
  ['//lint:ignored rangeint why', []],
  ['//lint:file-ignore any,rangeint why', [1, 2, 3, 4, 5, 6]],
  ['//lint:file-ignore rangeint', []],
  ['//lint:file-ignore any why', []],
])('%s covers %j', (text, lines) => {
  expect(ignoredLines([comment(text)])).toEqual(lines);
});
