// Changes as the local repository shows them. Functions throw `GitError` unless they say otherwise.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { quote } from '../base/words.js';
import { type Changes, UnknownChanges } from './changes.js';
import { addedLines, hasAny, parseDiff } from './hunks.js';
import { askGit, type Checkout, GitError, runGit } from './run.js';

/** The parents that HEAD's commit names. A shallow clone may lack them. */
export async function parentsOfHead(checkout: Checkout): Promise<string[]> {
  const [header = ''] = (await runGit(checkout, 'cat-file', 'commit', 'HEAD')).split('\n\n');
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id);
}

/** The commit that a name, an ID or a tag object stands for, if the repository has it. */
export function findCommit(checkout: Checkout, rev: string): Promise<string | undefined> {
  return askGit(checkout, 'rev-parse', '--quiet', '--verify', `${rev}^{commit}`);
}

/** The last commit that `commit` and HEAD share, if history reaches that far. */
export async function forkPoint(
  checkout: Checkout,
  commit: string,
  parents: string[],
): Promise<string | undefined> {
  // In a shallow clone, git does not connect HEAD with a parent that was fetched separately.
  return parents.includes(commit) ? commit : askGit(checkout, 'merge-base', commit, 'HEAD');
}

/** Flags that keep the user's configuration from changing what a diff says. */
const DIFF = [
  ...['-c', 'diff.autoRefreshIndex=true', 'diff'],
  ...['--no-color', '--no-ext-diff', '--no-textconv', '--no-relative'],
];
const NAMES = [...DIFF, '-z', '--name-only', '--no-renames', '--ignore-submodules=none'];
const LINES = [
  ...DIFF,
  ...['--text', '-U0', '--find-renames', '--ignore-cr-at-eol', '--ignore-submodules=all'],
  ...['--src-prefix=a/', '--dst-prefix=b/'],
];

const RENAMES = [...DIFF, '-z', '--name-status', '--find-renames', '--diff-filter=R'];

/** How the working tree differs from the commit `base`. */
export async function changesSince(checkout: Checkout, base: string): Promise<Changes> {
  const absolute = (name: string) => path.resolve(checkout.repository, name);
  const list = async (...args: string[]) =>
    (await runGit(checkout, ...args)).split('\0').filter(Boolean).map(absolute);
  // ls-files comes first: where git refuses the repository, diff only prints its usage.
  const [others, names] = await Promise.allSettled([
    list('ls-files', '-z', '--others', '--exclude-standard'),
    list(...NAMES, base, '--'),
  ]);
  if (others.status === 'rejected') throw others.reason;
  if (names.status === 'rejected') throw names.reason;
  const untracked = new Set(others.value);

  const hasGo = names.value.some((file) => file.endsWith('.go'));
  const [diffs, renames] = await Promise.all([
    hasGo ? runGit(checkout, ...LINES, base, '--', '*.go').then(parseDiff) : [],
    hasGo ? renamesFrom(checkout, base) : new Map<string, string>(),
  ]);
  if (!diffs) throw new GitError('git printed a diff that cannot be read.');
  const added = new Map(diffs.map(({ name, hunks }) => [absolute(name), addedLines(hunks)]));
  return {
    files: [...new Set([...names.value, ...untracked])],
    renames,
    isNew: (file, line, endLine) => untracked.has(file) || hasAny(added.get(file), line, endLine),
    isGuess: () => false,
    before: (file) => textAt(checkout, base, file).catch(asUnknown),
  };
}

async function renamesFrom(checkout: Checkout, commit: string): Promise<Map<string, string>> {
  const absolute = (name = '') => path.resolve(checkout.repository, name);
  const listed = await runGit(checkout, ...RENAMES, commit, '--', '*.go');
  const rows = listed.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
  return new Map(Array.from(rows, ([, from, to]) => [absolute(to), absolute(from)]));
}

/**
 * The Go files that were renamed after the last commit that changed `file`: each one's earlier path,
 * by its new path. Empty if git cannot tell.
 */
export async function renamesSince(checkout: Checkout, file: string): Promise<Map<string, string>> {
  const name = `:(literal)${relative(checkout.repository, file)}`;
  try {
    const commit = await askGit(checkout, 'rev-list', '--max-count=1', 'HEAD', '--', name);
    if (commit) return await renamesFrom(checkout, commit);
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
  }
  return new Map();
}

/** A file's text in a commit; nothing if it is not there. */
export async function textAt(checkout: Checkout, commit: string, file: string) {
  const name = `${commit}:${relative(checkout.repository, file)}`;
  if (name.startsWith(`${commit}:../`)) return undefined;
  const blob = await askGit(checkout, 'rev-parse', '--quiet', '--verify', name);
  return blob && runGit(checkout, 'cat-file', 'blob', blob);
}

function asUnknown(error: unknown): never {
  throw error instanceof GitError ? new UnknownChanges(error.message) : error;
}

/**
 * The changes since the branch left `base`, or else the default branch or its upstream. A `base`
 * that cannot be used is the user's mistake; without one, a failure is `UnknownChanges`.
 */
export async function localChanges(checkout: Checkout, base: string | undefined): Promise<Changes> {
  try {
    const parents = await parentsOfHead(checkout);
    const [name, commit] = base
      ? [base, await namedBase(checkout, base)]
      : await usualBase(checkout);
    const fork = await forkPoint(checkout, commit, parents);
    if (fork) return await changesSince(checkout, fork);
    const isShallow = await askGit(checkout, 'rev-parse', '--is-shallow-repository');
    const remedy =
      isShallow === 'true'
        ? 'The clone is shallow: run "git fetch --unshallow" first.'
        : 'Name a related commit with --base.';
    throw new GitError(`git finds no commit that ${quote(name)} and HEAD share. ${remedy}`);
  } catch (error) {
    if (base && error instanceof GitError) throw new UserError(`--base: ${error.message}`);
    return asUnknown(error);
  }
}

/** What the next commit is compared with: HEAD, or before the first commit the empty tree. */
export async function headOrEmpty(checkout: Checkout): Promise<string> {
  if (await findCommit(checkout, 'HEAD')) return 'HEAD';
  return (await runGit(checkout, 'hash-object', '-t', 'tree', '/dev/null')).trim();
}

async function namedBase(checkout: Checkout, base: string): Promise<string> {
  const commit = base.startsWith('-') ? undefined : await findCommit(checkout, base);
  if (commit) return commit;
  throw new GitError(`git knows no commit ${quote(base)}. Check the name, or fetch it first.`);
}

async function usualBase(checkout: Checkout): Promise<[name: string, commit: string]> {
  const trunk = await findCommit(checkout, 'origin/HEAD');
  if (trunk) return ['origin/HEAD', trunk];
  // git counts a branch without an upstream as a fatal error.
  const upstream = await findCommit(checkout, '@{upstream}').catch(() => undefined);
  if (upstream) return ['@{upstream}', upstream];
  throw new GitError('there is no base to compare with. Name one with --base.');
}
