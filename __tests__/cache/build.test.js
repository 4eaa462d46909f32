import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { adoptBuilds, buildsToSave } from '../../src/cache/build.js';
import { remove, scratch, writeFiles } from '../support/fixtures.js';
import { forAll } from '../support/property.js';
import { sha256 } from '../support/releases.js';

const id = (name) => sha256(name).toString('hex');
const file = (name, kind) => `${id(name).slice(0, 2)}/${id(name)}-${kind}`;
/** A result's name ends in its size. */
const bytesOf = (name) => Number(/\d*$/.exec(name)[0]);
const action = (name, output = name) => ({
  [file(name, 'a')]: `v1 ${id(name)} ${id(output)} ${`${bytesOf(name)}`.padStart(20)} 0\n`,
});
const results = (names) =>
  Object.assign({}, ...names.map((name) => ({ ...action(name), [file(name, 'd')]: '' })));

/** Restores two entries, uses some results, and returns the results in each entry to be saved. */
function job(base, recent, used, borrowed = false) {
  const [root, start] = [scratch(), Date.now()];
  const dir = writeFiles(path.join(root, 'cache'), { README: '' });
  const adopt = (name, list) =>
    list &&
    adoptBuilds(
      writeFiles(path.join(root, name), { 'trim.txt': '', ...results(list) }),
      dir,
      start,
    );
  const restored = { base: adopt('base', base), recent: adopt('recent', recent), borrowed };
  writeFiles(dir, results(used));
  const saves = Object.entries(buildsToSave(dir, restored, start));
  remove(root);
  const all = [...new Set([base ?? [], recent ?? [], used].flat())];
  const names = (files) => all.filter((name) => files.includes(file(name, 'a')));
  return Object.fromEntries(saves.map(([entry, files]) => [entry, names(files)]));
}

test.each([
  ['a first job saves a base', '', '', 'std90 app9', { base: ['std90', 'app9'] }],
  ['a job that builds nothing new saves nothing', 'std90 old50', 'app9', 'std90', {}],
  ['a small commit saves only itself', 'std90 old9', 'older9', 'std90 app9', { recent: ['app9'] }],
  [
    'recent results stay while used',
    'std90',
    'lib5',
    'std90 lib5 app9',
    { recent: ['lib5', 'app9'] },
  ],
  [
    'a base that is much unused shrinks',
    'std90 old50',
    '',
    'std90 app9',
    { base: ['std90'], recent: ['app9'] },
  ],
  [
    'much that lasts moves to the base',
    'std90',
    'lib50',
    'std90 lib50 app9',
    { base: ['std90', 'lib50'], recent: ['app9'] },
  ],
  [
    'a large commit is not yet part of the base',
    'std90',
    '',
    'std90 app900',
    { recent: ['app900'] },
  ],
  [
    'a base that was evicted is made again',
    '',
    'lib5',
    'std90 lib5',
    { base: ['lib5', 'std90'], recent: [] },
  ],
])('%s', (_, base, recent, used, saved) => {
  expect(job(...[base, recent, used].map((text) => (text ? text.split(' ') : undefined)))).toEqual(
    saved,
  );
});

test('a job that borrowed saves a base of its own, even an empty one', () => {
  expect(job(['std90', 'other9'], undefined, ['std90'], true)).toEqual({ base: ['std90'] });
  expect(job(['std90'], undefined, [], true)).toEqual({ base: [] });
});

test('over any history, the entries hold what the last job used and little else', async () => {
  const edits = fc.array(fc.subarray([0, 1, 2, 3, 4], { minLength: 1 }), { maxLength: 8 });
  const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 5, maxLength: 5 });
  const total = (names) => names.reduce((sum, name) => sum + bytesOf(name), 0);
  await forAll(fc.tuple(sizes, edits), 15, ([bytes, commits]) => {
    let entries = {};
    const used = bytes.map((n, pkg) => `p${pkg}-${n}`);
    for (const [commit, changed] of commits.entries()) {
      for (const pkg of changed) used[pkg] = `p${pkg}c${commit}-${bytes[pkg]}`;
      entries = { ...entries, ...job(entries.base, entries.recent, used) };
      const kept = [...entries.base, ...(entries.recent ?? [])];
      expect(kept).toEqual(expect.arrayContaining(used));
      expect(total(kept)).toBeLessThanOrEqual(1.2 * total(used));
    }
  });
});

test('a new action keeps the old output that it names, and a test result alone is no news', () => {
  const [dir, start] = [scratch(), Date.now()];
  const entry = writeFiles(scratch(), results(['old', 'unused']));
  fs.utimesSync(path.join(entry, file('old', 'd')), 0, 0);
  const restored = { base: adoptBuilds(entry, dir, start) };

  writeFiles(dir, { ...action('test'), [file('test', 'd')]: 'PASS\nok  \tp\t0.1s\n' });
  expect(buildsToSave(dir, restored, start)).toEqual({});
  const tool = `${file('link', 'd')}/tool`;
  writeFiles(dir, { ...action('new', 'old'), ...action('link'), [tool]: '' });
  expect(buildsToSave(dir, restored, start).recent.sort()).toEqual(
    [
      ...['test', 'new', 'link'].map((name) => file(name, 'a')),
      file('test', 'd'),
      file('old', 'd'),
      tool,
      'trim.txt',
    ].sort(),
  );
});
