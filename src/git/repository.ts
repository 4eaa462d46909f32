// Finding changes in the local repository, as opposed to asking GitHub's API. Functions throw
// `GitError` unless they say otherwise.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { isFile, readBytes, relative } from '../base/files.js';
import { quote } from '../base/words.js';
import { type Changes, UnknownChanges } from './changes.js';
import { addedLines, hasAny, parseDiff } from './hunks.js';
import { askGit, type Checkout, GitError, listGit, runGit } from './run.js';

/**
 * The IDs of HEAD's parents, read from the commit itself. A shallow clone may lack those commits.
 */
export async function parentsOfHead(checkout: Checkout): Promise<string[]> {
  const [header = ''] = (await runGit(checkout, 'cat-file', 'commit', 'HEAD')).split('\n\n');
  return Array.from(header.matchAll(/^parent (\w+)$/gm), ([, id = '']) => id);
}

/** The commit that a name, an ID or a tag object stands for, if the repository has it. */
export function findCommit(checkout: Checkout, rev: string): Promise<string | undefined> {
  return askGit(checkout, 'rev-parse', '--quiet', '--verify', `${rev}^{commit}`);
}

/** The merge base of `commit` and HEAD, if the clone has enough history. `parents` are HEAD's. */
export async function forkPoint(
  checkout: Checkout,
  commit: string,
  parents: string[],
): Promise<string | undefined> {
  // In a shallow clone, git does not connect HEAD with a parent that was fetched separately.
  return parents.includes(commit) ? commit : askGit(checkout, 'merge-base', commit, 'HEAD');
}

/**
 * `git diff`, with flags so that the user's configuration cannot change its output, and so that it
 * does not write the index.
 */
const DIFF = [
  '-c',
  'diff.autoRefreshIndex=false',
  'diff',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
];
const STATUS = ['status', '--porcelain', '-z', '-uall', '--no-renames', '--ignore-submodules=none'];
const NAME_FLAGS = ['-z', '--name-only', '--no-renames', '--ignore-submodules=none'];
const LINE_FLAGS = [
  ...['--text', '-U0', '--find-renames', '--ignore-cr-at-eol', '--ignore-submodules=all'],
  ...['--src-prefix=a/', '--dst-prefix=b/'],
];
const RENAME_FLAGS = ['-z', '--name-status', '--find-renames', '--diff-filter=R'];

/** What is compared with a commit. */
export type Side = 'working tree' | 'index';

function diff(checkout: Checkout, commit: string, side: Side, flags: string[], ...paths: string[]) {
  const cached = side === 'index' ? ['--cached'] : [];
  return runGit(checkout, ...DIFF, ...flags, ...cached, commit, '--', ...paths).catch(
    async (error: unknown) => {
      const promisors = ['--get-regexp', String.raw`^remote\..*\.promisor$`];
      if (!(error instanceof GitError) || !(await askGit(checkout, 'config', ...promisors))) {
        throw error;
      }
      throw new GitError(
        `${error.message} This is a partial clone, and the gate fetches nothing. Run "git diff --stat ${commit}" once, which fetches what is missing.`,
      );
    },
  );
}

/** How the working tree or the index differs from the commit `base`. */
export async function changesSince(
  checkout: Checkout,
  base: string,
  side: Side = 'working tree',
): Promise<Changes> {
  const absolute = (name: string) => path.resolve(checkout.repository, name);
  // Changes in the working tree come from `git status`. `git diff --name-only` would have to
  // refresh the index, which is a write, or else it would list files that were touched but not
  // changed. `git status` also runs first because it explains why git refuses a repository, whereas
  // `git diff` only prints its usage.
  const status = side === 'index' ? [] : await listGit(checkout, ...STATUS);
  const inStatus = (test: (row: string) => boolean) =>
    status.filter(test).map((row) => absolute(row.slice(3)));
  const untracked = new Set(inStatus((row) => row.startsWith('??')));
  const staged = (await diff(checkout, base, 'index', NAME_FLAGS)).split('\0').filter(Boolean);
  const files = staged.map(absolute).concat(inStatus((row) => /^.[^ ?]/.test(row)));

  const hasGo = files.some((file) => file.endsWith('.go'));
  const [diffs, renames] = await Promise.all([
    hasGo ? diff(checkout, base, side, LINE_FLAGS, '*.go').then(parseDiff) : [],
    hasGo ? renamesFrom(checkout, base, side) : new Map<string, string>(),
  ]);
  if (!diffs) throw new GitError('git printed a diff that cannot be read.');
  const added = new Map(diffs.map(({ name, hunks }) => [absolute(name), addedLines(hunks)]));
  return {
    files: [...new Set([...files, ...untracked])],
    renames,
    isNew: (file, line, endLine) => untracked.has(file) || hasAny(added.get(file), line, endLine),
    isGuess: () => false,
    before: (file) => textAt(checkout, base, file).catch(throwAsUnknownChanges),
  };
}

