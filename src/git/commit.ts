// Making commits that have the given files and nothing else. Functions throw `GitError`.

import path from 'node:path';
import { relative, stat } from '../base/files.js';
import { shortList } from '../base/words.js';
import { findCommit } from './repository.js';
import { askGit, type Checkout, runGitWithInput, GitError, listGit, runGit } from './run.js';

/** Commits files as they are in the working tree: changed, new or deleted. Paths are absolute. */
export type Commit = (files: string[], message: string) => Promise<void>;

const GITHUB_BOT = [
  ...['-c', 'user.name=github-actions[bot]'],
  ...['-c', 'user.email=41898282+github-actions[bot]@users.noreply.github.com'],
];

/**
 * Checks that a commit can be made now, and returns a function that makes commits. In a GitHub job
 * where git has no user name and email, the author is GitHub's bot.
 */
export async function prepareCommits(checkout: Checkout, isJob: boolean): Promise<Commit> {
  const operation = await operationInProgress(checkout);
  if (operation) throw new GitError(`a ${operation} is in progress. Finish or abort it first.`);
  const flags = [...(await identityFlags(checkout, isJob)), ...(await disableHookFlags(checkout))];

  return async (files, message) => {
    const names = files.map((file) => relative(checkout.repository, file));
    const git = (some: string[], ...args: string[]) => {
      const input = some.map((name) => `:(literal)${name}\0`).join('');
      const paths = ['--pathspec-from-file=-', '--pathspec-file-nul'];
      return runGitWithInput(checkout, input, ...flags, ...args, ...paths);
    };
    const tracked = await trackedFiles(checkout);
    const added = names.filter((name) => !tracked.has(name));
    try {
      if (added.length > 0) await git(added, 'add', '--intent-to-add', '--force');
      // With --only, whatever else is staged stays staged.
      await git(names, 'commit', '--quiet', '--only', '-m', message);
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      const state = `The changes to ${shortList(names)} are in the working tree, and are not committed.`;
      throw new GitError(`${error.message} ${state}`, error.status);
    }
  };
}

/** Throws unless every file can be committed: git must track the file and see changes to it. */
export async function requireTracked(checkout: Checkout, files: string[]): Promise<void> {
  const tracked = await trackedFiles(checkout);
  for (const name of files.map((file) => relative(checkout.repository, file))) {
    const tag = tracked.get(name);
    if (tag === 'H') continue;
    if (!tag) throw new GitError(`this repository does not track ${name}.`);
    const mark = tag === 'h' ? 'assume-unchanged' : 'skip-worktree';
    const remedy = `Clear that with "git update-index --no-${mark}".`;
    throw new GitError(`${name} is marked ${mark}, so git does not see its changes. ${remedy}`);
  }
}

/**
 * Maps each file in the index to its status letter from `git ls-files -v`. An ordinary file has H.
 */
async function trackedFiles(checkout: Checkout): Promise<Map<string, string>> {
  const rows = await listGit(checkout, 'ls-files', '-z', '-v');
  return new Map(rows.map((row) => [row.slice(2), row.charAt(0)]));
}

/**
 * The name of the unfinished git operation, if any. A commit made now would conclude a merge, or
 * land in the middle of a rebase.
 */
async function operationInProgress(checkout: Checkout): Promise<string | undefined> {
  const gitDir = (await runGit(checkout, 'rev-parse', '--absolute-git-dir')).trimEnd();
  const has = (name: string) => stat(path.join(gitDir, name));
  if (has('rebase-merge') ?? has('rebase-apply')) return 'rebase';
  if (has('MERGE_HEAD')) return 'merge';
  if (await findCommit(checkout, 'REVERT_HEAD')) return 'revert';
  const isPicking = has('sequencer') ?? (await findCommit(checkout, 'CHERRY_PICK_HEAD'));
  return isPicking ? 'cherry-pick' : undefined;
}

/**
 * The flags that make GitHub's bot the author, if this is a job and git has no author. Outside a
 * job, a missing author is an error.
 */
async function identityFlags(checkout: Checkout, isJob: boolean): Promise<string[]> {
  // In a job, the name that git would guess from the machine is of no use.
  const strict = isJob ? ['-c', 'user.useConfigOnly=true'] : [];
  try {
    await runGit(checkout, ...strict, 'var', 'GIT_AUTHOR_IDENT');
    return [];
  } catch (error) {
    if (isJob) return GITHUB_BOT;
    throw error;
  }
}

/**
 * The flags that turn off hooks that are defined in git's configuration (hook.NAME.event), which
 * git supports from 2.54 on. The core.hooksPath that run.ts sets does not disable those hooks.
 */
async function disableHookFlags(checkout: Checkout): Promise<string[]> {
  const events = String.raw`^hook\..+\.event$`;
  const keys = await askGit(checkout, 'config', '--name-only', '--get-regexp', events);
  return (keys?.split('\n') ?? []).flatMap((key) => ['-c', key.replace(/event$/, 'enabled=false')]);
}
