import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseJson } from '../../../src/base/json.js';
import { forAll, soup } from '../../support/property.js';

test('brackets in strings do not count as nesting', async () => {
  const text = soup(['['.repeat(60), ']'.repeat(60), '{', '}', '"', '\\']);
  await forAll(fc.tuple(text, fc.integer({ min: 98, max: 103 })), 200, ([inner, depth]) => {
    const json = `[${JSON.stringify(inner)},${'['.repeat(depth - 1)}${']'.repeat(depth)}`;
    if (depth <= 100) expect(parseJson(json)).toEqual(JSON.parse(json));
    else expect(() => parseJson(json)).toThrow('limit of 100 levels');
  });
});

test.each(['["[', '["\\', '["a\\"]'])('%s, whose string never ends, is not JSON', (text) => {
  expect(() => parseJson(text)).toThrow(SyntaxError);
});

test('texts that are kept together share the limit on values', () => {
  const half = JSON.stringify(Array(500_000).fill(','));
  const count = { values: 0 };
  expect([parseJson(half, count).length, parseJson(half, count).length]).toEqual([5e5, 5e5]);
  expect(() => parseJson('[0]', count)).toThrow('limit of 1,000,000');
  expect(parseJson('[0]')).toEqual([0]);
});
