// What jobs have in common is stored once.

import fs from 'node:fs';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { subkey } from '../../../src/cache/gocache.js';
import {
  actionText,
  cacheInMemory,
  file,
  results,
  sizeOf,
  split,
} from '../../support/cache-jobs.js';
import { writeFiles } from '../../support/fixtures.js';
import { forAll } from '../../support/property.js';

const legs = (count, uses) =>
  Array.from({ length: count }, (_, n) => ({ scope: `leg${n}`, uses: uses(n) }));
const each = (jobs, field) => jobs.map((job) => job[field]);
const ofKind = (wanted) => (entry) => entry.kind === wanted;

/** How many bases with this result the newest recent entries name. */
function copiesInUse(cache, name) {
  const recent = cache.entries.filter(ofKind('recent'));
  const newest = new Map(recent.map(({ key }) => [key.split('-')[8], key]));
  const isNamed = ({ key }) => [...newest.values()].some((k) => k.includes(key.split('-').at(-1)));
  const bases = cache.entries.filter(ofKind('build')).filter(isNamed);
  return bases.filter((entry) => cache.namesIn(entry).includes(name)).length;
}

describe('legs that start cold', () => {
  test('save what they have in common once, and read only the index to learn of it', async () => {
    const cache = cacheInMemory();
    const jobs = legs(3, (n) => `std90 leg${n}_2`);
    const first = await cache.commit(jobs);
    expect(each(first, 'uploads')).toEqual([
      ['build: leg0_2 std90', 'recent:', 'index:'],
      ['recent: leg1_2'],
      ['recent: leg2_2'],
    ]);
    expect(each(first, 'readAtEnd')).toEqual([[], ['index'], ['index']]);
    const second = await cache.commit(jobs);
    expect(second).toMatchObject(Array(3).fill({ result: 'hit', made: '', uploads: [] }));
  });

  test('give the common part a base of its own if it is only half of their work', async () => {
    const first = await cacheInMemory().commit(legs(3, (n) => `std50 leg${n}_50`));
    expect(each(first, 'uploads').slice(1)).toEqual([
      ['build: std50', 'build: leg1_50', 'recent:', 'index:'],
      ['build: leg2_50', 'recent:', 'index:'],
    ]);
  });

  test.each([
    ['nearly the same work', (n) => `std90 leg${n}_2`, 1, 1],
    ['two kinds of work', (n) => `${n % 2 ? 'std90' : 'race90'} leg${n}_2`, 2, 1],
    ['work of which half is common', (n) => `std50 leg${n}_50`, 1, 2],
  ])('and save at once, with %s, drop their copies', async (_, uses, commits, copies) => {
    const [cache, jobs] = [cacheInMemory(), legs(6, uses)];
    await cache.commit(jobs, { atOnce: true });
    expect(copiesInUse(cache, 'std90') + copiesInUse(cache, 'std50')).toBeGreaterThan(2);
    for (let i = 0; i < commits; i++) await cache.commit(jobs, { atOnce: true });
    for (const name of split(uses(0) + ' ' + uses(1)).filter((n) => !n.startsWith('leg'))) {
      expect(copiesInUse(cache, name)).toBe(copies);
    }
    expect(each(await cache.commit(jobs, { atOnce: true }), 'made').join('')).toBe('');
  });

  test('and fail, share all the same', async () => {
    const jobs = legs(2, (n) => `std90 leg${n}_2`).map((job) => ({ ...job, failed: true }));
    expect((await cacheInMemory().commit(jobs))[1].uploads).toEqual(['recent: leg1_2']);
  });
});

test('legs share what a large commit compiled', async () => {
  const cache = cacheInMemory();
  await cache.commit(legs(3, (n) => `std90 leg${n}_2`));
  const jobs = await cache.commit(legs(3, (n) => `std90 core40 leg${n}_2`));
  expect(
    each(jobs, 'uploads')
      .flat()
      .join()
      .match(/core40/g),
  ).toHaveLength(1);
});

