// What `git commit` would commit, where the working tree has something else. Paths are absolute.

import fs from 'node:fs';
import path from 'node:path';
import { relative, stat } from '../base/files.js';
import { type Checkout, feedGit, GitError, listGit } from './run.js';

/** The files that the next commit adds, changes or removes. */
export async function listStaged(checkout: Checkout): Promise<string[]> {
  const flags = ['-z', '--name-only', '--no-renames', '--ignore-submodules=none'];
  const names = await listGit(checkout, 'diff', '--cached', ...flags);
  return names.map((name) => path.resolve(checkout.repository, name));
}

/** A path at which the working tree differs from the index. */
export interface Unstaged {
  file: string;
  /** What the commit has there. `other` is a symbolic link, or a submodule at another commit. */
  staged: 'file' | 'nothing' | 'other';
}

/** Lists those paths. Ignored files are not among them, since the build may need them. */
export async function listUnstaged(checkout: Checkout): Promise<Unstaged[]> {
  const flags = ['--no-renames', '--untracked-files=all', '--ignore-submodules=dirty'];
  const [status, tagged] = await Promise.all([
    listGit(checkout, 'status', '--porcelain=v2', '-z', ...flags),
    listGit(checkout, 'ls-files', '-z', '-v', '--stage'),
  ]);
  const at = (name: string, mode: string): Unstaged => ({
    file: path.resolve(checkout.repository, name),
    staged: mode.startsWith('100') ? 'file' : mode === '000000' ? 'nothing' : 'other',
  });

  const changed = status.flatMap((row) => {
    if (row.startsWith('u ')) throw new GitError('some files have conflicts. Resolve those first.');
    // One that ends in a slash is another repository.
    if (row.startsWith('? ')) return row.endsWith('/') ? [] : at(row.slice(2), '000000');
    // "1 MM N... 100644 100644 100644 ID ID a.go". After `git add -N`, the second mode is zero.
    const [, mode = '', name] = /^1 .[^.] \S+ \d+ (\d+) \d+ \w+ \w+ (.+)/s.exec(row) ?? [];
    return name ? at(name, mode) : [];
  });
  // git does not look at a file that is marked assume-unchanged or skip-worktree, so it may differ.
  // A sparse checkout leaves whole directories out in that way.
  const unseen = tagged.flatMap((row) => {
    const [, mode = '', name] = /^[a-zS] (100\d+) \w+ 0\t(.+)/s.exec(row) ?? [];
    return name && stat(path.dirname(at(name, mode).file)) ? at(name, mode) : [];
  });
  return changed.concat(unseen);
}

/** Writes the staged content of some files below `root`, each at its path in the repository. */
export async function writeStaged(checkout: Checkout, files: string[], root: string) {
  if (files.length === 0) return;
  const input = files.map((file) => `${relative(checkout.repository, file)}\0`).join('');
  const offline = { ...checkout, env: { ...checkout.env, GIT_LFS_SKIP_SMUDGE: '1' } };
  // git makes a directory only where it sees a "/", so it could not make the parents of C:\a\b.
  fs.mkdirSync(root, { recursive: true });
  // Below `root`, a path may pass Windows' limit of 260 characters although the real one does not.
  const command = ['-c', 'core.longpaths=true', 'checkout-index', `--prefix=${root}/`];
  const write = (...flags: string[]) =>
    feedGit(offline, input, ...command, ...flags, '-z', '--stdin');
  await write('--ignore-skip-worktree-bits').catch((error: unknown) => {
    // Before 2.36, git lacks that flag and does not need it.
    if (error instanceof GitError && error.status === 129) return write();
    throw error;
  });
}
