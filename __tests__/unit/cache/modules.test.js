import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeManifest } from '../../../src/cache/manifest.js';
import { hasModules, installModules, modulesToSave } from '../../../src/cache/modules.js';
import { listFiles } from '../../../src/cache/tree.js';
import { scratch, writeFiles } from '../../support/fixtures.js';

const zip = (name) => `a.b/${name}/@v/v1.0.0.zip`;
const downloads = (files) => Object.fromEntries(files.map((f) => [`cache/download/${f}`, '']));

function toSave(dir, { files = [], preexisting = [], sums = [], exact, addOnly }) {
  const restored = { own: exact, bases: [], recent: files };
  const contents = modulesToSave({ dir, restored, preexisting, sums }, { addOnly });
  return contents?.items.flatMap((item) => item.files).sort();
}

test('toolchains are neither restored with modules, nor saved, nor count as filling the cache', () => {
  const toolchain = 'golang.org/toolchain/@v/v0.0.1-go1.25.0.linux-amd64.zip';
  const dir = writeFiles(scratch(), downloads([toolchain]));
  expect(hasModules(dir)).toBe(false);
  const entry = writeFiles(scratch(), {
    [toolchain.replace('25', '26')]: '',
    'golang.org/x/a/@v/v1.0.0.zip': '',
  });
  writeManifest(entry, listFiles(entry));
  expect(installModules(entry, dir).ids).toEqual(['golang.org/x/a/@v/v1.0.0.zip']);
  writeFiles(dir, downloads(['a.b/@v/v1.0.0.lock', 'a.b/@v/v1.0.0.zip123.tmp']));
  const saved = toSave(dir, {});
  expect([hasModules(dir), saved]).toEqual([true, ['golang.org/x/a/@v/v1.0.0.zip']]);
});

test.each([
  ['the same files, nothing new', { exact: true }, [], undefined],
  ['the same files', { exact: true }, ['new'], ['dropped', 'listed', 'new', 'used']],
  ['other files', {}, [], ['listed', 'used']],
  ['other files in a failed job, nothing new', { addOnly: true }, [], undefined],
  ['other files in a failed job', { addOnly: true }, ['new'], ['dropped', 'listed', 'new', 'used']],
])('with %s', (_, rules, fetched, saved) => {
  const restored = { files: ['dropped', 'listed', 'used'].map(zip), preexisting: [zip('early')] };
  const dir = writeFiles(scratch(), {
    ...downloads([...restored.files, ...restored.preexisting, ...fetched.map(zip)]),
    'a.b/used@v1.0.0/x.go': '',
    'go.sum': 'a.b/listed v1.0.0 h1:x=\r\n',
  });
  const sums = [path.join(dir, 'go.sum')];
  expect(toSave(dir, { ...restored, ...rules, sums })).toEqual(saved?.map(zip));
});
