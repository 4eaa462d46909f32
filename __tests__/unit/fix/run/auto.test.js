import { expect, test } from '@jest/globals';
import { isCodeAtFault } from '../../../../src/fix/run/auto.js';
import { scratch, writeFiles } from '../../../support/fixtures.js';

const dir = writeFiles(scratch(), { 'c.go': 'package p\n\nimport "C"\n' });
const listing = { cmd: { build: (target) => ({ ...target, tags: [] }) }, target: {} };

test.each([
  ['in a file that only it builds', { file: 'own.go' }, [], true],
  ['at no place, such as a missing module', {}, [], true],
  ['in a file that builds elsewhere', { file: 'shared.go' }, [], false],
  ['in another package', { file: 'dep.go' }, [], false],
  ['in a package that needs cgo', { file: 'own.go' }, [`${dir}/c.go`], false],
  ['from an import that excludes it', { cause: 'build constraints exclude all' }, [], false],
])("an added target's error %s", (_, problem, ignored, atFault) => {
  const pkg = { files: ['own.go', 'shared.go'], ignored };
  const problems = [{ cause: 'undefined: x', ...problem }];
  expect(isCodeAtFault({ pkg, problems, listing }, new Set(['shared.go']))).toBe(atFault);
});
