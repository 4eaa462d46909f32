import { expect, test } from '@jest/globals';
import { adoptModules, hasModules, modulesToSave } from '../../../src/cache/modules.js';
import { seal } from '../../../src/cache/manifest.js';
import { scratch, writeFiles } from '../../support/fixtures.js';

test('toolchains are neither restored with modules, nor saved, nor count as filling the cache', () => {
  const toolchain = 'golang.org/toolchain/@v/v0.0.1-go1.25.0.linux-amd64.zip';
  const dir = writeFiles(scratch(), { [`cache/download/${toolchain}`]: '' });
  expect(hasModules(dir)).toBe(false);
  const entry = writeFiles(scratch(), {
    [toolchain.replace('25', '26')]: '',
    'golang.org/x/a/@v/v1.0.0.zip': '',
  });
  seal(entry);
  expect(adoptModules(entry, dir)).toEqual(['golang.org/x/a/@v/v1.0.0.zip']);
  writeFiles(dir, {
    'cache/download/a.b/@v/v1.0.0.lock': '',
    'cache/download/a.b/@v/v1.0.0.zip123.tmp': '',
  });
  expect([hasModules(dir), modulesToSave(dir, new Set(), false, [])]).toEqual([
    true,
    ['golang.org/x/a/@v/v1.0.0.zip'],
  ]);
});
