import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { smallestCover } from '../../../src/go/ports.js';
import { forAll } from '../../support/property.js';

test('a cover is complete, and no smaller one exists', () =>
  forAll(
    fc.array(fc.uniqueArray(fc.nat(7), { minLength: 1, maxLength: 4 }), { maxLength: 12 }),
    200,
    (sets) => {
      const covers = (picks) => sets.every((set) => set.some((n) => picks.includes(n)));
      const subsets = Array.from({ length: 256 }, (_, bits) =>
        [0, 1, 2, 3, 4, 5, 6, 7].filter((n) => (bits >> n) & 1),
      );
      const cover = smallestCover(sets);
      expect([covers(cover), cover.length]).toEqual([
        true,
        Math.min(...subsets.filter(covers).map((s) => s.length)),
      ]);
    },
  ));
