import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { hashOf } from '../../../src/base/hash.js';
import { notBorrowed } from '../../../src/cache/borrow.js';
import { buildsToSave, installBuilds, listBuilds } from '../../../src/cache/build.js';
import { listResults, subkey } from '../../../src/cache/gocache.js';
import { fileName } from '../../../src/go/buildcache.js';
import { writeManifest } from '../../../src/cache/manifest.js';
import { listFiles } from '../../../src/cache/tree.js';
import { version } from '../../../src/go/version.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';
import { forAll } from '../../support/property.js';

const file = (name, kind) => fileName(hashOf(name), kind);
/** A result's name ends in its size. Those that start with "test" are results of tests. */
const bytesOf = (name) => Number(/\d*$/.exec(name)[0]);
const content = (name) => (name.startsWith('test') ? '\nok  \tp\n' : '').padStart(bytesOf(name));
const action = (name, output = name, bytes = bytesOf(output), created = 0) => ({
  [file(name, 'a')]: `v1 ${hashOf(name)} ${hashOf(output)} ${bytes} ${created}\n`,
});
const results = (names) =>
  Object.assign(
    {},
    ...names.map((name) => ({ ...action(name), [file(name, 'd')]: content(name) })),
  );
const split = (text) => (text ? text.split(' ') : undefined);

function entryOf(files) {
  const entry = writeFiles(scratch(), files);
  writeManifest(entry, Object.keys(files));
  return entry;
}

/** A build cache into which two entries were restored, and what the main step knows of it. */
function restore(base, recent = {}) {
  const [dir, start] = [scratch(), Date.now()];
  const ids = (files, kind) => installBuilds(entryOf(files), dir, start, kind);
  const restored = { base: base && ids(base, 'base'), recent: ids(recent, 'recent') };
  return { dir, restored: { ...restored, preexisting: [], start } };
}

/** Restores two entries, uses some results, and returns the results in each entry to be saved. */
function job(base, recent, used = [], rules = {}) {
  const { dir, restored } = restore(base && results(base), results(recent ?? []));
  writeFiles(dir, results(used));
  const saves = Object.entries(buildsToSave(dir, restored, rules));
  const all = [...new Set([base ?? [], recent ?? [], used].flat())];
  const names = (files) => all.filter((name) => files.includes(file(name, 'a')));
  return Object.fromEntries(saves.map(([entry, files]) => [entry, names(files)]));
}

/** Each case has the restored base and recent entries, what the job used, and what it saves. */
function savesOf(title, rules, cases) {
  describe(title, () => {
    test.each(cases)('%s', (_, base, recent, used, saved) => {
      const got = Object.entries(job(split(base), split(recent), split(used), rules));
      expect(Object.fromEntries(got.map(([k, names]) => [k, names.join(' ')]))).toEqual(saved);
    });
  });
}

// prettier-ignore
{
  savesOf('after a whole job', {}, [
    ['the first saves a base', '', '', 'std90 app9', { base: 'std90 app9' }],
    ['nothing new saves nothing', 'std90 old50', 'app9', 'std90', {}],
    ['nor does a test result alone', 'std90', '', 'std90 test9', {}],
    ['a small commit saves only itself', 'std90 old9', 'older9', 'std90 app9', { recent: 'app9' }],
    ['recent results stay while used', 'std90', 'lib5', 'std90 lib5 app9', { recent: 'lib5 app9' }],
    ['a base that is much unused shrinks', 'std90 old50', '', 'std90 app9', { base: 'std90', recent: 'app9' }],
    ['what lasts moves to the base', 'std90', 'lib50', 'std90 lib50 app9', { base: 'std90 lib50', recent: 'app9' }],
    ['a large commit is not yet part of the base', 'std90', '', 'std90 app900', { recent: 'app900' }],
    ['an evicted base is made again', '', 'lib5', 'std90 lib5', { base: 'lib5 std90', recent: '' }],
  ]);
  savesOf('after part of a job', { addOnly: true }, [
    ['the first saves a base', '', '', 'std90', { base: 'std90' }],
    ['no work saves nothing', 'std90', 'lib5', '', {}],
    ['nothing unused is dropped', 'std9 big900', 'lib5', 'std9 app9', { recent: 'lib5 app9' }],
    ['a base that is outgrown takes everything', 'std9', 'lib5', 'app90', { base: 'std9 lib5 app90', recent: '' }],
  ]);
  savesOf('with cache-tests', { cacheTests: true }, [
    ['a test result is worth an upload', 'std90', '', 'std90 test9', { recent: 'test9' }],
    ['a first base has none', '', '', 'std90 test9', { base: 'std90', recent: 'test9' }],
    ['none moves to the base', 'std90', 'test90', 'std90 test90 test9', { recent: 'test90 test9' }],
  ]);
  savesOf('with cache-tests on a pull request', { cacheTests: true, keepBase: true }, [
    ["the base branch's entry is never copied", 'std9 old900', '', 'std9 test9', { recent: 'test9' }],
  ]);
}

