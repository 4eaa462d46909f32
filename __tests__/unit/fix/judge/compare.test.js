import path from 'node:path';
import { expect, test } from '@jest/globals';
import { compareWithBaseline } from '../../../../src/fix/judge/compare.js';

const ROOT = path.resolve('/r');
const [L, W] = ['linux/amd64', 'windows/amd64'];
const finding = (targets, analyzer = 'any') => ({
  file: path.join(ROOT, 'a.go'),
  analyzer,
  targets,
});
const entry = (count, seenBy, analyzer = 'any') => ({ file: 'a.go', analyzer, count, seenBy });
const checked =
  (targets, wholePackage = false) =>
  () => ({ targets, wholePackage });

test.each([
  // The baseline, the targets of each finding, what the run saw, and the new baseline.
  ['a new finding', [], [[L, W]], checked([L, W]), [entry(1, [L, W])]],
  ['findings of two targets', [], [[L], [W]], checked([L, W]), [entry(2, [`${L} ${W}`])]],
  ['gone, as one of its targets can tell', [entry(1, [L, W])], [], checked([W]), []],
  ['gone, for another target', [entry(1, [W])], [], checked([L], true), [entry(1, [W])]],
  [
    'fewer, for one of two targets',
    [entry(2, [`${L} ${W}`])],
    [[L]],
    checked([L]),
    [entry(2, [`${L} ${W}`])],
  ],
  ['fewer, for both', [entry(2, [`${L} ${W}`])], [[L]], checked([L, W]), [entry(1, [L])]],
  ['as many, for another target', [entry(1, [W])], [[L]], checked([L]), [entry(1, [`${L} ${W}`])]],
  ['not looked at', [entry(1, [L])], [], checked([]), [entry(1, [L])]],
  ['in a removed file', [entry(1, [W])], [], () => 'removed', []],
  ['no targets known, part of the package', [entry(2, [])], [[L]], checked([L]), [entry(2, [])]],
  [
    'no targets known, the whole package',
    [entry(2, [])],
    [[L]],
    checked([L], true),
    [entry(1, [L])],
  ],
  ['no targets known, all found', [entry(1, [])], [[L]], checked([L]), [entry(1, [L])]],
])('%s', (_, entries, found, coverageOf, current) => {
  const findings = found.map((targets) => finding(targets));
  expect(compareWithBaseline(findings, { entries, root: ROOT, coverageOf }).updated).toEqual(
    current,
  );
});

test.each([
  ['its renaming', 'waitgroupgo', 'waitgroup'],
  ['having had no name', 'fix', 'any'],
])("an analyzer's count survives %s", (_, stored, reported) => {
  const comparison = compareWithBaseline([finding([L], reported)], {
    entries: [entry(1, [], stored)],
    root: ROOT,
    coverageOf: checked([L]),
  });
  expect(comparison).toMatchObject({ excess: [], rose: [], fell: [], mayHaveFallen: [] });
});
