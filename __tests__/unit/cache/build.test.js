// What one job keeps of its build cache.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { hashOf } from '../../../src/base/hash.js';
import { buildsToSave, installBuilds, listBuilds } from '../../../src/cache/build.js';
import { listResults, subkey } from '../../../src/cache/gocache.js';
import { writeManifest } from '../../../src/cache/manifest.js';
import { listFiles } from '../../../src/cache/tree.js';
import { actionText, cacheInMemory, file, results } from '../../support/cache-jobs.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';

/** Each case has what some earlier jobs used, what the last one used, and what it uploads. */
function savesOf(title, options, cases) {
  describe(title, () => {
    test.each(cases)('%s', async (_, earlier, uses, uploads) => {
      const cache = cacheInMemory();
      for (const used of earlier) await cache.job(used, { cacheTests: options.cacheTests });
      const got = (await cache.job(uses, options)).uploads;
      expect(got.filter((upload) => upload !== 'index:')).toEqual(uploads);
    });
  });
}

// prettier-ignore
{
  savesOf('after a whole job', {}, [
    ['the first saves a base', [], 'std90 app5', ['build: app5 std90', 'recent:']],
    ['nothing new saves nothing', ['std90 old90'], 'std90', []],
    ['nor does a test result alone', ['std90'], 'std90 test9', []],
    ['a small commit saves only itself', ['std90 old9', 'std90 older5'], 'std90 app5', ['recent: app5']],
    ['recent results stay while used', ['std90', 'std90 lib2'], 'std90 lib2 app5', ['recent: app5 lib2']],
    ['a base that is much unused shrinks', ['std90 old50'], 'std90 app5', ['build: std90', 'recent: app5']],
    ['a large commit adds a base', ['std90'], 'std90 app50', ['build: app50', 'recent:']],
    ['so does what has lasted', ['std90', 'std90 lib6'], 'std90 lib6 app6', ['build: lib6', 'recent: app6']],
    ['what has lasted is kept apart from what is new', ['std90 old90'], 'std90 app50', ['build: std90', 'build: app50', 'recent:']],
  ]);
  savesOf('after part of a job', { failed: true }, [
    ['the first saves a base', [], 'std90', ['build: std90', 'recent:']],
    ['no work saves nothing', ['std90', 'std90 lib5'], '', []],
    ['nothing unused is dropped', ['std9 big900', 'std9 big900 lib5'], 'std9 app9', ['recent: app9 lib5']],
    ['nor does it move to a base', ['std90', 'std90 lib5'], 'app90', ['build: app90', 'recent: lib5']],
  ]);
  savesOf('with cache-tests', { cacheTests: true }, [
    ['a test result is worth an upload', ['std90'], 'std90 test9', ['recent: test9']],
    ['a first base has none', [], 'std90 test9', ['build: std90', 'recent: test9']],
    ['none moves to a base', ['std90 test90'], 'std90 test90 test9', ['recent: test9 test90']],
  ]);
  savesOf('on a pull request', { pull: 'pr' }, [
    ["nothing is added to the base branch's entries", ['std90'], 'std90 app90', []],
    ['a job that has none there saves its own', [], 'std90', ['build: std90', 'recent:']],
  ]);
  savesOf('with cache-tests on a pull request', { cacheTests: true, pull: 'pr' }, [
    ["the base branch's base is not copied", ['std90 old200'], 'std90 test9', ['recent: test9']],
  ]);
}

function entryOf(files) {
  const entry = writeFiles(scratch(), files);
  writeManifest(entry, Object.keys(files));
  return entry;
}

/** A build cache into which two entries were restored, and what the main step knows of it. */
function restore(base = {}, recent = {}) {
  const [dir, start] = [scratch(), Date.now()];
  const install = (files, layer) => installBuilds(entryOf(files), dir, start, layer);
  const bases = [install(base, 'base')];
  const restored = { own: true, bases, recent: install(recent, 'recent').ids };
  return { dir, restored, preexisting: [], start };
}

/** The files of each item that is not in a base. */
const newItems = (pending, rules = {}) =>
  buildsToSave(pending, rules)?.items.flatMap((item) => (item.isInBase ? [] : [item.files]));

