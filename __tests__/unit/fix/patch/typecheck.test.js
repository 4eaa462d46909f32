import { expect, test } from '@jest/globals';
import { unaffectedImports } from '../../../../src/fix/patch/typecheck.js';

/** "a>b,c" imports b and c. Names in capitals are the patched packages. */
const listed = (text) =>
  text.split(' ').map((word) => {
    const [ImportPath, imports = ''] = word.split('>');
    const Name = ImportPath.endsWith('.test') ? 'main' : 'p';
    return { ImportPath, Name, Imports: imports.split(','), DepOnly: ImportPath >= 'a' };
  });

test.each([
  ['only direct imports', 'c b>c A>b', ['b']],
  ['not a package between two patched ones', 'c d B b>B,c A>b,d', ['c', 'd']],
  ['not those of a test binary', 'testdeps b A>b A.test>A,testdeps', ['b']],
  ['not a package in a cycle', 'b>A A>b', []],
])('export data is used for %s', (_, packages, imports) => {
  expect(unaffectedImports(listed(packages))).toEqual(imports);
});
