import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { overwriteAll } from '../../../src/base/overwrite.js';
import { scratch, snapshot, writeFiles } from '../../support/fixtures.js';

const OLD = { a: 'a long text', b: 'old' };

function setUp() {
  const dir = writeFiles(scratch(), OLD);
  const at = (name) => path.join(dir, name);
  const all = Object.entries(OLD).map(([name, text]) => {
    return { file: at(name), from: Buffer.from(text), to: Buffer.from('new text') };
  });
  return { dir, at, all };
}

test('files are written in place, so they keep their owners, modes and links', () => {
  const { dir, at, all } = setUp();
  fs.linkSync(at('a'), at('link'));
  overwriteAll(all, dir);
  expect(snapshot(dir)).toEqual({ a: 'new text', b: 'new text', link: 'new text' });
});

test.each([
  ['saved since', (file) => fs.writeFileSync(file, 'new'), /^b changed while/],
  ['gone', (file) => fs.rmSync(file), /^b changed while/],
  ['read-only', (file) => fs.chmodSync(file, 0o444), /^b is read-only/],
])('nothing is written if a file is %s', (_, spoil, message) => {
  const { dir, at, all } = setUp();
  spoil(at('b'));
  const before = snapshot(dir);
  expect(() => overwriteAll(all, dir)).toThrow(message);
  expect(snapshot(dir)).toEqual(before);
});

test('a write that fails halfway is taken back', () => {
  const { dir, all } = setUp();
  all[1].to = 7; // This fails once the file is open, as a full disk would.
  expect(() => overwriteAll(all, dir)).toThrow(/^b cannot be written/);
  expect(snapshot(dir)).toEqual(OLD);
});
