import path from 'node:path';
import { expect, test } from '@jest/globals';
import { createScope } from '../../../../src/fix/plan/scope.js';

const at = (name) => path.resolve('/w', name);
const scopeOf = (options, goos) =>
  createScope(
    { packages: [], exclude: [], ...options },
    {
      dir: at('.'),
      workspace: at('.'),
      frontend: 'action',
      host: { goos },
      tree: () => ({ submodules: [at('ext/sub')] }),
    },
  );

test.each(
  [
    ['*_gen.go', 'a/b/x_gen.go', true],
    ['*_gen.go', '../a/x_gen.go', true],
    ['third_party', 'a/third_party/x.go', true],
    ['./a/', 'a/b/x.go', true],
    ['./a/', 'b/a/x.go', false],
    ['a/*.go', 'a/b/x.go', false],
    ['a/**/*.{pb,gen}.go', 'a/.b/x.pb.go', true],
    ['a/...', 'a/b/x.go', true],
    ['third\\**', 'third/a/x.go', true, 'windows'],
    ['third\\**', 'third/a/x.go', false, 'linux'],
  ].map(([glob, file, excluded, goos = 'linux']) => [glob, file, goos, excluded]),
)('fix-exclude %s on %s, on %s: %s', (glob, file, goos, excluded) => {
  expect(scopeOf({ exclude: [glob] }, goos).excludes(at(file))).toBe(excluded);
});

test('a glob that would take years on some name is refused there, and works on others', () => {
  const { excludes } = scopeOf({ exclude: [`${'*a'.repeat(14)}*b`] });
  expect([excludes(at(`${'a'.repeat(14)}b`)), excludes(at('ab'))]).toEqual([true, false]);
  expect(() => excludes(at('a'.repeat(60)))).toThrow(/^fix-exclude: .* Use fewer wildcards\.$/);
});

test.each([
  ['.\\cmd\\...', 'cmd/a', true],
  ['./cmd/...', 'cmdx', false],
  ['changed', 'cmd', true],
  ['./changed', 'cmd', false],
  ['changed', 'ext/sub', false],
  ['all', 'ext/sub', false],
  ['./ext/...', 'ext/sub/a', false],
  ['example.com/m/...', 'ext/sub/a', false],
  ['./ext/sub/...', 'ext/sub/a', true],
  ['example.com/m/ext/sub/a', 'ext/sub/a', true],
])('fix-packages %s on %s, on Windows: %s', (pattern, dir, selected) => {
  const module = { file: { modulePath: 'example.com/m', dir: at('.') } };
  expect(scopeOf({ packages: [pattern] }, 'windows').selects(module, at(dir))).toBe(selected);
});
