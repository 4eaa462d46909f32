// The only place that starts git. Start reading this folder here. Nothing here fetches, and no
// committed file can make git use another repository or run a program, apart from a filter that the
// user has configured, such as LFS. Only commit.ts writes to the repository, so it is the only code
// that could trigger a hook.
//
// The other files build on this one:
// - changes.ts defines what a branch changes. repository.ts gets that from git, and hunks.ts parses
//   the diffs.
// - staged.ts compares the index with HEAD and with the working tree, for --staged.
// - files.ts, ignored.ts and eol.ts list files.
// - commit.ts makes commits.

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { messageOf, UserError } from '../base/error.js';
import { findUp, realPath, relative, stat, within } from '../base/files.js';
import { type Env, lookPath, repositoryVariables, run, type RunResult } from '../base/process.js';
import { clip } from '../base/words.js';

/** Where git runs. */
export interface Checkout {
  /** The directory that holds `.git`. */
  repository: string;
  env: Env;
  /** What git told a hook about this repository, such as GIT_INDEX_FILE. */
  gitVariables?: Env;
}

/** git could not do its work. The message quotes git, which often names the remedy itself. */
export class GitError extends UserError {
  constructor(
    message: string,
    readonly status?: number | null,
  ) {
    super(message);
  }
}

/** An older git rejects some of our flags, with exit status 129. */
const OLDEST_GIT = '2.26';

const VARIABLES = {
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_LAZY_FETCH: '1',
  // With either of these set, "*.go" would match nothing.
  GIT_LITERAL_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
};

const FLAGS = [
  '--work-tree=.',
  ...['-c', 'safe.bareRepository=explicit'],
  // Turn off hooks and the file system monitor, since the user's configuration may point them at
  // committed scripts, as husky does.
  // - hooksPath is a regular file (Node's executable), so no hook can exist below it. The usual
  //   /dev/null is unsafe on Windows, where it is a directory that any user can create.
  // - fsmonitor is empty, since an old git would take "false" for the name of a program.
  ...['-c', `core.hooksPath=${process.execPath}`, '-c', 'core.fsmonitor='],
];

/** The version of the git on PATH, such as 2.39.5, if there is one that works. */
export async function gitVersion(env: Env): Promise<string | undefined> {
  const program = lookPath('git', env);
  if (!program) return undefined;
  const { stdout } = await run(program, ['version'], { cwd: path.dirname(program), env });
  return /^git version (\d+(\.\d+)+)/.exec(stdout)?.[1];
}

/** The root of the repository that `dir` is in, if any. */
export function findRepository(dir: string): string | undefined {
  const git = findUp(dir, '.git', stat);
  return git && path.dirname(git);
}

/** Whether a path, with its links followed, is inside the repository and outside any .git. */
export function isCommittable(repository: string, file: string): boolean {
  const real = realPath(file);
  return within(repository, real) && !/(^|\/)\.git(\/|$)/i.test(relative(repository, real));
}

/**
 * The variables in `env`, such as GIT_INDEX_FILE, that git set for a hook, if they apply to `dir`.
 * git starts a hook in the repository that they describe, so `cwd` identifies that repository. The
 * result is empty if `dir` is in another repository, such as a submodule.
 */
export function gitVariablesFor(dir: string, cwd: string, env: Env): Env {
  return findRepository(dir) === findRepository(cwd) ? repositoryVariables(env) : {};
}

/**
 * Returns the program, arguments and options for a git command.
 *
 * git treats any directory that has HEAD, objects and refs as a repository, and obeys its config
 * file. A pull request could commit all of those. So git is started only in a directory that has a
 * `.git`, which git looks for first, and which cannot be committed.
 */
function prepare({ repository, env, gitVariables }: Checkout, args: string[]) {
  const program = lookPath('git', env);
  if (!program) throw new GitError('git cannot be run: it is not on PATH. Install it.');
  if (!gitVariables?.GIT_DIR && !stat(path.join(repository, '.git'))) {
    throw new GitError(`${repository} is not a git repository.`);
  }
  const options = { cwd: repository, env: { ...env, ...gitVariables, ...VARIABLES } };
  return [program, FLAGS.concat(args), options] as const;
}

function cannotRun(error: unknown): never {
  throw new GitError(`git cannot be run: ${messageOf(error)}`.replace(/\.?$/, '.'));
}

function outputOf({ status, stdout, stderr }: RunResult): string {
  if (status === 0) return stdout;
  const words = stderr
    .trim()
    .replace(/([^\s.:])\s*\n/g, '$1. ')
    .replace(/\s+/g, ' ');
  if (status === 129) {
    const cause = clip(stderr.split('\n')[0] ?? '', 200);
    throw new GitError(`git says "${cause}". This needs git ${OLDEST_GIT} or later.`, status);
  }
  const ending = status === null ? 'was killed' : `exited with status ${status}`;
  throw new GitError(words ? `git says "${clip(words, 1000)}".` : `git ${ending}.`, status);
}

/** Runs git and returns its standard output. Any exit status but 0 is a `GitError`. */
export function runGit(checkout: Checkout, ...args: string[]): Promise<string> {
  return runGitWithInput(checkout, undefined, ...args);
}

/** Like `runGit`, for a command that reads standard input. */
export async function runGitWithInput(
  checkout: Checkout,
  input: string | undefined,
  ...args: string[]
) {
  const [program, all, options] = prepare(checkout, args);
  return outputOf(await run(program, all, { ...options, input }).catch(cannotRun));
}

/** Runs a git command that has the -z flag, and returns the NUL-separated items that it prints. */
export async function listGit(checkout: Checkout, ...args: string[]): Promise<string[]> {
  return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}

/** Like `runGit`, but synchronous. */
export function runGitSync(checkout: Checkout, ...args: string[]): string {
  const [program, all, options] = prepare(checkout, args);
  const result = spawnSync(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
  return result.error ? cannotRun(result.error) : outputOf(result);
}

/**
 * Like `runGit`, for a query such as `git config KEY` where exit status 1 means "not found".
 * Returns undefined in that case, and otherwise the trimmed output.
 */
export async function askGit(checkout: Checkout, ...args: string[]): Promise<string | undefined> {
  try {
    return (await runGit(checkout, ...args)).trim();
  } catch (error) {
    if (error instanceof GitError && error.status === 1) return undefined;
    throw error;
  }
}
