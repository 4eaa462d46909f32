import { expect, test } from '@jest/globals';
import { applyCorrections } from '../../../../src/fix/patch/corrections.js';
import { goFile } from '../../../support/findings.js';

const { finding, sources } = goFile(
  'package p\n\nfunc f() {\n\ta := one(s)\n\tb := two(s)\n}\n\nfunc g() {\n\tc := six(s)\n}\n',
);

/** What becomes of each of go fix's findings: the text of its edits, or why it is withheld. */
function corrected(findings, current, asked = findings) {
  const answer = { asked, unconfirmed: [], current, notes: [] };
  const { kept, withheld } = applyCorrections(
    { kept: findings, withheld: [], notes: [] },
    answer,
    sources,
    (_, line) => (line < 8 ? 'f' : 'g'),
  );
  return [
    ...kept.map(({ edits }) => edits.map(({ text }) => text).join('+')),
    ...withheld.map(({ reason }) => reason),
  ];
}

const old = finding('waitgroup', ['a := one(s)', 'ok0 := cut(s)']);

test.each([
  ['is gone', [], 'corrected'],
  ['is made by another analyzer', [['x', ['a := one(s)', 'ok0 := cut(s)']]], 'corrected'],
  ['is made on another line', [['waitgroupgo', ['b := two', 'ok0 := cut']]], 'corrected'],
  [
    'is split in another way',
    [['waitgroupgo', ['a :=', 'ok0:='], ['one', 'cut']]],
    'ok0 := cut(s)',
  ],
  ['misses a clash of names', [['waitgroupgo', ['a := one(s)', 'ok := cut(s)']]], 'ok0 := cut(s)'],
  ['sees another clash', [['waitgroupgo', ['a := one(s)', 'ok1 := cut(s)']]], 'ok1 := cut(s)'],
  [
    'misses a clash, and gives other code',
    [['waitgroupgo', ['a := one(s)', 'ok := cut(t)']]],
    'corrected',
  ],
  ['gives other code', [['waitgroupgo', ['one(s)', 'cut(t)']]], 'cut(t)'],
])('a fix that in the current analyzers %s', (_, current, result) => {
  const now = current.map((args) => finding(...args));
  expect(corrected([old], now)).toEqual([result]);
});

test('a fix that was not asked about stays', () => {
  expect(corrected([old], [], [])).toEqual(['ok0 := cut(s)']);
});

test('old and new fixes are not mixed in one function', () => {
  const fixes = (...names) =>
    ['a :=', 'b :=', 'c :='].map((at, i) => finding('cut', [at, names[i]]));
  expect(corrected(fixes('ok0', 'x', 'ok0'), fixes('ok', 'x0', 'ok'))).toEqual([
    'x0',
    'ok0',
    'corrected',
  ]);
});

test('one current fix answers for one old fix', () => {
  const [outer, inner] = [finding('inline', ['one(s)', '1']), finding('inline', ['s)', '2)'])];
  expect(corrected([{ ...inner, key: 'inner' }, outer], [outer])).toEqual(['1', 'corrected']);
});