test('jobs that only add drop the oldest of what they did not use, past 256 MiB', () => {
  const { dir, restored } = restore(results(['std90']));
  for (const [created, name] of ['oldest', 'older', 'old'].entries()) {
    writeFiles(dir, { ...action(name, name, 100 << 20, created), [file(name, 'd')]: '' });
    fs.truncateSync(path.join(dir, file(name, 'd')), 100 << 20);
    fs.utimesSync(path.join(dir, file(name, 'a')), 1e9, 1e9);
  }
  restored.recent = listBuilds(dir);
  writeFiles(dir, results(['app9']));
  const { recent } = buildsToSave(dir, restored, { addOnly: true });
  const kept = ['oldest', 'older', 'old', 'app9'].filter((name) =>
    recent.includes(file(name, 'a')),
  );
  expect(kept).toEqual(['older', 'old', 'app9']);
});

test('over any history, the entries hold what the last whole job used and little else', async () => {
  const commit = fc.tuple(
    fc.subarray([0, 1, 2, 3, 4], { minLength: 1 }),
    fc.integer({ min: 1, max: 9 }),
  );
  const sizes = fc.array(fc.integer({ min: 1, max: 300 }), { minLength: 5, maxLength: 5 });
  const total = (names) => names.reduce((sum, name) => sum + bytesOf(name), 0);
  await forAll(fc.tuple(sizes, fc.array(commit, { maxLength: 8 })), 15, ([bytes, commits]) => {
    let entries = {};
    const held = () => [...(entries.base ?? []), ...(entries.recent ?? [])];
    const packages = bytes.map((n, pkg) => `p${pkg}-${n}`);
    for (const [i, [changed, reached]] of commits.entries()) {
      for (const pkg of changed) packages[pkg] = `p${pkg}c${i}-${bytes[pkg]}`;
      const [before, used, addOnly] = [held(), packages.slice(0, reached), reached < 5];
      entries = { ...entries, ...job(entries.base, entries.recent, used, { addOnly }) };
      expect(held()).toEqual(expect.arrayContaining(addOnly ? [...before, ...used] : used));
      if (!addOnly) expect(total(held())).toBeLessThanOrEqual(1.2 * total(used));
    }
  });
});

test('a new action keeps the old output that it names, and a cached executable is a directory', () => {
  const { dir, restored } = restore(results(['old90']));
  const tool = `${file('link', 'd')}/tool`;
  writeFiles(dir, {
    ...results(['old90']),
    ...action('new', 'old90'),
    ...action('link'),
    [tool]: '',
  });
  expect(buildsToSave(dir, restored, {}).recent.sort()).toEqual(
    [file('new', 'a'), file('link', 'a'), file('old90', 'd'), tool].sort(),
  );
});

test("an action that was rewritten is saved again, and then replaces the base's", () => {
  const [first, second] = [
    results(['std90', 'log1']),
    { ...results(['x2']), ...action('log1', 'x2') },
  ];
  const { dir, restored } = restore(first);
  writeFiles(dir, { ...results(['std90']), ...second });
  expect(buildsToSave(dir, restored, {}).recent).toContain(file('log1', 'a'));
  const next = listResults(restore(first, second).dir);
  expect(next.find(({ action }) => action === file('log1', 'a')).output).toBe(file('x2', 'd'));
});

test('what an earlier step built is not saved', () => {
  const { dir, restored } = restore(results(['std90']));
  const preexisting = listBuilds(writeFiles(scratch(), results(['early9'])));
  writeFiles(dir, results(['std90', 'early9']));
  expect(buildsToSave(dir, { ...restored, preexisting }, {})).toEqual({});
});

