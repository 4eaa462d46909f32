import { expect, test } from '@jest/globals';
import { hasPlainName, mayEmbed } from '../../../src/go/embed.js';

test.each([
  ['//go:embed a.txt', 'a.txt', true],
  ['//go:embed a.txt\r', 'a.txt', true],
  ['//go:embed a.txt', 'b.txt', false],
  ['\t//go:embed\ta.txt  b.txt', 'b.txt', true],
  ['//go:embed static', 'static/deep/a.txt', true],
  ['//go:embed static', 'static2/a.txt', false],
  ['//go:embed all:static/*', 'static/.keep', true],
  ['//go:embed "all:a b" `c d`', 'a b/x', true],
  ['//go:embed "all:a b" `c d`', 'c d', true],
  ['//go:embed "\\u00e9.txt"', 'é.txt', true],
  ['//go:embed *.sql', '1.sql', true],
  ['//go:embed *.sql', 'docs/1.sql', false],
  ['//go:embed v[0-9]/?.txt', 'v1/a.txt', true],
  ['//go:embed v[0-9]/?.txt', 'w1/a.txt', false],
  ['//go:embed web/dist/a.js', 'web', true],
  ['// Use //go:embed a.txt here.', 'a.txt', false],
])('%j may embed %s: %s', (line, name, expected) => {
  expect(mayEmbed(line, name)).toBe(expected);
});

test('a name is plain unless Go may skip it or refuse it', () => {
  const plain = ['a.txt', 'db/001_init.sql', 'console.js', 'a-b/C'];
  const others = ['a/.keep', '_a/b', 'a:b', 'a/AUX.txt', 'com1', 'a.'];
  expect([...plain, ...others].filter(hasPlainName)).toEqual(plain);
});
