import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { withholdBroken } from '../../../../src/fix/patch/bisect.js';
import { forAll } from '../../../support/property.js';

/** A fix's edit is a word, and the first letter of the word is its package. */
const fix = (word, ...others) => ({
  key: word,
  file: `${word[0]}/x.go`,
  edits: [word],
  alternatives: others.map((other) => [other]),
});

/** `errorsOf` takes the words, and gives the packages that do not compile with them. */
async function check(findings, errorsOf, run = { problems: [] }) {
  const target = { goos: 'plan9', goarch: 'arm' };
  const task = { plan: { files: { has: () => true } }, target, dirs: ['a', 'b'], run };
  const compile = async (_, fixes) => ({
    errors: errorsOf(fixes.flatMap(({ edits }) => edits))
      .filter(Boolean)
      .map((packageId) => ({ packageId, dir: packageId[0], text: 'wrong', places: [] })),
  });
  const given = { kept: findings.map(Object.freeze), withheld: [], notes: [] };
  const { kept, withheld, notes } = (await withholdBroken(given, [task], compile, String)).checked;
  const words = (list) => list.flatMap(({ edits }) => edits).join(' ');
  return [words(kept), words(withheld.map(({ finding }) => finding)), notes.length];
}

test('exactly the bad fixes are withheld, even if one error hides the others', () =>
  forAll(fc.array(fc.tuple(fc.constantFrom('a', 'b'), fc.boolean())), 200, async (list) => {
    const words = list.map(([pkg, isBad], i) => `${pkg}${i}${isBad ? '!' : ''}`);
    const isBad = (word) => word.endsWith('!');
    const findings = words.map((word) => fix(word));
    const [kept, withheld] = await check(findings, (all) => [all.find(isBad)?.[0]]);
    expect(kept).toBe(words.filter((word) => !isBad(word)).join(' '));
    expect(withheld.split(' ').filter(Boolean).sort()).toEqual(words.filter(isBad).sort());
  }));

test.each([
  [
    'two that fail only together',
    [fix('a1'), fix('a2')],
    (w) => [w.length > 1 && 'a'],
    ['a1', 'a2', 0],
  ],
  [
    'one that breaks an importer',
    [fix('a1'), fix('b1')],
    (w) => [w.includes('b1') && 'a'],
    ['a1', 'b1', 0],
  ],
  [
    "one with another target's edit",
    [fix('a1', 'a2')],
    (w) => [w.includes('a1') && 'a'],
    ['a2', '', 0],
  ],
  ['a package that fails anyway', [fix('a1')], () => ['a'], ['a1', '', 1]],
  ['a test that fails anyway', [fix('a1')], (w) => ['a_test', w[0] && 'a'], ['', 'a1', 1]],
])('%s', async (_, findings, errorsOf, result) => {
  expect(await check(findings, errorsOf)).toEqual(result);
});

test('another system that fails anyway gets no notice', async () => {
  expect(await check([fix('a1')], () => ['a'], null)).toEqual(['a1', '', 0]);
});