test('jobs that do different work keep their own bases, and a normal commit reads no index', async () => {
  const cache = cacheInMemory();
  const commit = (c) => cache.commit(legs(2, (n) => `${n ? 'race90' : 'std90'} edit${n}${c}_2`));
  for (const c of [0, 1]) await commit(c);
  expect(await commit(2)).toMatchObject([
    { made: 'edit02_2', uploads: ['recent: edit02_2'], readAtEnd: [] },
    { made: 'edit12_2', uploads: ['recent: edit12_2'], readAtEnd: [] },
  ]);
});

describe('a new job', () => {
  async function twice(uses, options) {
    const cache = cacheInMemory();
    await cache.job('std80 lib9 test9');
    const run = () => cache.job(uses, { scope: 'new', ...options });
    return [await run(), await run()];
  }

  test("borrows another's bases, but not its recent entry, and saves no copy", async () => {
    expect(await twice('std80 app2')).toMatchObject([
      { result: 'borrowed', restored: 'lib9 std80', uploads: ['recent: app2'] },
      { result: 'hit', made: '', uploads: [] },
    ]);
  });

  test.each([
    ['little', 'lib9', {}],
    ['little, on a pull request', 'lib9 lint1', { pull: 'pr' }],
    ['little and makes nothing, on a pull request', 'lib9', { pull: 'pr' }],
    ['nothing', '', {}],
  ])('that uses %s of them stops restoring them', async (_, uses, options) => {
    expect((await twice(uses, options))[1]).toMatchObject({ restored: uses, made: '' });
  });

  test('borrows the largest base if the job that saved last compiled nothing', async () => {
    const cache = cacheInMemory();
    await cache.job('std80');
    await cache.job('', { scope: 'gofmt' });
    const job = await cache.job('std80', { scope: 'new' });
    expect(job).toMatchObject({ result: 'borrowed', made: '' });
  });

  test('that compiles only on pull requests is warm in its second push', async () => {
    const cache = cacheInMemory();
    await cache.job('std80');
    await cache.job('', { scope: 'new' });
    const push = () => cache.job('std80 app2', { scope: 'new', pull: 'pr' });
    await push();
    expect(await push()).toMatchObject({ result: 'hit', made: '' });
  });

  test('that fails before it starts borrows again', async () => {
    expect((await twice('', { failed: true }))[1].result).toBe('borrowed');
  });
});

describe('a base never has', () => {
  const SOURCES = subkey(file('std90', 'a'), 'srcfiles');
  const GENERATED = subkey(file('std90', 'a'), '_cgo_gotypes.go');
  const parts = {
    [SOURCES]: actionText('list1'),
    [file('list1', 'd')]: './a.go\n_cgo_gotypes.go\n'.padEnd(1000, '\n'),
    [GENERATED]: actionText('vet9'),
  };

  test.each([
    ['1.25.9', 'std90 vet9'],
    ['1.26rc1', 'std90'],
    ['1.26.9', 'std90'],
    ['1.26.10', 'std90 vet9'],
    ['1.27.2', 'std90'],
    ['1.27.3', 'std90 vet9'],
    ['1.99rc1', 'std90'],
    ['-devel', 'std90'],
  ])('test results, or analysis that could confuse Go %s', async (go, shared) => {
    const work = (dir) => writeFiles(dir, parts);
    const { uploads, saved } = await cacheInMemory().job('std90 vet9 test9', { go, work });
    expect(uploads[0]).toBe(`build: ${shared}`);
    expect(Object.keys(saved[0].files)).toEqual(expect.arrayContaining([SOURCES, GENERATED]));
  });

  test('anything from a Go whose packages we do not recognize', async () => {
    const { uploads } = await cacheInMemory().job('vet90');
    expect(uploads).toEqual(['recent: vet90']);
  });

  test('a cache whose format we cannot read, and it says so', async () => {
    const work = (dir) => writeFiles(dir, { [file('new1', 'a')]: 'v2 another format' });
    await expect(cacheInMemory().job('', { work })).rejects.toThrow(
      /cannot read the files of this Go/,
    );
  });

  test('analysis from a job in which any step ran such a Go', async () => {
    const work = (dir) => writeFiles(dir, results(['other1'], '1.26.8'));
    const { uploads } = await cacheInMemory().job('std90 vet9', { work });
    expect(uploads.slice(0, 2)).toEqual(['build: std90', 'recent: vet9']);
  });

  test('such analysis from an earlier job, whose packages are gone', async () => {
    const cache = cacheInMemory();
    await cache.job('old90 vet90', { go: '1.26.8' });
    cache.evict(ofKind('build'));
    const { uploads } = await cache.job('std90', { failed: true });
    expect(uploads.slice(0, 2)).toEqual(['build: std90', 'recent: vet90']);
  });
});

