import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { inBatches, patternsFor } from '../../../src/go/patterns.js';
import { forAll } from '../../support/property.js';

const patterns = (wanted, unwanted) => {
  const at = (name) => path.resolve('/m', name);
  return patternsFor(at('.'), wanted.map(at), unwanted.map(at));
};

test.each([
  [['a'], [], ['./...']],
  [[], [], []],
  [['a', 'a/b', 'c/d'], ['c'], ['./a/...', './c/d']],
  [['.', 'a', 'a/b'], ['a/c'], ['.', './a', './a/b']],
])('%j without %j is %j', (wanted, unwanted, expected) => {
  expect(patterns(wanted, unwanted)).toEqual(expected);
});

test('patterns match the wanted directories and no unwanted one', () => {
  const dir = fc
    .array(fc.constantFrom('a', 'b', 'ab'), { maxLength: 3 })
    .map((names) => ['.', ...names].join('/'));
  return forAll(fc.tuple(fc.uniqueArray(dir), fc.nat(10)), 500, ([dirs, n]) => {
    const list = patterns(dirs.slice(0, n), dirs.slice(n));
    const matches = (name) =>
      list.some((p) => p === name || (p.endsWith('...') && `${name}/`.startsWith(p.slice(0, -3))));
    expect(dirs.filter(matches)).toEqual(dirs.slice(0, n));
  });
});

test("each batch fits on Windows' command line", () => {
  const all = Array.from({ length: 5000 }, (_, i) => `./internal/package${i}`);
  const batches = inBatches(all);
  expect(batches.flat()).toEqual(all);
  expect(batches.filter((batch) => batch.join(' ').length > 25_000)).toEqual([]);
});
