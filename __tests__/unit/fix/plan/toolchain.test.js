import { expect, test } from '@jest/globals';
import { parseToolchain } from '../../../../src/go/version.js';
import { defaultFixToolchain } from '../../../../src/fix/plan/toolchain.js';
import { GO126, GO127 } from '../../../support/pins.js';

test.each([
  ['go1.18', GO126],
  ['go1.26.0', GO126],
  ['go1.26.99', 'go1.26.99'],
  ['go1.27rc1', GO127],
  ['go1.99.0', 'go1.99.0'],
])('a module on %s is checked by %s', (own, name) => {
  expect(defaultFixToolchain(parseToolchain(own)).name).toBe(name);
});
