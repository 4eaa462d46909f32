import { expect, test } from '@jest/globals';
import { code, link } from '../../../src/base/document.js';
import { toText } from '../../../src/cli/text.js';

test("a table's columns line up, and each of its links follows it once", () => {
  const release = link('Go 1.25', 'https://go.dev/doc/godebug#go-125');
  const rows = [
    [code('a=0'), release],
    [code('updatemaxprocs=0'), release],
  ];
  expect(toText([{ columns: ['Setting', 'Changed in'], rows }]).split('\n')).toEqual([
    '  Setting           Changed in',
    '  a=0               Go 1.25',
    '  updatemaxprocs=0  Go 1.25',
    '',
    '  Go 1.25: https://go.dev/doc/godebug#go-125',
  ]);
});

test('a folded section is printed, unless it is minor', () => {
  const folded = { details: 'More', blocks: [{ paragraph: 'text' }] };
  expect(toText([folded])).toBe('More\n====\n\n  text');
  expect(toText([{ ...folded, minor: true }])).toBe('  More (see --json)');
});