describe("of another job's entry", () => {
  const NAMES = ['std90', 'index11', 'test9', 'vet0'];
  const SOURCES = subkey(file('std90', 'a'), 'srcfiles');
  const GENERATED = subkey(file('std90', 'a'), '_cgo_gotypes.go');
  function borrow(go) {
    const entry = entryOf({
      ...results(NAMES),
      [file('std90', 'd')]: '!<arch>\n'.padEnd(90),
      [file('index11', 'd')]: 'go index v2',
      [SOURCES]: Object.values(action('list23'))[0],
      [file('list23', 'd')]: './a.go\n_cgo_gotypes.go\n',
      [GENERATED]: Object.values(action('vet0'))[0],
    });
    const [dir, start] = [scratch(), Date.now()];
    installBuilds(entry, dir, start, 'base', () => notBorrowed(entry, version(go)));
    return { dir, restored: { recent: [], preexisting: [], start } };
  }
  const names = (files) => NAMES.filter((name) => files.includes(file(name, 'a'))).join(' ');

  test.each([
    ['1.25.9', 'std90 index11 vet0'],
    ['1.26rc1', 'std90 index11'],
    ['1.26.9', 'std90 index11'],
    ['1.26.10', 'std90 index11 vet0'],
    ['1.27.2', 'std90 index11'],
    ['1.27.3', 'std90 index11 vet0'],
    ['1.28.0', 'std90 index11 vet0'],
  ])('Go %s gets %s', (go, taken) => {
    const files = listFiles(borrow(go).dir);
    expect(names(files)).toBe(taken);
    expect(files).toEqual(expect.arrayContaining([SOURCES, GENERATED]));
  });

  test.each([false, true])('only what was used is saved (addOnly: %s)', (addOnly) => {
    const { dir, restored } = borrow('1.25.9');
    expect(buildsToSave(dir, restored, { addOnly })).toEqual({});
    writeFiles(dir, results(['std90']));
    expect(names(buildsToSave(dir, restored, { addOnly }).base)).toBe('std90');
  });
});

describe('an action never goes without its output', () => {
  const DAMAGED = { ...results(['whole9', 'cut9']), [file('cut9', 'd')]: 'x', ...action('gone0') };

  const saved = (files) => {
    const { dir, restored } = restore();
    return buildsToSave(writeFiles(dir, files), restored, {}).base;
  };

  test('into an entry', () => {
    expect(saved(DAMAGED)).toEqual([file('whole9', 'a'), file('whole9', 'd')]);
  });

  test("nor does vet's result go without its findings, which would read as clean", () => {
    const [findings] = Object.values(action('findings', 'gone9'));
    const files = {
      ...results(['vet9', 'whole9']),
      [subkey(file('vet9', 'a'), 'stdout')]: findings,
    };
    expect(saved(files)).toEqual([file('whole9', 'a'), file('whole9', 'd')]);
  });

  test.each([
    ['lost', fs.rmSync],
    ['cut short', fs.truncateSync],
  ])('out of one in which a file was %s', (_, damage) => {
    const [dir, entry] = [scratch(), entryOf(results(['a9', 'b9']))];
    damage(path.join(entry, file('b9', 'd')));
    expect(() => installBuilds(entry, dir, Date.now(), 'base')).toThrow('incomplete');
    expect(fs.readdirSync(dir)).toEqual([]);
  });

  needs('posix', 'not root').test('when only a part of an entry can be moved in', () => {
    const entry = entryOf({ ...action('d', 'a9'), [file('a9', 'd')]: content('a9') });
    const dir = scratch();
    fs.mkdirSync(path.join(dir, path.dirname(file('a9', 'd'))), 0o555);
    expect(file('d', 'a') < file('a9', 'd')).toBe(true); // So the action is moved first.
    expect(() => installBuilds(entry, dir, Date.now(), 'base')).toThrow('EACCES');
    expect(listFiles(dir)).toEqual([]);
  });

  test("through Go's trim, which removes the older files first", () => {
    const [dir, entry] = [scratch(), entryOf(results(['a9']))];
    fs.utimesSync(path.join(entry, file('a9', 'd')), 1e9, 1e9);
    installBuilds(entry, dir, Date.now(), 'base');
    const time = (kind) => fs.statSync(path.join(dir, file('a9', kind))).mtimeMs;
    expect(time('d')).toBeGreaterThan(time('a'));
  });
});
