import { expect, test } from '@jest/globals';
import { chooseAnalyzers } from '../../../../src/fix/plan/analyzers.js';

const choose = (list) =>
  chooseAnalyzers(list.split(' '), ['any', 'rangeint', 'waitgroup'], 'go1.26.8', '--analyzers');

test.each([
  ['any', ['-any'], ''],
  ['all any', [], ''],
  ['-waitgroupgo', ['-waitgroup=false'], ''],
  ['any rangeint -any', ['-rangeint'], ''],
  ['any embedlit', ['-any'], '--analyzers: go1.26.8 has no analyzer "embedlit"; skipped.'],
  ['-slicesclip', [], '--analyzers: go1.26.8 has no analyzer "slicesclip"; skipped.'],
  [
    '-rangint',
    [],
    '--analyzers: go1.26.8 has no analyzer "rangint"; skipped. Did you mean rangeint?',
  ],
])('%s gives %j', (list, flags, notice) => {
  const notes = notice ? [{ level: 'notice', message: notice }] : [];
  expect(choose(list)).toMatchObject({ flags, notes });
});

test.each([
  ['rangint', /no analyzer "rangint". Did you mean rangeint\?/],
  ['slicesclip', /no analyzer "slicesclip"/],
  ['any -any', /nothing to run/],
])('%s is an error', (list, message) => {
  expect(() => choose(list)).toThrow(message);
});
