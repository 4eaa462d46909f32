import { expect, test } from '@jest/globals';
import { createScope } from '../../../../src/fix/plan/scope.js';

test.each([
  ['*_gen.go', 'a/b/x_gen.go', true],
  ['third_party', 'a/third_party/x.go', true],
  ['./a/', 'a/b/x.go', true],
  ['./a/', 'b/a/x.go', false],
  ['a/*.go', 'a/b/x.go', false],
  ['a/**/*.{pb,gen}.go', 'a/.b/x.pb.go', true],
  ['a/...', 'a/b/x.go', true],
])('fix-exclude %s on %s: %s', (glob, file, excluded) => {
  const scope = createScope({ packages: [], exclude: [glob] }, { dir: '/w', workspace: '/w' });
  expect(scope.excludes(`/w/${file}`)).toBe(excluded);
});
