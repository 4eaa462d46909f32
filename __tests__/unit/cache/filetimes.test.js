import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { stampCheckout, stampTree } from '../../../src/cache/filetimes.js';
import { createContext } from '../../../src/config/context.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';

const FILES = { 'a/b/c.txt': 'one', 'a/b/d.txt': 'two', 'a/e.txt': 'three', 'f/g.txt': 'four' };
const timeOf = (...names) => fs.lstatSync(path.join(...names)).mtimeMs;
const timesIn = (dir) =>
  Object.fromEntries(
    ['.', ...fs.readdirSync(dir, { recursive: true })]
      .map((name) => [name.replaceAll(path.sep, '/'), timeOf(dir, name)])
      .filter(([name]) => !/^\.git(\/|$)/.test(name)),
  );
const changed = (before, after) =>
  Object.keys(after)
    .filter((k) => after[k] !== before[k])
    .sort();

function stamped(files = FILES, skip = []) {
  const dir = writeFiles(scratch(), files);
  stampTree(
    dir,
    skip.map((name) => path.join(dir, name)),
  );
  return dir;
}

/** Rewrites a file so that its size and time give nothing away. */
function editUnseen(dir, name) {
  const file = path.join(dir, name);
  const { atimeMs, mtimeMs, size } = fs.statSync(file);
  fs.writeFileSync(file, 'X'.repeat(size));
  fs.utimesSync(file, atimeMs / 1000, mtimeMs / 1000);
}

test('two checkouts get the same times, all different and long past', () => {
  const times = timesIn(stamped());
  expect(timesIn(stamped())).toEqual(times);
  expect(new Set(Object.values(times)).size).toBe(8);
  for (const time of Object.values(times)) {
    expect(time >= Date.UTC(1985, 0) && time < Date.UTC(2015, 0)).toBe(true);
  }
});

const ABOVE = ['.', 'a', 'a/b'];
test.each([
  [
    'an edit that keeps size and time',
    (at) => editUnseen(at('.'), 'a/b/c.txt'),
    [...ABOVE, 'a/b/c.txt'],
  ],
  ['a new file', (at) => fs.writeFileSync(at('a/b/new'), ''), [...ABOVE, 'a/b/new']],
  ['a new, empty directory', (at) => fs.mkdirSync(at('a/b/new')), [...ABOVE, 'a/b/new']],
  ['a removed file', (at) => fs.rmSync(at('a/b/c.txt')), ABOVE],
  ['a renamed file', (at) => fs.renameSync(at('a/b/c.txt'), at('a/b/c2')), [...ABOVE, 'a/b/c2']],
  ['a new mode', (at) => fs.chmodSync(at('a/b/c.txt'), 0o444), [...ABOVE, 'a/b/c.txt']],
])('%s changes its own time and those above it, and no other', (_, change, expected) => {
  const dir = stamped();
  const before = timesIn(dir);
  change((name) => path.join(dir, name));
  stampTree(dir, []);
  expect(changed(before, timesIn(dir))).toEqual(expected);
});

test('the end of a large file counts', () => {
  const time = (end) => timeOf(stamped({ big: 'x'.repeat(3 << 20) + end }), 'big');
  expect(time('a')).not.toBe(time('b'));
});

test('a cache in the checkout keeps its times, and those above it are never the same twice', () => {
  const [first, second] = [stamped(FILES, ['a/b']), stamped(FILES, ['a/b'])];
  expect(timeOf(first, 'a/b/c.txt')).toBeGreaterThan(Date.UTC(2015, 0));
  const differs = (name) => timeOf(first, name) !== timeOf(second, name);
  expect(['.', 'a', 'a/e.txt', 'f'].filter(differs)).toEqual(['.', 'a']);
});

needs('posix').test('links change nothing outside the repository, and are not followed', () => {
  const outside = writeFiles(scratch(), { 'dir/file': 'x', file: 'y' });
  const linked = (target) => {
    const dir = scratch();
    fs.symlinkSync(path.join(outside, target), path.join(dir, 'link'));
    fs.symlinkSync('.', path.join(dir, 'loop'));
    fs.linkSync(path.join(outside, 'file'), path.join(dir, 'hard'));
    stampTree(dir, []);
    return timeOf(dir, 'link');
  };
  const before = timesIn(outside);
  expect(new Set(['dir', 'dir', 'file', 'absent'].map(linked)).size).toBe(3);
  expect(timesIn(outside)).toEqual(before);
});

const ENV = { PATH: process.env.PATH, HOME: scratch(), GIT_CONFIG_NOSYSTEM: '1', GOENV: 'off' };
const git = (cwd, ...args) =>
  execFileSync('git', ['-c', 'user.name=t', '-c', 'user.email=t@example.com', ...args], {
    cwd,
    env: ENV,
    stdio: 'pipe',
  }).toString();

function commitAll(dir) {
  for (const args of ['init', 'add .', 'commit -m all']) git(dir, ...args.split(' '));
  return dir;
}

async function stamp(workspace, env = ENV) {
  const notes = [];
  const log = { info() {}, note: ({ message }) => notes.push(message) };
  await stampCheckout(
    await createContext({ workspace, dir: '.', env, secrets: [], log }),
    scratch(),
  );
  return notes;
}

test('git sees no change afterwards, in a submodule either, and still sees a real one', async () => {
  const dir = writeFiles(scratch(), FILES);
  const submodule = commitAll(path.join(dir, 'f'));
  commitAll(dir);
  writeFiles(dir, { 'a/e.txt': 'THREE' });
  expect(await stamp(dir)).toEqual([]);
  const dirty = (cwd) => git(cwd, 'diff-index', '--name-only', 'HEAD');
  expect([dirty(dir), dirty(submodule)]).toEqual(['a/e.txt\n', '']);
  writeFiles(dir, { 'f/g.txt': 'FOUR' });
  expect(spawnSync('git', ['diff-files', '--quiet'], { cwd: submodule, env: ENV }).status).toBe(1);
});

test.each(['tracked', 'assumed', 'untracked', 'ignored'])(
  'an edit to a file that is %s does not keep the time of an earlier job',
  async (name) => {
    const files = { '.gitignore': 'ignored', 'd/tracked': '1', 'd/assumed': '2', 'd/ignored': '3' };
    const dir = writeFiles(commitAll(writeFiles(scratch(), files)), { 'd/untracked': '4' });
    git(dir, 'update-index', '--assume-unchanged', 'd/assumed');
    await stamp(dir);
    const before = timesIn(dir);
    editUnseen(dir, `d/${name}`);
    await stamp(dir);
    expect(changed(before, timesIn(dir))).toEqual(['.', 'd', `d/${name}`]);
  },
);

test('a repository above the workspace is left alone, and git is not needed', async () => {
  const home = commitAll(writeFiles(scratch(), FILES));
  const before = timesIn(home);
  expect(await stamp(path.join(home, 'f'), { ...ENV, PATH: '' })).toEqual([]);
  expect(changed(before, timesIn(home))).toEqual(['f', 'f/g.txt']);
});

test.each([
  ['an empty workspace', () => scratch(), /found no files\. Put actions\/checkout before/],
  [
    'an index that is locked',
    () => writeFiles(commitAll(writeFiles(scratch(), FILES)), { '.git/index.lock': '' }),
    /could not refresh git's index/,
  ],
])('%s gets a notice', async (_, arrange, notice) => {
  expect(await stamp(arrange())).toEqual([expect.stringMatching(notice)]);
});
