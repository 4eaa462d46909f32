import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { applyChanges, diffLines, originalLine, splitLines } from '../../../../src/base/lines.js';
import { patchTo } from '../../../../src/fix/patch/rewrite.js';
import { formatPatch } from '../../../../src/fix/output/diff.js';
import { scratch, writeFiles } from '../../../support/fixtures.js';
import { WINDOWS } from '../../../support/machine.js';
import { forAll } from '../../../support/property.js';
import { gitEnv } from '../../../support/pull-request.js';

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
  const [cwd, env] = [scratch(), gitEnv()];
  const posixOnly = WINDOWS ? [] : ['é"\\.go', 'a\tb\nc.go'];
  const names = fc.constantFrom('a.go', 'a b.go', 'é.go', 'd e/f.go', ...posixOnly);
  return forAll(fc.tuple(edit, names), 60, ([[before, after], name]) => {
    writeFiles(cwd, { [name]: before });
    const input = formatPatch([patchOf(path.join(cwd, name), before, after)], cwd);
    execFileSync('git', ['apply', '--whitespace=nowarn'], {
      cwd,
      input,
      env,
    });
    expect(fs.readFileSync(path.join(cwd, name), 'utf8')).toBe(after);
  });
});

test('a line that a patch keeps is traced to where it was', () =>
  forAll(edit, 300, ([before, after]) => {
    const { lines, changes } = patchOf('/x', before, after);
    const marked = changes.map((change) => ({ ...change, added: change.added.map(() => null) }));
    for (const [i, was] of applyChanges([...lines.keys()], marked).entries()) {
      const traced = originalLine(changes, i);
      if (was !== null) expect(traced).toBe(was);
      else expect(changes.some(({ start, end }) => start <= traced && traced <= end)).toBe(true);
    }
  }));

test.each([
  ['a\r\nb\r\nc\r\n', 'a\nB\nc\n', 'a\r\nB\r\nc\r\n'],
  ['a\r\nb\nc\r\n', 'a\nb\nc\nd\n', 'a\r\nb\nc\r\nd\r\n'],
  ['a\nb\r\n', 'A\nb\n', 'A\nb\r\n'],
])('%j patched to %j keeps its line ends', (before, after, result) => {
  const { lines, changes } = patchTo('/x', splitLines(before), after);
  expect([applyChanges(lines, changes).join(''), changes.length]).toEqual([result, 1]);
});
