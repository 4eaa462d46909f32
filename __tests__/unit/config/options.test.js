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

test.each([
  [{}, ['fix-targets', 'fix-unsafe']],
  [{ upgrade: 'stable' }, ['fix-unsafe']],
  [{ 'fix-check': 'off' }, []],
])('with %j, the inputs of the gate that are unused are %j', (others, unused) => {
  const inputs = { 'fix-targets': 'auto', 'fix-tags': 'e2e', 'fix-unsafe': 'true', ...others };
  expect(parseOptions((name) => inputs[name]).unusedInputs).toEqual(unused);
});
