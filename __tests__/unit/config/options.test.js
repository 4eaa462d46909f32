import { expect, test } from '@jest/globals';
import { parseOptions } from '../../../src/config/options.js';

test('lists split, keywords ignore case, and an empty input is the default', () => {
  const inputs = {
    'fix-check': 'True',
    'fix-tags': ' a,b\n c',
    'fix-exclude': 'a b,c\r\n\r\nd',
    cache: ' ',
  };
  expect(parseOptions((name) => inputs[name])).toMatchObject({
    problemMatcher: true,
    cache: { mode: 'auto' },
    fix: { check: 'fail', tags: ['a', 'b', 'c'], exclude: ['a b,c', 'd'] },
  });
  expect(() => parseOptions(() => 'x'.repeat(70_000))).toThrow('the limit is 65,536');
});
