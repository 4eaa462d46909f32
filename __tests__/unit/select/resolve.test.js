import { expect, test } from '@jest/globals';
import { parseToolchain } from '../../../src/go/version.js';
import { resolve } from '../../../src/select/resolve.js';
import { parseSpec } from '../../../src/select/spec.js';

test.each([
  ['go1.27.3 go1.28rc1 go1.28rc2 go1.26.8', 'go1.28rc2'],
  ['go1.27rc2 go1.27.0 go1.27.3', 'go1.27.3'],
  ['go1.27.3 go1.28beta1 go1.27.4-corp', 'go1.27.3'],
])('of %s, next is %s', async (names, expected) => {
  const catalog = { releases: async () => names.split(' ').map(parseToolchain) };
  const { toolchain } = await resolve(parseSpec('Next', 'go-version'), false, catalog);
  expect(toolchain.name).toBe(expected);
});
