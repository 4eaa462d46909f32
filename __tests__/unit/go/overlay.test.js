import path from 'node:path';
import { expect, test } from '@jest/globals';
import { apparent } from '../../../src/go/overlay.js';

test.each([
  ['/tmp/gotoolchain-overlay-x1/files/src/app/s/a.go', 'posix', '/src/app/s/a.go'],
  ['/src/app/files/a.go', 'posix', '/src/app/files/a.go'],
  ['C:\\Temp\\gotoolchain-overlay-x1\\files\\D\\app\\a.go', 'win32', 'D:\\app\\a.go'],
  ['C:\\Temp\\gotoolchain-overlay-x1\\files\\host\\share\\a.go', 'win32', '\\\\host\\share\\a.go'],
])('%s on %s stands for %s', (file, system, real) => {
  expect(apparent(file, path[system])).toBe(real);
});
