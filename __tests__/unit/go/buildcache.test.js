import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { hashOf } from '../../../src/base/hash.js';
import { fileName, findExecutable, keepExecutable } from '../../../src/go/buildcache.js';
import { scratch, writeFiles } from '../../support/fixtures.js';

const ID = hashOf('id');

test.each([
  ['has other bytes of the same size', (file) => fs.writeFileSync(file, 'PROGRAM')],
  ['is cut short', (file) => fs.truncateSync(file, 3)],
  ['is gone', (file) => fs.rmSync(file)],
  ['has a damaged action', (_, gocache) => writeFiles(gocache, { [fileName(ID, 'a')]: 'v1' })],
])('an executable that %s is not found until it is kept again', (_, damage) => {
  const gocache = scratch();
  const built = path.join(writeFiles(scratch(), { p: 'program' }), 'p');
  const find = () => findExecutable(gocache, ID, 'p');
  keepExecutable(gocache, ID, built);
  damage(find(), gocache);
  expect(find()).toBeUndefined();
  keepExecutable(gocache, ID, built);
  expect(fs.readFileSync(find(), 'utf8')).toBe('program');
});
