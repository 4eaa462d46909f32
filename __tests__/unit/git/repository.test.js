import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { UserError } from '../../../src/base/error.js';
import { relative } from '../../../src/base/files.js';
import { UnknownChanges } from '../../../src/git/changes.js';
import { changesSince, localChanges, renamesSince } from '../../../src/git/repository.js';
import { scratch } from '../../support/fixtures.js';
import { needs } from '../../support/needs.js';
import { forAll } from '../../support/property.js';
import { repository } from '../../support/pull-request.js';

const text = (...lines) => lines.map((line) => `${line}\n`).join('');
const TEN = [...'abcdefghij'];
const names = (repo, { files }) => files.map((file) => relative(repo.repository, file)).sort();
const newLines = (repo, changes, name) =>
  Array.from({ length: 30 }, (_, i) => i + 1).filter((n) => changes.isNew(repo.at(name), n, n));

describe('changesSince', () => {
  test('lists both names of a rename, and removed, staged, unstaged and untracked files', async () => {
    const repo = repository();
    const base = repo.commit({
      '.gitignore': 'ignored/\n',
      'old/a.go': text(...TEN),
      'gone.go': 'gone\n',
      'same.go': 'same\n',
      'edited.txt': '1\n',
    });
    repo.commit({ 'old/a.go': null, 'nëw/a b.go': text(...TEN, 'k'), 'gone.go': null });
    repo.write({ 'staged.go': 's\n' });
    repo.git('add', 'staged.go');
    repo.write({ 'edited.txt': '2\n', 'dir/untracked.go': 'u\n', 'ignored/x.go': 'x\n' });
    fs.utimesSync(repo.at('same.go'), 1, 1);

    const index = fs.readFileSync(repo.at('.git/index'));
    const changes = await changesSince(repo, base);
    expect(fs.readFileSync(repo.at('.git/index'))).toEqual(index);
    expect(names(repo, changes)).toEqual([
      'dir/untracked.go',
      'edited.txt',
      'gone.go',
      'nëw/a b.go',
      'old/a.go',
      'staged.go',
    ]);
    expect(newLines(repo, changes, 'nëw/a b.go')).toEqual([11]);
    const isNew = (name) => changes.isNew(repo.at(name), 1, 1);
    expect(['staged.go', 'dir/untracked.go'].map(isNew)).toEqual([true, true]);
    expect(['same.go', 'ignored/x.go'].map(isNew)).toEqual([false, false]);
    const before = ['gone.go', 'staged.go', '../outside'].map((name) =>
      changes.before(repo.at(name)),
    );
    expect(await Promise.all(before)).toEqual(['gone\n', undefined, undefined]);
  });

  test.each([
    ['git converts line ends', 'true'],
    ['git is not set to convert them back', 'false'],
  ])('finds only the changed line of a CRLF file where %s', async (_, autocrlf) => {
    const repo = repository();
    const base = repo.commit({ 'a.go': text(...TEN) });
    repo.git('config', 'core.autocrlf', autocrlf);
    repo.write({ 'a.go': text(...TEN.with(3, 'new')).replaceAll('\n', '\r\n') });
    expect(newLines(repo, await changesSince(repo, base), 'a.go')).toEqual([4]);
  });

  test("is not misled by the user's git settings", async () => {
    const repo = repository();
    const base = repo.commit({
      'b/a.go': text(...TEN),
      'same.go': 's\n',
      '.gitattributes': '*.go -diff\n',
    });
    const settings = {
      'diff.noprefix': true,
      'color.ui': 'always',
      'diff.autoRefreshIndex': false,
      'diff.interHunkContext': 9,
      'diff.external': 'absent',
    };
    for (const [key, value] of Object.entries(settings)) repo.git('config', key, `${value}`);
    repo.write({ 'b/a.go': text(...TEN.with(1, 'x').with(6, 'y')) });
    fs.utimesSync(repo.at('same.go'), 1, 1);
    const env = { ...repo.env, GIT_DIFF_OPTS: '-u5', GIT_LITERAL_PATHSPECS: '1' };
    const changes = await changesSince({ ...repo, env }, base);
    expect([names(repo, changes), newLines(repo, changes, 'b/a.go')]).toEqual([['b/a.go'], [2, 7]]);
  });

  test('marks exactly the inserted lines, even those that look like parts of a diff', () => {
    const repo = repository();
    const kept = ['-- a/x.go', ...TEN.slice(0, 5)];
    const base = repo.commit({ 'a.go': text('-- gone', ...kept), 'b.go': 'b\n' });
    const odd = fc.constantFrom(
      '',
      '++ b/b.go',
      '@@ -1 +1 @@',
      'diff --git a/b.go b/b.go',
      '\\ No',
      'x\ry',
      '\u2028',
    );
    const gaps = fc.array(fc.array(odd, { maxLength: 3 }), { minLength: 6, maxLength: 6 });
    return forAll(gaps, 15, async (inserted) => {
      const lines = kept.flatMap((line, i) => [...inserted[i], line]);
      repo.write({ 'a.go': text(...lines) });
      const changes = await changesSince(repo, base);
      const expected = lines.flatMap((line, i) => (kept.includes(line) ? [] : i + 1));
      expect([newLines(repo, changes, 'a.go'), newLines(repo, changes, 'b.go')]).toEqual([
        expected,
        [],
      ]);
    });
  });
});