const both = (name) => [file(name, 'a'), file(name, 'd')];

test('jobs that only add drop the oldest of what they did not use, past 256 MiB', () => {
  const pending = restore(results(['std90']));
  const names = ['oldest', 'older', 'old'].map((name) => `${name}100000`);
  for (const [created, name] of names.entries()) {
    writeFiles(pending.dir, {
      [file(name, 'a')]: actionText(name, created),
      [file(name, 'd')]: '',
    });
    fs.truncateSync(path.join(pending.dir, file(name, 'd')), 100e6);
    fs.utimesSync(path.join(pending.dir, file(name, 'a')), 1e9, 1e9);
  }
  pending.restored.recent = listBuilds(pending.dir);
  writeFiles(pending.dir, results(['app9']));
  expect(newItems(pending, { addOnly: true })).toEqual(['app9', names[2], names[1]].map(both));
});

test('a new action keeps the old output that it names, and a cached executable is a directory', () => {
  const pending = restore(results(['old90']));
  const tool = `${file('link', 'd')}/tool`;
  writeFiles(pending.dir, {
    [file('new', 'a')]: actionText('old90'),
    [file('link', 'a')]: actionText('link'),
    [tool]: '',
  });
  expect(newItems(pending).flat().sort()).toEqual(
    [file('new', 'a'), file('link', 'a'), file('old90', 'd'), tool].sort(),
  );
});

test("an action that was rewritten is saved again, and then replaces the base's", () => {
  const first = results(['std90', 'log1']);
  const second = { ...results(['x2']), [file('log1', 'a')]: actionText('x2') };
  const pending = restore(first);
  writeFiles(pending.dir, { ...results(['std90']), ...second });
  expect(newItems(pending).flat()).toContain(file('log1', 'a'));
  const next = listResults(restore(first, second).dir);
  expect(next.find(({ action }) => action === file('log1', 'a')).output).toBe(file('x2', 'd'));
});

test('what an earlier step built is not saved', () => {
  const pending = restore(results(['std90']));
  const preexisting = listBuilds(writeFiles(scratch(), results(['early9'])));
  writeFiles(pending.dir, results(['std90', 'early9', 'app9']));
  expect(newItems({ ...pending, preexisting })).toEqual([both('app9')]);
});

describe("vet's result never goes without its findings, which would read as clean", () => {
  const STDOUT = subkey(file('vet9', 'a'), 'stdout');
  const withFindings = (facts) => ({
    [file('vet9', 'a')]: actionText(facts),
    [file(facts, 'd')]: facts.padEnd(9000),
    [STDOUT]: actionText('findings1'),
    [file('findings1', 'd')]: 'x'.repeat(1000),
  });

  test('when they are damaged', () => {
    const pending = restore();
    writeFiles(pending.dir, { ...results(['vet9', 'whole9']), [STDOUT]: actionText('gone9') });
    expect(newItems(pending)).toEqual([both('whole9')]);
  });

  test('when a base, which may be evicted, has the findings alone', () => {
    const pending = restore(withFindings('theirs9'));
    writeFiles(pending.dir, withFindings('ours9'));
    expect(newItems(pending)).toEqual([
      [file('vet9', 'a'), file('ours9', 'd'), STDOUT, file('findings1', 'd')],
    ]);
  });
});

describe('an action never goes without its output', () => {
  test('into an entry', () => {
    const pending = restore();
    writeFiles(pending.dir, {
      ...results(['whole9', 'cut9']),
      [file('cut9', 'd')]: 'x',
      [file('gone0', 'a')]: actionText('gone0'),
    });
    expect(newItems(pending)).toEqual([both('whole9')]);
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
    const entry = entryOf({ [file('d', 'a')]: actionText('a9'), [file('a9', 'd')]: '' });
    const dir = scratch();
    fs.mkdirSync(path.join(dir, path.dirname(file('a9', 'd'))), 0o555);
    expect(hashOf('d') < hashOf('a9')).toBe(true); // So the action is moved first.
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
