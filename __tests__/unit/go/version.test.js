import { expect, test } from '@jest/globals';
import { parseVersionLine } from '../../../src/go/goroot.js';
import { fromSemver, release, toSemver, version } from '../../../src/go/version.js';

test.each([
  ['1.24', 'go1.24.0', '1.24.0'],
  ['1.21', 'go1.21.0', '1.21.0'],
  ['1.20', 'go1.20', '1.20.0'],
  ['1.20.0', 'go1.20', '1.20.0'],
  ['1.20.1', 'go1.20.1', '1.20.1'],
  ['1.25rc10', 'go1.25rc10', '1.25.0-rc.10'],
  ['1.19beta1', 'go1.19beta1', '1.19.0-beta.1'],
])('%s is released as %s, and kept under %s', (text, name, folder) => {
  const toolchain = release(version(text));
  expect([toolchain.name, toSemver(toolchain), fromSemver(folder).name]).toEqual([
    name,
    folder,
    name,
  ]);
});

test.each([
  ['go version go1.26.8 X:nocoverageredesign linux/amd64', 'go1.26.8'],
  ['go version go1.26.8-X:jsonv2 linux/amd64', 'go1.26.8'],
  ['go version go1.28-devel_abc Mon Jan 1 linux/amd64', 'go1.28-devel_abc'],
  ['go version devel go1.22-abc linux/amd64', 'go1.22-abc'],
  ['go1.21.0\r\ntime 2023', 'go1.21.0'],
  ['command not found', undefined],
])('%j names %s', (text, name) => {
  expect(parseVersionLine(text)?.name).toBe(name);
});
