import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { inDirectory, isWritable, publish, stagingPath } from '../../../src/install/store.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';
import { writeToolchain } from '../../support/releases.js';

const noJunctions = () => {
  throw Object.assign(new Error('operation not supported'), { code: 'ENOTSUP' });
};

test.each([
  ['a link to files on the fast volume', undefined, 'fastRoot'],
  ['the files themselves, if it cannot hold a link', noJunctions, 'root'],
])('the tool cache gets %s', async (_, link, volume) => {
  const store = { root: scratch(), fastRoot: scratch() };
  const goroot = path.join(store.root, 'go', '1.25.3', 'x64');
  await publish(writeToolchain(stagingPath(store, 'go', link), 'go1.25.3'), goroot);
  expect(inDirectory(store.root)('go', 'x64')).toEqual([goroot]);
  expect(fs.realpathSync(goroot).startsWith(store[volume] + path.sep)).toBe(true);
  expect(fs.readdirSync(path.join(store.root, 'go'))).toEqual(['1.25.3']);
});

test('trying whether a root is writable leaves only its go directory', () => {
  const root = path.join(scratch(), 'new');
  expect([isWritable(root), fs.readdirSync(root, { recursive: true })]).toEqual([true, ['go']]);
  expect(isWritable(writeFiles(scratch(), { go: 'a file' }))).toBe(false);
});

needs('posix', 'not root').test('a root whose go directory is read-only is not writable', () => {
  const root = scratch();
  fs.mkdirSync(path.join(root, 'go'), { mode: 0o555 });
  expect(isWritable(root)).toBe(false);
});
