import { expect, test } from '@jest/globals';
import { parseToolchain } from '../../../src/go/version.js';
import { whyOutdated, checkOutdatedOffline } from '../../../src/select/outdated.js';
import { PINNED } from '../../support/pins.js';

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
  expect(whyOutdated(parseToolchain(name), releases)?.update.name).toBe(update);
});

const [PREVIOUS, NEWEST] = PINNED.slice(-2);
const family = (name) => name.replace(/\.\d+$/, '');
const ask = (name) => `Ask for ${name.slice(2)} instead.`;

test.each([
  ['go1.23.0', `is out of support. ${ask(PREVIOUS)}`],
  ['go1.25', `is out of support. ${ask(PREVIOUS)}`],
  [`${family(PREVIOUS)}.0`, `has a later patch, ${PREVIOUS}. ${ask(PREVIOUS)}`],
  [`${family(NEWEST)}rc1`, `has a later patch, ${NEWEST}. ${ask(NEWEST)}`],
  [PREVIOUS, undefined],
  [NEWEST, undefined],
  [family(PREVIOUS), undefined],
  [`${family(PREVIOUS)}.99`, undefined],
  ['go1.99.0', undefined],
])('by the pinned releases, %s: %s', (name, fault) => {
  expect(checkOutdatedOffline(parseToolchain(name), undefined)?.message).toBe(
    fault && `${name} ${fault}`,
  );
});

test('a list with one family still shows that a Go two before it is out of support', () => {
  const update = (name) =>
    whyOutdated(parseToolchain(name), [parseToolchain('go1.25.2')])?.update.name;
  expect(['go1.23.0', 'go1.24.0'].map(update)).toEqual(['go1.25.2', undefined]);
});
