import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { parseDiagnostics } from '../../../../src/fix/run/diagnostics.js';
import { parseGoDiff } from '../../../../src/fix/run/diff.js';
import { parseStderr } from '../../../../src/fix/run/stderr.js';
import { damaged, forAll, resultOrRefusal, soup } from '../../../support/property.js';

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
