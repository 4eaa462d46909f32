// Reading the index, which is what `git commit` would commit, and finding where the working tree
// differs from it. Paths are absolute.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { dirsAbove, relative, stat } from '../base/files.js';
import { askGit, type Checkout, runGitWithInput, GitError, listGit, runGit } from './run.js';

/** What a commit has at a path. `other` is a symbolic link or a submodule. */
type Kind = 'file' | 'nothing' | 'other';

function kindOf(mode: string): Kind {
  return mode.startsWith('100') ? 'file' : mode === '000000' ? 'nothing' : 'other';
}

/** A path that the next commit changes. */
export interface StagedFile {
  file: string;
  before: Kind;
  after: Kind;
}

/** The files that the next commit adds, changes or removes. */
export async function listStaged(checkout: Checkout): Promise<StagedFile[]> {
  const flags = ['-z', '--raw', '--no-renames', '--ignore-submodules=none'];
  const listed = await runGit(checkout, 'diff', '--cached', ...flags);
  // ":100644 000000 ID ID D", and then the name.
  const rows = listed.matchAll(/:(\d+) (\d+) [^\0]+\0([^\0]+)\0/g);
  return Array.from(rows, ([, before = '', after = '', name = '']) => ({
    file: path.resolve(checkout.repository, name),
    before: kindOf(before),
    after: kindOf(after),
  }));
}

/** More pathspecs than this could make the command line too long for Windows. */
const MAX_PATHSPECS = 100;

/**
 * Finds the lines that contain `text` in the staged Go files of `dirs`. The result may include
 * lines from other directories too.
 */
export async function searchStagedGo(checkout: Checkout, text: string, dirs: string[]) {
  if (dirs.length === 0) return [];
  const { repository } = checkout;
  // Replace each special character with the wildcard "?". Escaping with a backslash would not work
  // on Windows, where git takes a backslash for a separator.
  const glob = (dir: string) => relative(repository, dir).replace(/[*[\\]/g, '?');
  const pathspecs =
    dirs.length > MAX_PATHSPECS ? ['*.go'] : dirs.map((dir) => `:(glob)${glob(dir)}/*.go`);
  const plain = ['--no-color', '--no-line-number', '--no-column', '--no-recurse-submodules'];
  const flags = ['--cached', '-z', '--text', '--fixed-strings', ...plain];
  const found = (await askGit(checkout, 'grep', ...flags, '-e', text, '--', ...pathspecs)) ?? '';
  return Array.from(found.matchAll(/([^\0]+)\0([^\n]*)\n?/g), ([, name = '', line = '']) => ({
    file: path.resolve(repository, name),
    line,
  }));
}

/** A path at which the working tree differs from the index. */
export interface Unstaged {
  /** A file, or a directory that the commit does not have. */
  file: string;
  /** What the index has at this path. */
  staged: Kind;
}

/**
 * Lists the paths at which the working tree differs from the index. The hook hides the untracked
 * files among these from the build. Ignored files are not listed, since the build may need them.
 */
export async function listUnstaged(checkout: Checkout): Promise<Unstaged[]> {
  const flags = ['--no-renames', '-uall', '--ignored=matching', '--ignore-submodules=dirty'];
  // Unlike git status, this also lists a directory that is empty.
  const others = ['--others', '--directory', '--exclude-standard'];
  const [status, tagged] = await Promise.all([
    listGit(checkout, 'status', '--porcelain=v2', '-z', ...flags),
    listGit(checkout, 'ls-files', '-z', '-v', '--stage', ...others),
  ]);
  const { repository } = checkout;
  const absolute = (name: string) => path.resolve(repository, name);
  const at = (name: string, mode: string) => ({ file: absolute(name), staged: kindOf(mode) });

  const changed = status.flatMap((row) => {
    if (row.startsWith('u ')) throw new GitError('some files have conflicts. Resolve those first.');
    // An untracked path that ends in a slash is a nested repository.
    if (row.startsWith('? ')) return row.endsWith('/') ? [] : at(row.slice(2), '000000');
    // "1 MM N... 100644 100644 100644 ID ID a.go". After `git add -N`, the second mode is zero.
    const [, mode = '', name] = /^1 .[^.] \S+ \d+ (\d+) \d+ \w+ \w+ (.+)/s.exec(row) ?? [];
    return name ? at(name, mode) : [];
  });
  // `git status` skips a file that is marked assume-unchanged or skip-worktree, so assume that such
  // a file differs. The exception is a file whose directory is missing, since a sparse checkout
  // uses skip-worktree to leave out whole directories.
  const unseen = tagged.flatMap((row) => {
    const [, mode = '', name] = /^[a-zS] (100\d+) \w+ 0\t(.+)/s.exec(row) ?? [];
    return name && stat(path.dirname(at(name, mode).file)) ? at(name, mode) : [];
  });

  const named = (rows: string[], pattern: RegExp) =>
    rows.flatMap((row) => pattern.exec(row)?.[1] ?? []).map(absolute);
  const absent = new Set(changed.flatMap(({ file, staged }) => (staged === 'nothing' ? file : [])));
  const dirs = unique([...dirsAbove(absent, repository), ...named(tagged, /^\? (.+)\/$/s)]);
  const remainingFiles = () => [
    ...named(tagged, /^\w \d+ \w+ 0\t(.+)/s).filter((file) => !absent.has(file)),
    ...named(status, /^! (.+)/s),
    ...named(status, /^\? (.+)\/$/s),
  ];
  const empty = dirs.length > 0 ? emptyDirs(dirs, remainingFiles(), repository) : [];
  return [...changed, ...unseen, ...empty.map((file) => ({ file, staged: 'nothing' as const }))];
}

/**
 * The directories among `dirs` that contain none of `files`, at any depth. A commit has no empty
 * directories, and the difference matters: `//go:embed static/*` fails if it matches an empty
 * directory.
 */
function emptyDirs(dirs: string[], files: string[], repository: string): string[] {
  // On Windows and macOS, the index may spell a directory in another case than the disk does.
  const inUse = new Set(
    [repository, ...files, ...dirsAbove(files, repository)].map((name) => name.toLowerCase()),
  );
  return dirs.filter((dir) => !inUse.has(dir.toLowerCase()));
}

/** Writes the staged content of some files below `root`, each at its path in the repository. */
export async function writeStaged(checkout: Checkout, files: string[], root: string) {
  if (files.length === 0) return;
  const input = files.map((file) => `${relative(checkout.repository, file)}\0`).join('');
  const offline = { ...checkout, env: { ...checkout.env, GIT_LFS_SKIP_SMUDGE: '1' } };
  // git creates parent directories only at each "/", so it could not create those of C:\a\b.
  fs.mkdirSync(root, { recursive: true });
  // Below `root`, a path may pass Windows' limit of 260 characters although the real one does not.
  const command = ['-c', 'core.longpaths=true', 'checkout-index', `--prefix=${root}/`];
  const write = (...flags: string[]) =>
    runGitWithInput(offline, input, ...command, ...flags, '-z', '--stdin');
  await write('--ignore-skip-worktree-bits').catch((error: unknown) => {
    // Before 2.36, git lacks that flag and does not need it.
    if (error instanceof GitError && error.status === 129) return write();
    throw error;
  });
}
