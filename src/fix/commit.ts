// Committing fixes, one analyzer at a time, so that each commit is quick to review.

import { UserError } from '../base/error.js';
import { requireUnchanged } from '../base/overwrite.js';
import { plural, shortList } from '../base/words.js';
import { type Context, isJob } from '../config/context.js';
import { optionName } from '../config/names.js';
import { prepareCommits } from '../git/commit.js';
import { GitError, listGit } from '../git/run.js';
import { commitMessage } from './output/analyzers.js';
import type { Fix } from './patch/patch.js';

/** Commits the fixes of one analyzer. `written` has the new content of each changed file. */
export type Committer = (
  analyzer: string,
  fixes: Fix[],
  written: Map<string, Buffer>,
) => Promise<void>;

/** Prepares to commit, or throws a `UserError` if the checkout is not ready for that. */
export async function openCommitter(context: Context): Promise<Committer> {
  const { repository, frontend, log } = context;
  const option = frontend === 'action' ? optionName(context, 'fix-write', 'commit') : '--commit';
  const rethrowGitError = (error: unknown): never => {
    throw error instanceof GitError ? new UserError(`${option}: ${error.message}`) : error;
  };
  const commit = await prepareCommits(context, isJob(context)).catch(rethrowGitError);

  // Untracked Go files also make the tree dirty: the gate checks and may fix them, and a commit may
  // not compile without them.
  const status = (...args: string[]) =>
    listGit(context, 'status', '--porcelain', '-z', '--no-renames', ...args).catch(rethrowGitError);
  const dirty = [...(await status('-uno')), ...(await status('-uall', '--', '*.go'))];
  if (dirty.length > 0) {
    const names = shortList([...new Set(dirty)].map((entry) => entry.slice(3)));
    throw new UserError(`${option} needs a clean tree. Commit or stash the changes to ${names}.`);
  }

  return async (analyzer, fixes, written) => {
    for (const [file, bytes] of written) requireUnchanged(file, bytes, repository);
    await commit([...written.keys()], commitMessage(analyzer, fixes, repository)).catch(
      rethrowGitError,
    );
    log.info(`Committed ${plural(fixes.length, 'fix', 'fixes')} of ${analyzer}`);
  };
}
