import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { inDirectory, publish, renamePatiently, stagingPath } from '../../../src/install/store.js';
import { scratch } from '../../support/fixtures.js';
import { writeToolchain } from '../../support/releases.js';

test('with a faster volume, the tool cache gets a link to the files', async () => {
  const store = { root: scratch(), bulk: scratch() };
  const goroot = path.join(store.root, 'go', '1.25.3', 'x64');
  await publish(writeToolchain(stagingPath(store, 'go'), 'go1.25.3'), goroot, store, 'windows');
  expect(inDirectory(store.root)('go', 'x64')).toEqual([goroot]);
  expect(path.dirname(fs.realpathSync(goroot))).toBe(path.join(store.bulk, 'go'));
});

test('a rename that is held up is waited for on Windows only', async () => {
  let held = true;
  const rename = () => {
    if (held) throw Object.assign(new Error('held'), { code: 'EBUSY' });
  };
  const attempt = (goos) => renamePatiently('from', path.join(scratch(), 'to'), goos, rename);
  await expect(attempt('linux')).rejects.toThrow('held');
  setTimeout(() => (held = false), 100);
  await expect(attempt('windows')).resolves.toBeUndefined();
});
