import { expect, test } from '@jest/globals';
import { formatChange } from '../../../../src/fix/output/diff.js';
import { groupChanges } from '../../../../src/fix/patch/groups.js';
import { patchTo } from '../../../../src/fix/patch/rewrite.js';
import { goFile } from '../../../support/findings.js';

/** Links findings to the patch from one text to another. A `|` ends a line. */
function linked(before, after, findings, dropped = []) {
  const [from, to] = [before, after].map((text) => `package p||${text}|`.replaceAll('|', '\n'));
  const { file, sources, outlineOf, finding } = goFile(from);
  const cut = [from, to].map((text) => text.split('\n').findIndex((l) => /^(var|func) /.test(l)));
  const rewrite = { ...patchTo(file, sources(file).lines, to, cut), dropped };
  const all = findings.map((args) => finding(...args));
  const { changesOf, groups } = groupChanges(all, [rewrite], sources, outlineOf);
  const show = (changes) => changes.map(formatChange).join('').replaceAll('\n', '|');
  return {
    shown: all.map(({ key }) => show(changesOf.get(key))),
    groups: groups.map(({ keys, changes }) => `${keys} ${show(changes)}`),
  };
}

test("a file's first import goes with the fix that needs it, and not the one beside it", () => {
  expect(
    linked('var X old||var Y loop', 'import "slices"||var X any||var Y slices.A', [
      ['any', ['old', 'any']],
      ['slices', ['loop', 'slices.A'], ['var X', 'import "slices"\n\n', 'insert']],
    ]),
  ).toEqual({
    shown: ['-var X old|+var X any|', '-var Y loop|+var Y slices.A|'],
    groups: [
      'any:3 -var X old|+var X any|',
      'slices:5 +import "slices"|+|-var Y loop|+var Y slices.A|',
    ],
  });
});

test('the fixes that take the last uses of an import away go together', () => {
  const { groups } = linked(
    'import "sort"||var A sort.A||var B old||var C sort.C',
    'var A a||var B any||var C c',
    [
      ['s', ['sort.A', 'a']],
      ['any', ['old', 'any']],
      ['s', ['sort.C', 'c']],
    ],
    ['sort'],
  );
  expect(groups).toEqual([
    's:5,s:9 -import "sort"|-|-var A sort.A|+var A a|-var C sort.C|+var C c|',
    'any:7 -var B old|+var B any|',
  ]);
});

test('fixes on one line go together, and other formatting goes with none', () => {
  const { groups } = linked('var A one = two||var  B int', 'var A x = y||var B int', [
    ['a', ['one', 'x']],
    ['b', ['two', 'y']],
  ]);
  expect(groups).toEqual(['a:3,b:3 -var A one = two|+var A x = y|']);
});

test('a change that the diff slides off its edit stays with that fix', () => {
  const { groups } = linked('func f() {|for {|}|}', 'func f() {|g()|}', [
    ['a', ['for {\n}', 'g()']],
  ]);
  expect(groups).toEqual(['a:4 -for {|+g()|-}|']);
});
