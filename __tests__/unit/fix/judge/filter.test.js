import path from 'node:path';
import { expect, test } from '@jest/globals';
import { followRenames } from '../../../../src/fix/judge/baseline.js';
import { raisedCounts } from '../../../../src/fix/judge/compare.js';
import { applyRules } from '../../../../src/fix/judge/filter.js';

const root = path.resolve('/r');
const entry = (file, count) => ({ file, analyzer: 'rangeint', count, seenBy: [] });
const [one, two] = [1, 2].map((line) => ({
  ...{ key: line, file: path.join(root, 'a.go'), line, endLine: line },
  ...{ analyzer: 'rangeint', targets: ['linux/amd64'] },
}));
const baseline = (count) => ({
  entries: [entry('a.go', count)],
  root,
  coverageOf: () => ({ targets: ['linux/amd64'], wholePackage: true }),
});
const onlyNew = { isNew: (_, line) => line === 2 };

test.each([
  // The rules, why line 2 is withheld, the lines that count, and how many are tolerated and old.
  ['no rules', {}, '', [1, 2], 0, 0],
  ['a withheld fix', {}, 'corrected', [1], 0, 0],
  ['only new lines', { onlyNew }, '', [2], 0, 1],
  ['within the baseline', { baseline: baseline(2) }, '', [], 2, 0],
  ['above it', { baseline: baseline(1) }, '', [1, 2], 0, 0],
  ['above it, on new lines', { baseline: baseline(1), onlyNew }, '', [2], 0, 1],
  ['above it by a fix that does not compile', { baseline: baseline(1) }, 'compile', [], 1, 0],
  ['above it with a corrected fix in the count', { baseline: baseline(1) }, 'corrected', [1], 0, 0],
])('%s', (_, rules, reason, lines, tolerated, onOldLines) => {
  const filtered = applyRules([one, two], rules, {
    withheld: reason ? [{ finding: two, reason }] : [],
    noOps: [],
  });
  expect(filtered.findings.map(({ line }) => line)).toEqual(lines);
  expect(filtered).toMatchObject({ tolerated, onOldLines });
});

test('a count moves with its file, unless the new name has one', () => {
  const renames = new Map([
    ['a.go', 'x.go'],
    ['b.go', 'c.go'],
  ]);
  expect(followRenames([entry('a.go', 1), entry('b.go', 2), entry('c.go', 3)], renames)).toEqual([
    entry('x.go', 1),
    entry('b.go', 2),
    entry('c.go', 3),
  ]);
});

test('a higher count and a new one are raised, and a lower one is not', () => {
  const before = [entry('a.go', 1), entry('b.go', 2)];
  expect(
    raisedCounts(before, [entry('a.go', 2), entry('b.go', 1), entry('c.go', 1)]),
  ).toMatchObject([
    { file: 'a.go', count: 1, now: 2 },
    { file: 'c.go', count: 0, now: 1 },
  ]);
});
