import { expect, test } from '@jest/globals';
import { parseToolchain } from '../../../../src/go/version.js';
import { defaultFixToolchain } from '../../../../src/fix/plan/toolchain.js';

test.each([
  ['go1.18', 'go1.26.8'],
  ['go1.26.0', 'go1.26.8'],
  ['go1.26.12', 'go1.26.12'],
  ['go1.27rc1', 'go1.27.3'],
  ['go1.28.0', 'go1.28.0'],
])('a module on %s is checked by %s', (own, name) => {
  expect(defaultFixToolchain(parseToolchain(own)).name).toBe(name);
});
