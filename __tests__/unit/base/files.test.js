import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { realPath, rename } from '../../../src/base/files.js';
import { scratch, snapshot, writeFiles } from '../../support/fixtures.js';

const failure = (code) => Object.assign(new Error(code), { code });
const ramDisk = () => {
  throw failure('EISDIR');
};

describe.each([
  ['an ordinary disk', undefined],
  ['a RAM disk', ramDisk],
])('realPath on %s', (_, native) => {
  test.each([
    ['link/File', 'Real/File'],
    ['link/absent/x', 'Real/absent/x'],
    ['link/File/x', 'Real/File/x'],
    ['Real/./x/../File', 'Real/File'],
  ])('turns %s into %s', (given, expected) => {
    const dir = writeFiles(scratch(), { 'Real/File': '' });
    fs.symlinkSync(path.join(dir, 'Real'), path.join(dir, 'link'), 'junction');
    expect(realPath(`${dir}/${given}`, native)).toBe(path.join(dir, expected));
  });

  test("gives the disk's own case, where the disk ignores case", () => {
    const dir = writeFiles(scratch(), { 'Real/File': '' });
    const given = path.join(dir, 'real', 'FILE');
    const expected = fs.existsSync(given) ? path.join(dir, 'Real', 'File') : given;
    expect(realPath(given, native)).toBe(expected);
  });

  test('does not throw for a link to itself', () => {
    const loop = path.join(scratch(), 'loop');
    fs.symlinkSync(loop, loop, 'junction');
    expect(realPath(loop, native)).toBe(loop);
  });
});

describe('rename', () => {
  process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.001';

  test.each([
    ['waits for a scanner on Windows', 'win32', 'EBUSY', 'new', 2, [3, 'renamed']],
    ['waits for a file that it replaces', 'win32', 'EPERM', 'file', 2, [3, 'renamed']],
    ['gives up in the end', 'win32', 'EACCES', 'new', Infinity, [10, 'EACCES']],
    ['does not wait for a directory to go', 'win32', 'EPERM', 'dir', 2, [1, 'EPERM']],
    ['does not wait after other errors', 'win32', 'ENOSPC', 'new', 2, [1, 'ENOSPC']],
    ['does not wait on other systems', 'linux', 'EBUSY', 'new', 2, [1, 'EBUSY']],
  ])('%s', (_, platform, code, target, refusals, expected) => {
    const dir = writeFiles(scratch(), { from: 'renamed', file: '', 'dir/x': '' });
    let tries = 0;
    const attempt = (from, to) => {
      if (++tries <= refusals) throw failure(code);
      fs.renameSync(from, to);
    };
    let outcome;
    try {
      rename(path.join(dir, 'from'), path.join(dir, target), platform, attempt);
      outcome = snapshot(dir)[target];
    } catch (error) {
      outcome = error.code;
    }
    expect([tries, outcome]).toEqual(expected);
  });
});
