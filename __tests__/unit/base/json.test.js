import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseJson } from '../../../src/base/json.js';
import { forAll, soup } from '../../support/property.js';

test('only nesting counts towards the limit, whatever strings hold', async () => {
  const text = soup(['['.repeat(60), ']'.repeat(60), '{', '}', '"', '\\']);
  await forAll(fc.tuple(text, fc.integer({ min: 98, max: 103 })), 200, ([inner, depth]) => {
    const json = `[${JSON.stringify(inner)},${'['.repeat(depth - 1)}${']'.repeat(depth)}`;
    if (depth <= 100) expect(parseJson(json)).toEqual(JSON.parse(json));
    else expect(() => parseJson(json)).toThrow('limit of 100 levels');
  });
});
