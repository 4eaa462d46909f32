import { expect, test } from '@jest/globals';
import { parseModuleFile } from '../../../src/go/modfile.js';
import { moduleToolchain, pinCommand } from '../../../src/select/lines.js';
import { DEFAULT_GO } from '../../support/pins.js';

const parse = (text, name = 'go.mod') => parseModuleFile(Buffer.from(text), `/m/${name}`, name);

test.each([
  ['go 1.24.3', 'go1.24.3', []],
  ['go 1.24', 'go1.24.0', ['notice']],
  ['go 1.25rc1', 'go1.25rc1', []],
  ['go 1.21\ntoolchain go1.24.3', 'go1.24.3', []],
  ['go 1.24\ntoolchain go1.24rc2', 'go1.24rc2', []],
  ['go 1.24.3\ntoolchain go1.22.0', 'go1.24.3', ['warning']],
  ['go 1.22\ntoolchain go1.24', 'go1.24.0', ['warning']],
  ['go 1.24.3\ntoolchain go1.24.3-corp', 'go1.24.3-corp', []],
  ['go 1.24.3\ntoolchain default', 'go1.24.3', ['warning']],
  ['go 1.19\ntoolchain go1.20.14', DEFAULT_GO, ['warning', 'notice']],
  ['go 1.20', DEFAULT_GO, ['notice']],
  ['module m', DEFAULT_GO, ['notice']],
])('%j selects %s', (text, name, levels) => {
  const { toolchain, notes, reason } = moduleToolchain(parse(text));
  expect([toolchain.name, notes.map(({ level }) => level)]).toEqual([name, levels]);
  expect(reason).toMatch(/^go\.mod.+$/);
});

test.each([
  ['go.mod', 'go get toolchain@go1.25.3'],
  ['sub/go.mod', 'go -C sub get toolchain@go1.25.3'],
  ['tools.mod', 'go get -modfile=tools.mod toolchain@go1.25.3'],
  ['w/go.work', 'go -C w work edit -toolchain=go1.25.3'],
  ['ci.work', 'go work edit -toolchain=go1.25.3 ci.work'],
])('the command that pins a toolchain in %s runs from the workspace', (name, command) => {
  // PowerShell needs quotes around some of these words.
  expect(pinCommand(parse('go 1.24', name), 'go1.25.3').replaceAll("'", '')).toBe(command);
});
