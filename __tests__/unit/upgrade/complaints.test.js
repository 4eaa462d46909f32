import { expect, test } from '@jest/globals';
import { notesOf } from '../../../src/github/upgrade.js';
import { newFailures } from '../../../src/upgrade/check.js';

const FORMAT = 'a/a.go:3:9: non-constant format string\n';
const LINK = '# m/cmd\nlink: main: invalid reference to runtime.f\n';

test.each([
  ['a new failure', '', `go: downloading x v1\n# m/a\n${FORMAT}\tmore\n`, ['a/a.go:3']],
  ['the same one in other words', '# m/a\n# [m/a]\na/a.go:3:2: bad format\n', FORMAT, []],
  ['one beside an old one', 'a/a.go:9:2: self-assignment\n', FORMAT, ['a/a.go:3']],
  ['one in a package that did not compile', '# m/a\nvet: a/b.go:1:2: undefined: x\n', FORMAT, []],
  ['one in a module that did not load', 'go: updates to go.mod needed\n', FORMAT, []],
  [
    'a go.mod that no longer loads',
    '',
    'go: error loading go.mod:\ngo.mod:7: removed\n',
    ['go.mod:7'],
  ],
  ['a program that no longer links', FORMAT, FORMAT + LINK, ['go.mod:m/cmd']],
  [
    'no package for this system',
    '',
    'go: warning: "./..." matched no packages\nno packages to vet\n',
    [],
  ],
])('%s', (_, before, after, places) => {
  const failures = newFailures(before, after, String);
  expect(failures.map((one) => `${one.file}:${one.line ?? one.package}`)).toEqual(places);
});

test("the notes fit a pull request's body, and keep every section", () => {
  const items = Array.from({ length: 5000 }, () => ['<'.repeat(500)]);
  const notes = notesOf([
    { text: ['First'], items },
    { text: ['Last'], items: [] },
  ]);
  expect(notes.length).toBeLessThan(65_536);
  expect(notes).toMatch(/^First\n\n- &#60;[^]*\n- and 49\d\d more\n\nLast\n$/);
});
