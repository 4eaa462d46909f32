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
const sight =
  (targets, wholePackage = false) =>
  () => ({ targets, wholePackage });

test.each([
  // The baseline, the targets of each finding, what the run saw, and the new baseline.
  ['a new finding', [], [[L, W]], sight([L, W]), [entry(1, [L, W])]],
  ['findings of two targets', [], [[L], [W]], sight([L, W]), [entry(2, [`${L} ${W}`])]],
  ['gone, as one of its targets can tell', [entry(1, [L, W])], [], sight([W]), []],
  ['gone, for another target', [entry(1, [W])], [], sight([L], true), [entry(1, [W])]],
  [
    'fewer, for one of two targets',
    [entry(2, [`${L} ${W}`])],
    [[L]],
    sight([L]),
    [entry(2, [`${L} ${W}`])],
  ],
  ['fewer, for both', [entry(2, [`${L} ${W}`])], [[L]], sight([L, W]), [entry(1, [L])]],
  ['as many, for another target', [entry(1, [W])], [[L]], sight([L]), [entry(1, [`${L} ${W}`])]],
  ['not looked at', [entry(1, [L])], [], sight([]), [entry(1, [L])]],
  ['in a removed file', [entry(1, [W])], [], () => 'removed', []],
  ['no targets known, part of the package', [entry(2, [])], [[L]], sight([L]), [entry(2, [])]],
  ['no targets known, the whole package', [entry(2, [])], [[L]], sight([L], true), [entry(1, [L])]],
  ['no targets known, all found', [entry(1, [])], [[L]], sight([L]), [entry(1, [L])]],
])('%s', (_, baseline, found, sightOf, current) => {
  const findings = found.map((targets) => finding(targets));
  expect(compareWithBaseline(findings, baseline, ROOT, sightOf).current).toEqual(current);
});

test.each([
  ['its renaming', 'waitgroupgo', 'waitgroup'],
  ['having had no name', 'fix', 'any'],
])("an analyzer's count survives %s", (_, stored, reported) => {
  const comparison = compareWithBaseline(
    [finding([L], reported)],
    [entry(1, [], stored)],
    ROOT,
    sight([L]),
  );
  expect(comparison).toMatchObject({ excess: [], rose: [], fell: [], kept: [] });
});
