import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { UserError } from '../../../src/base/error.js';
import { parseModuleFile, readModuleFile } from '../../../src/go/modfile.js';
import { scratch } from '../../support/fixtures.js';
import { forAll, resultOrRefusal, soup } from '../../support/property.js';

const parse = (text, name = 'go.mod') => parseModuleFile(Buffer.from(text), `/m/${name}`, name);

test.each([
  'module m\ngo 1.24.3\n',
  'go 1.24.3\r\nmodule "m"\r\n',
  '\n\n  go\t1.24.3// go 1.9\nmodule m',
  '// go 1.9\nmodule (\n\tm\n)\nrequire (\n\tgo v1.0.0\n\ttoolchain v1.0.0\n)\ngo 1.24.3',
  'module m\nfuture (\n\tgo 1.9\n)\nfuture [a, "b // c"]\nrequire ()\ngo 1.24.3\n',
])('reads %j', (text) => {
  expect(parse(text)).toMatchObject({
    modulePath: 'm',
    go: { value: { text: '1.24.3' } },
    toolchain: undefined,
  });
});

test('reads directories, requirements and godebug lines', () => {
  const text =
    'use (\n"./a b"\n../c\n)\nreplace x v1.0.0 => ./d\nreplace y => z v1.0.0\ngodebug a=1\nrequire x v1.0.0';
  expect(parse(text, 'go.work')).toMatchObject({
    kind: 'work',
    uses: [path.resolve('/m/a b'), path.resolve('/c')],
    replacements: [path.resolve('/m/d')],
    requires: ['x'],
    godebug: new Map([['a', { value: '1', line: 7 }]]),
  });
});

test.each([
  ['go 1.24.x', ':1: invalid go version "1.24.x"'],
  ['go "1.24"', 'unquoted'],
  ['go 1', 'invalid go version'],
  ['go 1.24.0rc1', 'invalid go version'],
  ['go 1.24\n\ngo 1.25', ':3: a second go line; the first is line 1'],
  ['go (\n1.24\n)', 'exactly one version'],
  ['go1.24', 'Write it like "go 1.24.0"'],
  ['toolchain local', 'gotoolchain: local'],
  ['toolchain 1.24.0', 'Write it like go1.24.0'],
  ['toolchain go1.24.0-a/../b', 'invalid toolchain'],
  ['\uFEFFgo 1.24', 'byte-order mark'],
  [Buffer.from('\uFEFFgo 1.24', 'utf16le'), 'is UTF-16'],
  [Buffer.from('go 1.24', 'utf16le').swap16(), 'is UTF-16'],
  ['module m\rgo 1.24\r', 'bare CR'],
  ['go\u00a01.24', 'U+00A0'],
  ['go 1.24 /* x */', 'Use // instead'],
  ['module "m\ngo 1.24', 'not closed'],
  ['require (\ngo 1.24', ':1: this block is never closed'],
  ['<<<<<<< HEAD\ngo 1.24', 'Finish the merge'],
])('refuses %j', (text, message) => {
  expect(() => parse(text)).toThrow(message);
});

test('refuses what is too large, or no regular file', () => {
  expect(() => parse(`go ${'1'.repeat(70_000)}`)).toThrow('limit of 64 KiB');
  const dir = scratch();
  const file = path.join(dir, 'go.mod');
  fs.writeFileSync(file, '');
  fs.truncateSync(file, 2 ** 31);
  expect(() => readModuleFile(file, dir)).toThrow('limit of 16 MiB');
  expect(() => readModuleFile(dir, dir)).toThrow('not a regular file');
});

test('any text gives a file or an error with its line', () => {
  const pieces = [
    'go ',
    'toolchain ',
    'go1.24.0',
    '1.24',
    'use ',
    'replace ',
    'godebug ',
    '=>',
    ...'()"`\\\n\n\r\t ',
    '//',
    '/*',
  ];
  return forAll(soup(pieces), 500, async (text) => {
    const result = await resultOrRefusal(() => parse(text));
    expect(result instanceof UserError ? result.message : `${result.name}:1: `).toMatch(
      /^go\.mod:\d+: /,
    );
  });
});
