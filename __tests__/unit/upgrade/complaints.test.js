import path from 'node:path';
import { expect, test } from '@jest/globals';
import { newComplaints, parseComplaints, placeOf } from '../../../src/upgrade/complaints.js';

const workspace = path.resolve('/repo');
const cmd = {
  module: { file: { dir: workspace, name: 'go.mod' } },
  fromGoPath: (name) => path.resolve(workspace, name),
  toGoPath: String,
};
const parse = (said) => parseComplaints(said, 'failure', { cmd, workspace, dirs: new Map() });

const FORMAT = 'a/a.go:3:9: non-constant format string\n';
const LINK = '# m/cmd.test\nlink: main: invalid reference to runtime.f\n';

test.each([
  ['a new failure', '', `go: downloading x v1\n# m/a\n${FORMAT}\tmore\n`, ['a/a.go:3']],
  ['the same one in other words', '# m/a\n# [m/a]\na/a.go:3:2: bad format\n', FORMAT, []],
  ['one beside an old one', 'a/a.go:9:2: self-assignment\n', FORMAT, ['a/a.go:3']],
  ['one in a package that did not compile', '# m/a\nvet: a/b.go:1:2: undefined: x\n', FORMAT, []],
  [
    'a go.mod that no longer loads',
    '',
    'go: error loading go.mod:\ngo.mod:7: removed\n',
    ['go.mod:7'],
  ],
  ['a test that no longer links', FORMAT, FORMAT + LINK, ['go.mod:m/cmd']],
  [
    'no package for this system',
    '',
    'go: warning: "./..." matched no packages\nno packages to vet\n',
    [],
  ],
])('%s', (_, before, after, places) => {
  expect(newComplaints(parse(before), parse(after)).map(placeOf)).toEqual(places);
});

test('nothing is new in a module that did not load', () => {
  const before = parse('go: updates to go.mod needed\n').map((one) => ({
    ...one,
    hides: 'module',
  }));
  expect(newComplaints(before, parse(FORMAT))).toEqual([]);
});

test("a dependency's failure names its package, and no path of the machine", () => {
  expect(parse('# x.test/lib\n../mod/x.test/lib@v1.0.0/l.go:4:2: undefined: y\n')).toMatchObject([
    { file: 'go.mod', package: 'x.test/lib', message: 'l.go:4: undefined: y' },
  ]);
});
