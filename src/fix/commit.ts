// Committing fixes, one analyzer at a time, so that each commit is quick to review.

import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { type Overwrite, requireUnchanged } from '../base/overwrite.js';
import { plural, shortList } from '../base/words.js';
import type { Context } from '../config/context.js';
import { optionName } from '../config/names.js';
import { GitError, runGit } from '../git/run.js';
import { inBatches } from '../go/patterns.js';
import { commitMessage } from './output/analyzers.js';
import { byAnalyzer } from './output/describe.js';
import type { Choose, Fix } from './patch/patch.js';

/** Gathers the passes of one analyzer, and commits them. */
export interface Committer {
  /** The findings of the analyzer whose turn it is: the current one, or else the busiest. */
  choose: Choose;
  /** Says whose fixes are next. If that is another analyzer, it commits the last one's. */
  turnTo(analyzer: string | undefined): Promise<void>;
  add(fixes: Fix[], written: Overwrite[]): void;
  /** Commits what has been added. */
  commit(): Promise<void>;
}

const GITHUB_BOT = [
  ...['-c', 'user.name=github-actions[bot]'],
  ...['-c', 'user.email=41898282+github-actions[bot]@users.noreply.github.com'],
];

/** Prepares to commit, or throws a `UserError` if the checkout is not ready for that. */
export async function openCommitter(context: Context): Promise<Committer> {
  const { repository, log } = context;
  const option =
    context.frontend === 'action' ? optionName(context, 'fix-write', 'commit') : '--commit';
  const git = (...args: string[]) =>
    runGit(context, ...args).catch((error: unknown) => {
      throw error instanceof GitError ? new UserError(`${option}: ${error.message}`) : error;
    });

  // An untracked Go file is checked and may be fixed, and a commit may need it to compile.
  const status = ['status', '--porcelain', '-z', '--no-renames'];
  const dirty = [
    await git(...status, '--untracked-files=no'),
    await git(...status, '--untracked-files=all', '--', '*.go'),
  ].flatMap((text) => text.split('\0').filter(Boolean));
  if (dirty.length > 0) {
    const names = shortList([...new Set(dirty)].map((entry) => entry.slice(3)));
    throw new UserError(`${option} needs a clean tree. Commit or stash the changes to ${names}.`);
  }
  const identity = await findIdentity(context, git);

  let current: string | undefined;
  let fixes: Fix[] = [];
  let files = new Map<string, Buffer>();

  async function commit(): Promise<void> {
    const [done, written] = [fixes, files];
    [fixes, files] = [[], new Map<string, Buffer>()];
    if (!current || done.length === 0) return;
    for (const [file, bytes] of written) requireUnchanged(file, bytes, repository);
    const paths = [...written.keys()].map((file) => `:(literal)${relative(repository, file)}`);
    for (const batch of inBatches(paths)) await git('add', '--', ...batch);
    await git(...identity, 'commit', '--quiet', '-m', commitMessage(current, done, repository));
    log.info(`Committed ${plural(done.length, 'fix', 'fixes')} of ${current}`);
  }

  return {
    choose(findings) {
      const groups = byAnalyzer(findings);
      return (groups.find(([name]) => name === current) ?? groups[0])?.[1] ?? [];
    },
    async turnTo(analyzer) {
      if (analyzer !== current) await commit();
      current = analyzer;
    },
    add(more, written) {
      fixes = fixes.concat(more);
      for (const { file, to } of written) files.set(file, to);
    },
    commit,
  };
}

/** The flags that give git an author, if it has none and this is a job. */
async function findIdentity(
  { env, frontend }: Context,
  git: (...args: string[]) => Promise<string>,
): Promise<string[]> {
  const isJob = frontend === 'action' || Boolean(env.GITHUB_ACTIONS);
  try {
    // In a job, the name that git would guess from the machine is of no use.
    await git(...(isJob ? ['-c', 'user.useConfigOnly=true'] : []), 'var', 'GIT_AUTHOR_IDENT');
    return [];
  } catch (error) {
    if (isJob) return GITHUB_BOT;
    throw error;
  }
}
