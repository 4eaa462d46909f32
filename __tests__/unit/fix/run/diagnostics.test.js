import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../../../src/base/error.js';
import { parseDiagnostics } from '../../../../src/fix/run/diagnostics.js';
import { parseStderr } from '../../../../src/fix/run/stderr.js';
import { jsonObjects } from '../../../../src/go/json.js';
import { damaged, forAll, resultOrRefusal, soup } from '../../../support/property.js';

const parse = (text) => parseDiagnostics([...jsonObjects(text)], (name) => name);
const printed = (tree) => `{}\n${JSON.stringify(tree, null, '\t')}\n`;

test('any output of go fix gives edits that are ranges, or a clear error', () => {
  const edits = [{ filename: '/x', start: 1, end: 2, new: '}' }];
  const json = printed({
    p: { any: [{ posn: '/x:1:2', suggested_fixes: [{ edits }] }], b: { error: 'e' } },
  });
  const output = fc.oneof(
    damaged(Buffer.from(json)).map(String),
    soup(['{', '\n}', '"a":', '[', ']', 'null', '\n']),
  );
  return forAll(output, 500, async (text) => {
    const result = await resultOrRefusal(() => parse(text));
    if (result instanceof UserError) return;
    const all = result.diagnostics.flatMap((diagnostic) => diagnostic.edits);
    expect(all.filter(({ start, end }) => !(start >= 0 && start <= end))).toEqual([]);
  });
});

test("an analyzer's own error is kept, and a diagnostic without a fix is not", () => {
  expect(
    parse(printed({ p: { inline: [{ posn: '/x:1:1', message: 'm' }], any: { error: 'boom' } } })),
  ).toEqual({
    diagnostics: [],
    errors: [{ packageId: 'p', message: 'The any analyzer failed on p: boom' }],
  });
});

test.each([
  ['go: downloading a v1\n# p\n# [p]\n', []],
  ['# p\n# [p]\nfix: ./a.go:3:1: bad\n', ['./a.go:3:1: bad']],
  ['# p\r\nfix.exe: .\\a.go:3:1: bad\r\n', ['.\\a.go:3:1: bad']],
  ['# p\na.go:3:1: see b.go:4\n', ['a.go:3:1: see b.go:4']],
])('stderr %j has the complaints %j', (stderr, texts) => {
  expect(parseStderr(stderr)).toEqual(
    texts.map((text) => ({ packageId: 'p', kind: 'error', text })),
  );
});
