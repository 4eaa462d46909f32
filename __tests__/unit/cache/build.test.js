import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { adoptBuilds, buildsToSave } from '../../../src/cache/build.js';
import { seal } from '../../../src/cache/manifest.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';
import { sha256 } from '../../support/releases.js';

const id = (name) => sha256(name).toString('hex');
const file = (name, kind) => `${id(name).slice(0, 2)}/${id(name)}-${kind}`;
/** A result's name ends in its size. */
const bytesOf = (name) => Number(/\d*$/.exec(name)[0]);
const action = (name, output = name) => ({
  [file(name, 'a')]: `v1 ${id(name)} ${id(output)} ${`${bytesOf(name)}`.padStart(20)} 0\n`,
});
const results = (names) =>
  Object.assign({}, ...names.map((name) => ({ ...action(name), [file(name, 'd')]: '' })));

function adopt(dir, files, start) {
  const entry = writeFiles(scratch(), files);
  seal(entry);
  return adoptBuilds(entry, dir, start);
}

/** Restores two entries, uses some results, and returns the results in each entry to be saved. */
function job(base, recent, used, { origin = base ? 'own' : 'none', sparing = false } = {}) {
  const [dir, start] = [scratch(), Date.now()];
  const restore = (names = []) => adopt(dir, results(names), start);
  const restored = { origin, base: restore(base), recent: restore(recent), start };
  writeFiles(dir, results(used));
  const saves = Object.entries(buildsToSave(dir, restored, sparing));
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

test.each([
  ['a branch saves a base of its own', false, ['std90', 'app9'], { base: ['std90', 'app9'] }],
  ['even if it compiled nothing new', false, ['std90'], { base: ['std90'] }],
  ['a pull request saves what it lacked', true, ['std90', 'app9'], { recent: ['app9'] }],
  ['which may be nothing', true, ['std90'], {}],
  ['a job that builds nothing says so', false, [], { recent: [] }],
])('having borrowed, %s', (_, sparing, used, saved) => {
  expect(job(['std90', 'other9'], [], used, { origin: 'borrowed', sparing })).toEqual(saved);
});

test('an entry that has lost a file is refused whole', () => {
  const [dir, entry] = [scratch(), writeFiles(scratch(), results(['a', 'b']))];
  seal(entry);
  fs.rmSync(path.join(entry, file('b', 'd')));
  expect(() => adoptBuilds(entry, dir, 0)).toThrow('incomplete');
  expect(fs.readdirSync(dir)).toEqual([]);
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
  const base = adopt(dir, results(['old', 'unused']), start);
  fs.utimesSync(path.join(dir, file('old', 'd')), 0, 0);
  const restored = { origin: 'own', base, recent: [], start };

  writeFiles(dir, { ...action('test'), [file('test', 'd')]: 'PASS\nok  \tp\t0.1s\n' });
  expect(buildsToSave(dir, restored, false)).toEqual({});
  const tool = `${file('link', 'd')}/tool`;
  writeFiles(dir, { ...action('new', 'old'), ...action('link'), [tool]: '' });
  expect(buildsToSave(dir, restored, false).recent.sort()).toEqual(
    [
      ...['test', 'new', 'link'].map((name) => file(name, 'a')),
      file('test', 'd'),
      file('old', 'd'),
      tool,
    ].sort(),
  );
});
