import { expect, test } from '@jest/globals';
import { matchesPrefix, parseProxyList } from '../../../../src/install/sources/proxylist.js';

test.each([
  ['', 'direct,'],
  ['a.test| http://b.test/x ,,direct,c.test', 'https://a.test/|http://b.test/x,direct,'],
  ['file:///a,off,direct', 'file:///a,off,'],
])('GOPROXY=%s is %s', (text, list) => {
  expect(
    parseProxyList(text)
      .map((e) => e.proxy + (e.fallBackOnError ? '|' : ','))
      .join(''),
  ).toBe(list);
});

test.each([',', 'word', '/path', 'ftp://a.test', 'file://host/a'])(
  'GOPROXY=%s is refused',
  (text) => {
    expect(() => parseProxyList(text)).toThrow(/^GOPROXY/);
  },
);

test.each([
  ['golang.org', true],
  ['a.test,*.org/tool*/', true],
  ['*', true],
  ['golang.org/x,golang,[', false],
  ['', false],
])('GOPRIVATE=%s covers toolchains: %s', (globs, covers) => {
  expect(matchesPrefix(globs, 'golang.org/toolchain')).toBe(covers);
});