test('renamesSince starts at the last commit that changed the file', async () => {
  const repo = repository();
  const since = async (name) => [...(await renamesSince(repo, repo.at(name)))];
  expect(await since('base[line]')).toEqual([]);
  repo.commit({ 'first.go': text(...TEN), 'x.go': 'x\n', 'base[line]': '1' });
  repo.commit({ 'first.go': null, 'a.go': text(...TEN), 'base[line]': '2' });
  repo.commit({ 'a.go': null, 'dir/ë b.go': text(...TEN, 'k'), basel: '' });
  repo.git('mv', 'x.go', 'y.go');
  expect(await since('base[line]')).toEqual([
    [repo.at('dir/ë b.go'), repo.at('a.go')],
    [repo.at('y.go'), repo.at('x.go')],
  ]);
  expect([await since('absent'), await since('../outside')]).toEqual([[], []]);
});

describe('localChanges', () => {
  function cloned(...flags) {
    const origin = repository();
    origin.commit({ 'a.go': 'a\n' });
    origin.git('checkout', '-qb', 'topic');
    origin.commit({ 'topic.go': 't\n' });
    origin.git('checkout', '-q', 'main');
    origin.commit({ 'later.go': 'l\n' });
    const dir = scratch();
    origin.git('clone', '-qb', 'topic', ...flags, pathToFileURL(origin.repository).href, dir);
    return repository(dir);
  }

  test.each([undefined, 'origin/main'])('starts where the branch left %s', async (base) => {
    const repo = cloned();
    expect(names(repo, await localChanges(repo, base))).toEqual(['topic.go']);
  });

  test('falls back on the upstream, and then asks for --base', async () => {
    const repo = cloned();
    repo.git('remote', 'set-head', 'origin', '--delete');
    repo.commit({ 'unpushed.go': 'u\n' });
    expect(names(repo, await localChanges(repo))).toEqual(['unpushed.go']);
    repo.git('branch', '--unset-upstream');
    await expect(localChanges(repo)).rejects.toStrictEqual(
      new UnknownChanges('there is no base to compare with. Name one with --base.'),
    );
  });

  test.each(['nope', '--all'])('refuses the base %s', async (base) => {
    await expect(localChanges(cloned(), base)).rejects.toStrictEqual(
      new UserError(`--base: git knows no commit "${base}". Check the name, or fetch it first.`),
    );
  });

  test('tells a shallow clone what to fetch, and that works', async () => {
    const repo = cloned('--depth=1', '--no-single-branch');
    await expect(localChanges(repo, 'origin/main')).rejects.toThrow('run "git fetch --unshallow"');
    repo.git('fetch', '--unshallow');
    expect(names(repo, await localChanges(repo, 'origin/main'))).toEqual(['topic.go']);
  });

  test('tells a clone without blobs what to fetch, and that works', async () => {
    const origin = repository();
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const base = origin.commit({ 'a.go': 'a\n' });
    origin.commit({ 'a.go': 'a\nb\n' });
    const dir = scratch();
    origin.git('clone', '-q', '--filter=blob:none', pathToFileURL(origin.repository).href, dir);
    const repo = repository(dir);
    const { message } = await localChanges(repo, base).catch((error) => error);
    repo.git(.../partial clone.* Run "git (.*)" once/.exec(message)[1].split(' '));
    expect(newLines(repo, await localChanges(repo, base), 'a.go')).toEqual([2]);
  });

  test("shows git's words for a repository of another user, and its remedy works", async () => {
    const repo = cloned();
    const foreign = { ...repo, env: { ...repo.env, GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' } };
    const error = await localChanges(foreign).catch((error) => error);
    expect(error).toBeInstanceOf(UnknownChanges);
    expect(error.message).toMatch(/^git says "fatal: detected dubious ownership in repository/);
    await expect(changesSince(foreign, 'HEAD')).rejects.toThrow('dubious ownership');
    const [, dir] = /git config --global --add safe.directory '?(.*?)'?"\.$/.exec(error.message);
    repo.git('config', '--global', '--add', 'safe.directory', dir);
    expect(names(repo, await localChanges(foreign))).toEqual(['topic.go']);
  });

  needs('posix').test('says so if the repository is damaged, or git is missing', async () => {
    const repo = cloned();
    fs.writeFileSync(path.join(repo.repository, '.git', 'index'), 'damaged');
    await expect(localChanges(repo, 'origin/main')).rejects.toThrow(/^--base: git says .*index/);
    await expect(localChanges({ ...repo, env: { PATH: scratch() } })).rejects.toThrow(
      /^git cannot be run: .*PATH/,
    );
  });
});
