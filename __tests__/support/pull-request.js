// Real git repositories, and a pull request that is checked out as actions/checkout does it.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { scratch, writeFiles } from './fixtures.js';
import { githubApi } from './github-api.js';

/** An environment in which git reads none of the machine's configuration. */
export const gitEnv = () => ({
  PATH: process.env.PATH,
  SYSTEMROOT: process.env.SYSTEMROOT,
  GIT_CONFIG_NOSYSTEM: '1',
  HOME: scratch(),
});

/** Starts a repository in `dir`. In the files that `write` and `commit` take, null removes one. */
export function repository(dir = scratch()) {
  const env = gitEnv();
  const author = ['-c', 'user.name=test', '-c', 'user.email=test@example.com'];
  const raw = (...args) =>
    execFileSync('git', [...author, ...args], { cwd: dir, env, encoding: 'utf8', stdio: 'pipe' });
  const git = (...args) => raw(...args).trim();
  const write = (files) => {
    for (const [name, text] of Object.entries(files)) {
      if (text === null) fs.rmSync(path.join(dir, name));
      else writeFiles(dir, { [name]: text });
    }
  };
  const commit = (files) => {
    write(files);
    git('add', '-A');
    git('commit', '-qm', 'commit', '--allow-empty');
    return git('rev-parse', 'HEAD');
  };
  git('init', '-qb', 'main');
  return { repository: dir, env, raw, git, write, commit, at: (name) => path.join(dir, name) };
}

/** The changes between two commits, as GitHub's API lists them. */
function listing({ raw }, base, head) {
  const entries = raw('diff', '-z', '--name-status', '-M', base, head).matchAll(
    /(?:R\d+\0([^\0]+)|([ADM]))\0([^\0]+)\0/g,
  );
  return Array.from(entries, ([, from, letter, filename]) => {
    const diff = raw('diff', '-M', base, head, '--', filename, from ?? filename);
    const patch = /^@@[^]*(?=\n)/m.exec(diff)?.[0];
    const status = { A: 'added', D: 'removed', M: 'modified' }[letter] ?? 'renamed';
    return { filename, previous_filename: from, status, patch, changes: patch ? 1 : 0 };
  });
}

/**
 * A pull request that changes the files `base` by `head`, while the base branch moves on by
 * `meanwhile`. The origin has the branches main, pr and merge.
 */
export function branches({ base, head, meanwhile = {} }) {
  const origin = repository();
  const ids = { base: origin.commit(base) };
  origin.git('checkout', '-qb', 'pr');
  ids.head = origin.commit(head);
  origin.git('checkout', '-q', 'main');
  origin.commit(meanwhile);
  origin.git('checkout', '-qb', 'merge');
  origin.git('merge', '-q', '--no-edit', 'pr');
  return { origin, ids, files: listing(origin, ids.base, ids.head) };
}

/**
 * Those branches with GitHub's API for them. Tests may share their `branches`, which take many git
 * commands to make. `listed` may alter GitHub's list of files.
 */
export async function pullRequest({ listed = (files) => files, ...story }) {
  const { origin, ids, files } = story.branches ?? branches(story);
  const contents = (commit, name) =>
    origin.git('ls-tree', commit, name) ? origin.raw('show', `${commit}:${name}`) : undefined;
  const api = await githubApi({
    ...ids,
    files: listed(files),
    contents,
  });
  return {
    ...ids,
    origin,
    api,
    payload: { pull_request: { number: 7, base: { sha: ids.base }, head: { sha: ids.head } } },
    /** Checks `ref` out in `dir`, `depth` commits deep. */
    checkout(dir, { ref = 'merge', depth = 1, autocrlf = false } = {}) {
      const clone = repository(dir);
      clone.git('config', 'core.autocrlf', `${autocrlf}`);
      clone.git('fetch', '-q', `--depth=${depth}`, pathToFileURL(origin.repository).href, ref);
      clone.git('checkout', '-q', 'FETCH_HEAD');
      return clone;
    },
  };
}
