import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applyChanges, diffLines, narrow, parseGoDiff } from '../../../../src/fix/run/diff.js';
import { splitLines } from '../../../../src/base/lines.js';
import { formatHunks, formatPatch } from '../../../../src/fix/output/patch.js';
import { scratch, writeFiles } from '../../../support/fixtures.js';
import { forAll } from '../../../support/property.js';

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
