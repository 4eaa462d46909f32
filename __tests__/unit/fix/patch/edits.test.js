import { expect, test } from '@jest/globals';
import { mergeFixes } from '../../../../src/fix/patch/edits.js';

test('fixes merge unless they overlap, and a shared import is added once', () => {
  const fix = (analyzer, ...edits) => ({
    analyzer,
    edits: edits.map(([start, end, text]) => ({ file: 'f', start, end, text })),
  });
  const { merged, clashes } = mergeFixes([
    fix('a', [5, 5, 'slices'], [10, 20, 'A']),
    fix('b', [5, 5, 'maps'], [20, 30, 'B']),
    fix('c', [5, 5, 'slices'], [40, 50, 'C']),
    fix('d', [5, 5, 'cmp'], [12, 14, 'D']),
    fix('e', [45, 45, 'E']),
  ]);
  expect(merged.get('f').map(({ text }) => text)).toEqual(['slices', 'maps', 'A', 'B', 'C']);
  expect(clashes).toEqual([
    ['a', 'd'],
    ['c', 'e'],
  ]);
});
