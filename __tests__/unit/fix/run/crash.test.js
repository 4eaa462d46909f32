import { expect, test } from '@jest/globals';
import { findCrashing } from '../../../../src/fix/run/crash.js';

const ALL = [
  'any',
  'forvar',
  'inline',
  'minmax',
  'newexpr',
  'rangeint',
  'slicessort',
  'stringscut',
];

test.each([
  ['that the stack names', ['newexpr'], 'newexpr', ['newexpr'], 2],
  ['that the stack does not name', ['slicessort'], 'modernize', ['slicessort'], 7],
  ['although the stack names another', ['any'], 'inline', ['any'], 8],
  ['and a second one', ['any', 'minmax'], 'minmax', ['minmax', 'any'], 8],
  ['or none, if the crash does not come back', [], 'any', [], 2],
  ['or none, if they all crash', ALL, undefined, [], 8],
])('trying finds the analyzer %s', async (_, crashing, hint, found, tries) => {
  let tried = 0;
  const crashes = async (names) => ++tried && names.some((name) => crashing.includes(name));
  expect([await findCrashing(ALL, hint, crashes), tried]).toEqual([found, tries]);
});
