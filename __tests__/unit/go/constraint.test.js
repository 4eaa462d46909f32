import { expect, test } from '@jest/globals';
import { parseConstraint } from '../../../src/go/constraint.js';

test('nesting past the limit is refused', () => {
  expect(parseConstraint(`${'('.repeat(100_000)}a${')'.repeat(100_000)}`)).toBeUndefined();
  expect(parseConstraint(`${'('.repeat(900)}a${')'.repeat(900)}`)).toEqual({ op: 'tag', tag: 'a' });
});