describe('after a fault', () => {
  const JOBS = legs(2, (n) => `std90 leg${n}_2`);
  const damage = (entry) => (entry.files = { inventory: 'x', 'bases.json': '[{"name":1}]' });

  test.each([
    ['build', 'evicted', ['std90 leg0_2', 'std90'], 2],
    ['build', 'damaged', ['std90 leg0_2', 'std90 leg1_2'], 2],
    ['recent', 'evicted', ['std90 leg0_2', 'std90 leg1_2'], 1],
    ['recent', 'damaged', ['', 'leg1_2'], 1],
    ['index', 'evicted', ['', ''], 1],
    ['index', 'damaged', ['', ''], 1],
  ])('each %s entry that is %s costs one run at most', async (kind, fault, made, bases) => {
    const cache = cacheInMemory();
    await cache.commit(JOBS);
    const before = cache.entries.filter(ofKind('build'));
    if (fault === 'evicted') cache.evict(ofKind(kind));
    else cache.entries.filter(ofKind(kind)).forEach(damage);
    const next = await cache.commit(JOBS);
    expect(each(next, 'made')).toEqual(made);
    expect(each(next, 'faults').flat().length > 0).toBe(fault === 'damaged');
    expect(new Set([...before, ...cache.entries.filter(ofKind('build'))]).size).toBe(bases);
    const warm = { result: 'hit', made: '', uploads: [], faults: [] };
    expect(await cache.commit(JOBS)).toMatchObject([warm, warm]);
  });

  test('a job does not name a base that only the index still has', async () => {
    const cache = cacheInMemory();
    await cache.job('std90');
    cache.evict((entry) => entry.kind !== 'index');
    expect((await cache.job('std90', { scope: 'new' })).uploads[0]).toBe('build: std90');
  });

  test("a pull request replaces the base branch's evicted base for itself", async () => {
    const cache = cacheInMemory();
    await cache.job('std90');
    cache.evict(ofKind('build'));
    expect(await cache.job('std90', { pull: 'pr' })).toMatchObject({ result: 'partial' });
    expect(await cache.job('std90', { pull: 'pr' })).toMatchObject({ result: 'hit', made: '' });
    expect((await cache.job('std90')).made).toBe('std90');
  });

  test.each([
    ['build', [], 'app50'],
    ['index', ['build: app50', 'recent:'], ''],
  ])('an upload of a %s entry that fails loses nothing', async (kind, uploads, made) => {
    const cache = cacheInMemory();
    await cache.job('std90');
    cache.fails = (key) => key.split('-')[1] === kind;
    expect(await cache.job('std90 app50')).toMatchObject({ uploads, faults: ['it broke off'] });
    expect((await cache.job('std90 app50')).made).toBe(made);
  });
});

