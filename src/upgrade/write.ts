// Writing an upgrade, and committing it.

import { UserError } from '../base/error.js';
import { realPath, relative, within, writeAtomically } from '../base/files.js';
import { type FileEdit, overwriteAll, requireUntouched } from '../base/overwrite.js';
import { shortList } from '../base/words.js';
import { type Context, isJob } from '../config/context.js';
import { prepareCommits, requireTracked } from '../git/commit.js';
import { listIgnored } from '../git/ignored.js';
import { GitError, isCommittable, runGit } from '../git/run.js';
import { NothingChanged } from './error.js';

/** Throws a `UserError` unless each of the edits may be made. */
export function requireWritable(edits: FileEdit[], { repository, workspace }: Context): void {
  asNothingChanged(() => {
    const { file } = edits.find((edit) => !isCommittable(repository, edit.file)) ?? {};
    if (file) {
      const message = `${relative(workspace, file)} leads out of the repository. Make it a file.`;
      throw new UserError(message, { file });
    }
    requireUntouched(edits, workspace, 'was edited meanwhile');
  });
}

/** Makes all the edits or none. Each file is replaced, so a hard link to it keeps the old text. */
export function writeEdits(edits: FileEdit[], context: Context): void {
  requireWritable(edits, context);
  asNothingChanged(() => overwriteAll(edits, context.workspace, writeAtomically));
}

/** Runs `action`, and adds "Nothing is changed" to the message of a `UserError` from it. */
function asNothingChanged(action: () => void): void {
  try {
    action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    throw new NothingChanged(error.message, error.place);
  }
}

/**
 * Throws unless the edits can be committed without any of the user's own changes. Returns a
 * function that commits edits after they are written.
 */
export async function prepareCommit(edits: FileEdit[], context: Context) {
  const { repository } = context;
  const uncommitted = async (among: FileEdit[]) => {
    const flags = ['--porcelain', '-z', '--no-renames', '--untracked-files=all'];
    const rows = (await runGit(context, 'status', ...flags)).split('\0');
    const dirty = new Set(rows.map((row) => row.slice(3)));
    const files = among.map(({ file }) => realPath(file));
    return files.filter((file) => dirty.has(relative(repository, file)));
  };
  try {
    const commit = await prepareCommits(context, isJob(context));
    const names = (await uncommitted(edits)).map((file) => relative(repository, file));
    if (names.length > 0) {
      throw new GitError(
        `there are uncommitted changes to ${shortList(names)}. Commit or stash them.`,
      );
    }
    // Git often ignores go.work, and sometimes vendor. Such files are edited, but not committed.
    const ignored = listIgnored(repository, context).paths;
    const present = edits.filter(({ from }) => from).map(({ file }) => realPath(file));
    await requireTracked(
      context,
      present.filter((file) => !ignored.some((i) => within(i, file))),
    );
    return async (made: FileEdit[], message: string) => {
      const files = await uncommitted(made);
      if (files.length > 0) await commit(files, message);
    };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    throw new NothingChanged(`the upgrade cannot be committed: ${error.message}`);
  }
}
