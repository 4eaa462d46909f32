import { describe, expect, test } from '@jest/globals';
import { ignoredBy } from '../../../../src/fix/judge/ignore.js';
import { forAll, soup } from '../../../support/property.js';

function ignoredLines(source, analyzer = 'rangeint') {
  const ignored = ignoredBy(source);
  return source.split('\n').flatMap((_, i) => (ignored(i + 1, analyzer) ? [i + 1] : []));
}

/** Lines are separated by `|`, and those that should be ignored start with `>`. */
function check(_, picture) {
  const lines = picture.split('|');
  const source = lines.map((line) => line.replace(/^>/, '')).join('\n');
  const expected = lines.flatMap((line, i) => (line.startsWith('>') ? [i + 1] : []));
  expect(ignoredLines(source)).toEqual(expected);
  expect(ignoredLines(`\uFEFF${source.replaceAll('\n', '\r\n')}`)).toEqual(expected);
}

describe('//nolint', () => {
  test.each([
    ['//nolint', true],
    ['//nolint // why', true],
    ['// nolint', true],
    ['//nolint:all', true],
    ['//nolint:modernize', true],
    ['//nolint:errcheck, Modernize // why', true],
    ['//nolint:errcheck,all', true],
    ['//nolint:errcheck', false],
    ['//nolint:errcheck // not,modernize', false],
    ['//nolint:modernize why', false],
    ['//nolint:rangeint', false],
    ['//nolintlint', false],
    ['// see //nolint', false],
    ['/* nolint */', false],
  ])('%s counts: %s', (comment, counts) => {
    expect(ignoredLines(`a()\nb() ${comment}\nc()`)).toEqual(counts ? [2] : []);
  });

  test.each([
    ['the file', '// Head||>// Package p.|>//nolint|>package p|>|>var a int'],
    ['not the file, across a blank line', '>//nolint||package p'],
    ['a function, from inside its doc', '>//nolint|>// F.|>func F() {|>a()|>}|var b int'],
    ['only the line that it trails', '>for { //nolint|a()|}'],
    ['not what follows a trailing one', '>a() //nolint|// b|b()'],
    ['nothing in another column', '{|>//nolint|\ta()|}'],
    ['an if with its header and else', '{|>//nolint|>if a := f(); a {|>} else {|>}|b()|}'],
    ['a statement with commas', '{|>//nolint|>a, b := 1,|>2|c()|}'],
    ['a chain of calls', '{|>//nolint|>a.|>b().|>c()|d()|}'],
    ['a labelled loop', '{|>//nolint|>L:|>for {|>}|a()|}'],
    [
      'up to ++, a number or return',
      '{|>//nolint|>i++|a()|>//nolint|>x = 1.|b()|>//nolint|>return|}',
    ],
    ['a case', 'switch {|>//nolint|>case a,|>b:|>c()|>d()|default:|e()|}'],
    ['the last case', 'switch {|>//nolint|>default:|>switch {|>case a:|>}|}'],
    ['a statement in a case', 'switch {|case a:|>//nolint|>b(|>)|c()|}'],
    ['one value of a case', 'switch {|case a,|>//nolint|>b:|c()|}'],
    ['a field', 'type T struct {|>//nolint|>A, B struct {|>} `x`|C int|}'],
    ['one of a var group', 'var (|>//nolint|>a = f(|>)|b = 2|)'],
    ['a list element', 'x = T{|a: 1,|>//nolint|>b: {|>2,|>},|c: 3,|}'],
    ['the first argument', 'f(|>//nolint|>func() {|>},|b,|)'],
    ['an operand, and not the body after it', 'if a &&|>//nolint|>b {|c()|}'],
    ['a raw string', '>//nolint|>var a = `|>}|>`|var b int'],
    ['past brackets in literals', `>//nolint|>func f() {|>g("}", '}') /* } */|>}|var b int`],
    ['past an inner one', '>//nolint|>func f() {|>a() //nolint|>b()|>}|var b int'],
    ['nothing at the end of a block', '{|a()|>//nolint|}'],
    ['nothing from a string', 'a("//nolint ", "\\" //nolint ")|b(`|//nolint|`)|/*|//nolint|*/'],
    ['its line after a quote in a rune', `>a('"') //nolint`],
  ])('covers %s', check);
});

describe('//lint:ignore', () => {
  test.each([
    ['//lint:ignore rangeint why', true],
    ['//lint:ignore SA1019,RangeInt why not', true],
    ['//lint:ignore range* why', true],
    ['//lint:ignore [q-s]ange?nt why', true],
    ['//lint:ignore * why', true],
    ['//lint:ignore R* why', false],
    ['//lint:ignore rangeint', false],
    ['//lint:ignore range why', false],
    ['//lint:ignore any, rangeint why', false],
    ['//lint:ignore !any,[,(rangeint) why', false],
    ['// lint:ignore rangeint why', false],
    ['//lint:ignored rangeint why', false],
  ])('%s counts: %s', (comment, counts) => {
    expect(ignoredLines(`a()\n${comment}\nb()`)).toEqual(counts ? [3] : []);
  });

  const ignore = '//lint:ignore rangeint why';
  test.each([
    ['the first line of the next statement', `a()|${ignore}|// more|>for {|b()|}`],
    ['the next statement, across a blank line', `a()||${ignore}||>b()`],
    ['the statement that it hangs below', `>a()|${ignore}||b()`],
    ['the line that it trails', `>for { ${ignore}|a()|}`],
    ['the start of the statement that it trails', `>a(|1,|>) ${ignore}|b()`],
    ['the file', '>a()|>//lint:file-ignore any,rangeint why|>b()'],
    ['no file without a reason', 'a()|//lint:file-ignore rangeint|b()'],
    ['no file for another analyzer', 'a()|//lint:file-ignore any why|b()'],
    ['nothing from a string', `a(\`|${ignore}|\`)|b()`],
  ])('covers %s', check);
});

test('in any text, CRLF, a byte order mark and lines above change nothing', () => {
  const comments = ['//nolint\n', '//lint:ignore * why\n', '/*', '*/'];
  const pieces = [...comments, 'case ', 'a', '""', ...'\n\n\n\t(){},:;`'];
  return forAll(soup(pieces, 60), 500, (noisy) => {
    const text = noisy.replace(/[\r\\\uFEFF]/g, '');
    const lines = ignoredLines(text);
    expect(ignoredLines(`\uFEFF${text.replaceAll('\n', '\r\n')}`)).toEqual(lines);
    expect(ignoredLines(`\n\n${text}`)).toEqual(lines.map((line) => line + 2));
  });
});

test('deep nesting and a literal of many megabytes are read', () => {
  const depth = 15_000;
  const nested = `${'//nolint\n{\n'.repeat(depth)}"${'\\x00'.repeat(1e6)}"${'\n}'.repeat(depth)}`;
  const ignored = ignoredBy(`${nested}\na()`);
  expect([1, 2].map((n) => ignored(3 * depth + n, 'any'))).toEqual([true, false]);
});
