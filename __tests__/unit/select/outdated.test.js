import { expect, test } from '@jest/globals';
import { parseToolchain } from '../../../src/go/version.js';
import { assess } from '../../../src/select/outdated.js';

test.each([
  ['go1.24.9', 'go1.25.2'],
  ['go1.25.1', 'go1.25.2'],
  ['go1.25.2', undefined],
  ['go1.26rc1', 'go1.26.0'],
  ['go1.27rc1', undefined],
])('%s is fixed by %s', (name, update) => {
  const releases = ['go1.24.9', 'go1.25.1', 'go1.25.2', 'go1.26.0', 'go1.27rc2'].map(
    parseToolchain,
  );
  expect(assess(parseToolchain(name), releases)?.update.name).toBe(update);
});
