// The index as a checkout of its own: what `git commit` would commit.

import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/files.js';
import { type Checkout, runGit } from './run.js';

const names = (listed: string) => listed.split('\0').filter(Boolean);

/** Whether the working tree holds just what is staged, apart from ignored files and submodules. */
export async function isAllStaged(checkout: Checkout): Promise<boolean> {
  const flags = ['--no-renames', '--untracked-files=normal', '--ignore-submodules=all'];
  const rows = names(await runGit(checkout, 'status', '--porcelain', '-z', ...flags));
  // The second column compares the working tree with the index.
  return rows.every((row) => row[1] === ' ');
}

/** The paths of the submodules. */
export async function listSubmodules(checkout: Checkout): Promise<string[]> {
  return names(await runGit(checkout, 'ls-files', '-z', '--stage'))
    .filter((row) => row.startsWith('160000 '))
    .map((row) => path.resolve(checkout.repository, row.slice(row.indexOf('\t') + 1)));
}

/**
 * Writes the staged files to `dir`, and makes that a second working tree of the repository. It gets
 * a copy of the index, at `index`, so that nothing done there changes the real one.
 */
export async function checkOutIndex(from: Checkout, dir: string, index: string): Promise<Checkout> {
  const [gitDir, realIndex, unwritten] = await Promise.all([
    runGit(from, 'rev-parse', '--absolute-git-dir'),
    // During `git commit -a`, this is the temporary index in GIT_INDEX_FILE.
    runGit(from, 'rev-parse', '--git-path', 'index'),
    // After `git add -N` the index lists a file, but a commit leaves it out.
    runGit(from, 'diff-files', '-z', '--name-only', '--ita-invisible-in-index', '--diff-filter=A'),
  ]);
  fs.mkdirSync(dir, { recursive: true });
  fs.writeFileSync(path.join(dir, '.git'), `gitdir: ${gitDir}`);
  const source = path.resolve(from.repository, realIndex.trimEnd());
  if (isFile(source)) fs.copyFileSync(source, index);

  const env = { ...from.env, GIT_LFS_SKIP_SMUDGE: '1' };
  const copy = { repository: dir, env, gitVariables: { GIT_INDEX_FILE: index } };
  await runGit(copy, '-c', 'core.splitIndex=false', 'checkout-index', '--all', '--index');
  for (const name of names(unwritten)) fs.rmSync(path.join(dir, name), { force: true });
  return copy;
}
