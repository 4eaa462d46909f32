import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { dropUnusedImports, mergeFixes } from '../../src/fix/run/conflicts.js';
import { parseDiagnostics } from '../../src/fix/run/diagnostics.js';
import { applyChanges, diffLines, narrow, parseGoDiff } from '../../src/fix/run/diff.js';
import { splitLines } from '../../src/base/lines.js';
import { formatHunks, formatPatch } from '../../src/fix/output/patch.js';
import { parseStderr } from '../../src/fix/run/stderr.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { damaged, forAll, resultOrRefusal, soup } from '../support/property.js';

const line = fc.constantFrom(
  'a\n',
  'b\n',
  'c\r\n',
  '\n',
  '-- /x (old)\n',
  '++ /x (new)\n',
  '@@ -1 +1 @@\n',
  '\\ x\n',
);
const text = fc
  .tuple(fc.array(line, { minLength: 1, maxLength: 30, size: 'max' }), fc.constantFrom('', 'end'))
  .map(([l, e]) => l.join('') + e);
const edit = fc.tuple(text, text).filter(([a, b]) => a !== b);
const patchOf = (file, before, after) => {
  const lines = splitLines(before);
  return { file, lines, changes: diffLines(file, lines, splitLines(after)) };
};

test('git applies any patch that we write', () => {
  const cwd = scratch();
  const names = fc.constantFrom('a.go', 'a b.go', 'é"\\.go', 'a\tb\nc.go', 'd e/f.go');
  return forAll(fc.tuple(edit, names), 60, ([[before, after], name]) => {
    writeFiles(cwd, { [name]: before });
    const input = formatPatch([patchOf(path.join(cwd, name), before, after)], cwd);
    execFileSync('git', ['apply', '--whitespace=nowarn'], {
      cwd,
      input,
      env: { PATH: process.env.PATH },
    });
    expect(fs.readFileSync(path.join(cwd, name), 'utf8')).toBe(after);
  });
});

test("Go's diffs are read by their old side, since the new side's numbers can be wrong", () =>
  forAll(edit, 300, ([before, after]) => {
    const hunks = formatHunks(patchOf('/x', before, after)).replace(/^(@@ -\S+ \+)\d+/gm, '$199');
    const changes = parseGoDiff(`--- /x y (old)\n+++ /x y (new)\n${hunks}`).get('/x y');
    expect(applyChanges(splitLines(before), changes).join('')).toBe(after);
    const [removed, added] = [splitLines(before), splitLines(after)];
    expect(applyChanges(['top\n', ...removed], narrow({ start: 1, removed, added })).join('')).toBe(
      `top\n${after}`,
    );
  }));

test('any output of go fix gives a result or a clear error', () => {
  const diff =
    '--- /x (old)\n+++ /x (new)\n@@ -1,2 +1,2 @@\n a\n-b\n+c\n\\ No newline at end of file\n';
  const edits = [{ filename: '/x', start: 1, end: 2, new: '}' }];
  const json = JSON.stringify(
    { p: { any: [{ posn: '/x:1:2', suggested_fixes: [{ edits }] }], b: { error: 'e' } } },
    null,
    '\t',
  );
  const output = fc.oneof(
    damaged(Buffer.from(diff)).map(String),
    damaged(Buffer.from(`{}\n${json}\n`)).map(String),
    soup(['# p\n', 'panic: ', 'fix: ', '{', '\n}', '"a":', '[', ']', 'null', '\n']),
  );
  return forAll(output, 500, async (printed) => {
    for (const parse of [parseGoDiff, parseDiagnostics, parseStderr]) {
      expect(await resultOrRefusal(() => parse(printed))).toBeDefined();
    }
  });
});

test("an analyzer's own error is kept, and a diagnostic without a fix is not", () => {
  const json = JSON.stringify(
    { p: { inline: [{ posn: '/x:1:1', message: 'm' }], any: { error: 'boom' } } },
    null,
    '\t',
  );
  expect(parseDiagnostics(`{}\n${json}\n`)).toEqual({
    diagnostics: [],
    errors: ['The any analyzer failed on p: boom'],
  });
});

test('notes on stderr are no complaints', () => {
  const stderr =
    'go: downloading a v1\n# p\n# [p]\nfix: omitzero: ignoring alternative fix "x"\nfix: 1 of 2 fixes skipped (e.g.)\n';
  expect(parseStderr(stderr)).toEqual({ complaints: [], conflicted: ['p'] });
  expect(parseStderr(stderr.replaceAll('fix: ', 'fix.exe: ').replaceAll('\n', '\r\n'))).toEqual(
    parseStderr(stderr),
  );
});

test('fixes merge unless they overlap, and a shared import is added once', () => {
  const fix = (analyzer, ...edits) => ({
    analyzer,
    edits: edits.map(([start, end, text]) => ({ file: 'f', start, end, text })),
  });
  const { merged, clashes } = mergeFixes([
    fix('a', [5, 5, 'slices'], [10, 20, 'A']),
    fix('b', [5, 5, 'maps'], [20, 30, 'B']),
    fix('c', [5, 5, 'slices'], [40, 50, 'C']),
    fix('d', [5, 5, 'cmp'], [12, 14, 'D']),
    fix('e', [45, 45, 'E']),
  ]);
  expect(merged.get('f').map(({ text }) => text)).toEqual(['slices', 'maps', 'A', 'B', 'C']);
  expect(clashes).toEqual([
    ['a', 'd'],
    ['c', 'e'],
  ]);
});

test('only imports that fell out of use are dropped', () => {
  const imports =
    'package p\n\nimport (\n\t"a/sort"\n\t_ "embed"\n\ty "b/c"\n\t"d/rand/v2"\n\t"e/odd"\n)\n\n';
  const after = dropUnusedImports(
    `${imports}var _ = sort.A + y.B + rand.C + other.D\n`,
    `${imports}func f(...y.B) { other.D() } // sort.A\n`,
  );
  expect(after).toContain('import (\n\t_ "embed"\n\ty "b/c"\n\t"e/odd"\n)');
});