describe('modules', () => {
  const LARGE = 'a3000 b3000 c300';
  const job = (cache, goSum, uses = goSum) => cache.job(uses, { goSum });

  test('cost what changed, and the first entry serves as the base', async () => {
    const cache = cacheInMemory();
    expect((await job(cache, LARGE)).uploads).toEqual([`modules: ${LARGE}`, 'index:']);
    for (const raised of ['d300', 'e300']) {
      const goSum = `a3000 b3000 ${raised}`;
      const uploads = [`modules: ${raised}`];
      expect(await job(cache, goSum)).toMatchObject({ result: 'partial', made: raised, uploads });
      expect(await job(cache, goSum)).toMatchObject({ result: 'hit', made: '', uploads: [] });
    }
  });

  test('in a damaged entry that is also a base are saved again', async () => {
    const cache = cacheInMemory();
    await job(cache, LARGE);
    cache.entries.find(ofKind('modules')).files = { inventory: 'x' };
    expect((await job(cache, LARGE)).uploads).toEqual([`modules: ${LARGE}`, 'index:']);
    expect(await job(cache, LARGE)).toMatchObject({ result: 'hit', made: '', faults: [] });
  });

  test('that are few stay in one entry', async () => {
    const cache = cacheInMemory();
    await job(cache, 'a300 b300');
    expect((await job(cache, 'a300 c300')).uploads).toEqual(['modules: a300 c300']);
    expect(cache.entries.map(({ key }) => key.includes('.'))).toEqual([false, false]);
  });

  test('that go.sum has dropped go once they are a third of a base', async () => {
    const cache = cacheInMemory();
    await job(cache, 'a5000 b3000');
    expect((await job(cache, 'a5000')).uploads[0]).toBe('modules: a5000');
    expect((await job(cache, 'a5000')).restored).toBe('a5000');
  });

  test('that cold legs have in common are stored once', async () => {
    const cache = cacheInMemory();
    const jobs = ['a3000 b3000', LARGE, 'a3000 b3000'].map((uses) => ({ uses, goSum: LARGE }));
    expect(each(await cache.commit(jobs), 'uploads').slice(1)).toEqual([['modules: c300'], []]);
    expect(each(await cache.commit(jobs), 'made')).toEqual(['', '', '']);
  });

  test('are not left to the leg that needs fewest and saved last', async () => {
    const cache = cacheInMemory();
    const jobs = ['a5000 b5000', 'a5000'].map((uses) => ({ uses, goSum: 'a5000 b5000' }));
    for (let i = 0; i < 2; i++) await cache.commit(jobs);
    expect(each(await cache.commit(jobs), 'made')).toEqual(['', '']);
  });
});

test('a job that keeps growing has a few bases, and then stops saving them again', async () => {
  const cache = cacheInMemory();
  const names = Array.from({ length: 12 }, (_, n) => `p${n}_${Math.round(20 * 1.15 ** n)}`);
  for (const n of names.keys()) await cache.job(names.slice(0, n + 1).join(' '));
  const edit = (n) => cache.job(`${names.join(' ')} edit${n}_1`);
  await edit(0);
  const { uploads, saved } = await edit(1);
  expect(uploads).toEqual([expect.stringMatching(/^recent: edit1_1/)]);
  expect(saved[0].key.match(/\.base-/g).length).toBeLessThanOrEqual(6);
});

test('over any history, a job finds what it last used, little else, and no test of another', async () => {
  const subset = (list) => fc.subarray(list, { minLength: 1 });
  const PACKAGES = [0, 1, 2, 3, 4];
  const history = fc.record({
    sizes: fc.array(fc.integer({ min: 1, max: 60 }), { minLength: 5, maxLength: 5 }),
    needs: fc.array(subset(PACKAGES), { minLength: 2, maxLength: 3 }),
    commits: fc.array(
      fc.record({ changed: subset(PACKAGES), atOnce: fc.boolean(), failed: fc.boolean() }),
      { minLength: 1, maxLength: 4 },
    ),
  });
  const total = (names) => split(names).reduce((sum, name) => sum + sizeOf(name), 0);
  await forAll(history, 12, async ({ sizes, needs, commits }) => {
    const [cache, packages] = [cacheInMemory(), sizes.map((size, p) => `p${p}_${size}`)];
    for (const [c, { changed, atOnce, failed }] of commits.entries()) {
      for (const p of changed) packages[p] = `p${p}c${c}_${sizes[p]}`;
      const uses = (n) => [...needs[n].map((p) => packages[p]), `test${n}_1`, `own${n}c${c}_1`];
      const jobs = legs(needs.length, (n) => uses(n).join(' ')).map((job) => ({ ...job, failed }));
      await cache.commit(jobs, { atOnce });
      for (const [n, again] of (await cache.commit(jobs, { atOnce })).entries()) {
        expect([again.made, again.restored.match(/test\d/g)]).toEqual(['', [`test${n}`]]);
        if (!failed) expect(total(again.restored)).toBeLessThanOrEqual(1.6 * total(jobs[n].uses));
        expect(fs.readdirSync(again.dir).filter((name) => name.startsWith('.'))).toEqual([]);
      }
    }
  });
});