/**
 * Like `changesSince`, but during a merge it leaves out the Go files and lines that come from the
 * branches being merged in. Other files from those branches stay in the list, since a new go line
 * or setting affects this branch's code too.
 */
export async function ownChangesSince(
  checkout: Checkout,
  base: string,
  side: Side,
): Promise<Changes> {
  const [changes, file] = await Promise.all([
    changesSince(checkout, base, side),
    runGit(checkout, 'rev-parse', '--git-path', 'MERGE_HEAD'),
  ]);
  const mergeHead = path.resolve(checkout.repository, file.trimEnd());
  const heads = isFile(mergeHead) ? readBytes(mergeHead, mergeHead).toString().match(/\w+/g) : [];
  const others = await Promise.all((heads ?? []).map((head) => changesSince(checkout, head, side)));
  const differing = others.map(({ files }) => new Set(files));
  const isOwn = (name: string, line: number) =>
    [changes, ...others].every(({ isNew }) => isNew(name, line, line));
  return {
    ...changes,
    files: changes.files?.filter(
      (name) => !name.endsWith('.go') || differing.every((files) => files.has(name)),
    ),
    isNew: (name, line, endLine) =>
      Array.from({ length: endLine - line + 1 }).some((_, i) => isOwn(name, line + i)),
  };
}

async function renamesFrom(checkout: Checkout, commit: string, side: Side = 'working tree') {
  const absolute = (name = '') => path.resolve(checkout.repository, name);
  const listed = await diff(checkout, commit, side, RENAME_FLAGS, '*.go');
  const rows = listed.matchAll(/R\d+\0([^\0]+)\0([^\0]+)\0/g);
  return new Map(Array.from(rows, ([, from, to]) => [absolute(to), absolute(from)]));
}

/**
 * Finds the Go files that were renamed after the last commit that changed `file`, and maps each new
 * path to the earlier path. Empty if git cannot tell.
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

function throwAsUnknownChanges(error: unknown): never {
  throw error instanceof GitError ? new UnknownChanges(error.message) : error;
}

/**
 * The changes since the current branch forked from `base`, which is the value of --base. Without
 * `base`, this uses origin/HEAD, or else the branch's upstream. A failure is a plain `UserError` if
 * the user gave `base`, and `UnknownChanges` if not.
 */
export async function localChanges(
  checkout: Checkout,
  base: string | undefined,
  side: Side = 'working tree',
): Promise<Changes> {
  try {
    const parents = await parentsOfHead(checkout);
    const [name, commit] = base
      ? [base, await namedBase(checkout, base)]
      : await defaultBase(checkout);
    const fork = await forkPoint(checkout, commit, parents);
    if (fork) return await ownChangesSince(checkout, fork, side);
    const isShallow = await askGit(checkout, 'rev-parse', '--is-shallow-repository');
    const remedy =
      isShallow === 'true'
        ? 'The clone is shallow: run "git fetch --unshallow" first.'
        : 'Name a related commit with --base.';
    throw new GitError(`git finds no commit that ${quote(name)} and HEAD share. ${remedy}`);
  } catch (error) {
    if (base && error instanceof GitError) throw new UserError(`--base: ${error.message}`);
    return throwAsUnknownChanges(error);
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

async function defaultBase(checkout: Checkout): Promise<[name: string, commit: string]> {
  const trunk = await findCommit(checkout, 'origin/HEAD');
  if (trunk) return ['origin/HEAD', trunk];
  // git counts a branch without an upstream as a fatal error.
  const upstream = await findCommit(checkout, '@{upstream}').catch(() => undefined);
  if (upstream) return ['@{upstream}', upstream];
  throw new GitError('there is no base to compare with. Name one with --base.');
}
