import { expect, test } from '@jest/globals';
import { blame } from '../../../../src/fix/patch/blame.js';

/** Each ten lines are a declaration. `breaks` has the lines that the fix on a line gives errors on. */
async function blamed(lines, breaks) {
  let trials = 0;
  const errorsWith = async (fixes) => {
    trials++;
    const places = fixes.flatMap(({ line }) => breaks[line] ?? []).sort((a, b) => a - b);
    return [{ places: places.map((line) => ({ file: 'a.go', line, text: `at ${line}` })) }];
  };
  const suspects = lines.map((line) => ({ file: 'a.go', line, endLine: line }));
  const result = await blame(suspects, errorsWith, (_, line) => `${Math.floor(line / 10)}`);
  return {
    errors: Object.fromEntries(Array.from(result, ([{ line }, text]) => [line, text])),
    trials,
  };
}

test('one trial without them finds the broken fixes of twenty declarations', async () => {
  const lines = Array.from({ length: 20 }, (_, i) => 10 * i + 1);
  const breaks = Object.fromEntries(lines.map((line) => [line, [line + 2]]));
  expect(await blamed([...lines, ...lines.map((line) => line + 8)], breaks)).toEqual({
    errors: Object.fromEntries(lines.map((line) => [line, `at ${line + 2}`])),
    trials: 2,
  });
});

test.each([
  ["a sound fix on the error's line", [1, 5], { 1: [5] }, { 1: 'at 5' }],
  ['a sound fix on the line of a second error', [1, 5], { 1: [1, 5] }, { 1: 'at 1\nat 5' }],
  ['a sound fix where another declaration causes the error', [1, 15], { 1: [15] }, {}],
])('%s is not blamed', async (_, lines, breaks, errors) => {
  expect((await blamed(lines, breaks)).errors).toEqual(errors);
});
