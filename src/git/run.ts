// The one place that starts git. Nothing here fetches, and no committed file can choose the
// repository or a program. Only commit.ts writes to the repository, so only it could start a hook.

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

/** An older one refuses some of our flags, with exit status 129. */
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
  // The user's own settings may point these at committed scripts, as husky does. Old git
  // would take "false" for the name of a program. No hook can lie below a file, such as Node's own,
  // but on Windows the usual /dev/null is a directory that any user can make.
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

/** Whether a path, with its links followed, is among the repository's files. */
export function isCommittable(repository: string, file: string): boolean {
  const real = realPath(file);
  return within(repository, real) && !/(^|\/)\.git(\/|$)/i.test(relative(repository, real));
}

/**
 * What git has put in `env` about the repository around `dir`. A hook starts, at `cwd`, in its own
 * repository, so that is nothing if `dir` is in another one, such as a submodule.
 */
export function gitVariablesFor(dir: string, cwd: string, env: Env): Env {
  return findRepository(dir) === findRepository(cwd) ? repositoryVariables(env) : {};
}

/**
 * git takes any directory with HEAD, objects and refs for a repository and obeys its config, and all
 * of those can be committed. So git is started only beside a `.git`, which it looks for first, and
 * which cannot be committed.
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

/** What a git command prints. Any exit status but 0 is a `GitError`. */
export function runGit(checkout: Checkout, ...args: string[]): Promise<string> {
  return runGitWithInput(checkout, undefined, ...args);
}

/** The same for a command that reads standard input. */
export async function runGitWithInput(
  checkout: Checkout,
  input: string | undefined,
  ...args: string[]
) {
  const [program, all, options] = prepare(checkout, args);
  return outputOf(await run(program, all, { ...options, input }).catch(cannotRun));
}

/** The items that a command with -z prints. */
export async function listGit(checkout: Checkout, ...args: string[]): Promise<string[]> {
  return (await runGit(checkout, ...args)).split('\0').filter(Boolean);
}

/** The same, for code that cannot wait. */
export function runGitSync(checkout: Checkout, ...args: string[]): string {
  const [program, all, options] = prepare(checkout, args);
  const result = spawnSync(program, all, { ...options, encoding: 'utf8', maxBuffer: 256 << 20 });
  return result.error ? cannotRun(result.error) : outputOf(result);
}

/** The same for a question to which git answers "no" with exit status 1. */
export async function askGit(checkout: Checkout, ...args: string[]): Promise<string | undefined> {
  try {
    return (await runGit(checkout, ...args)).trim();
  } catch (error) {
    if (error instanceof GitError && error.status === 1) return undefined;
    throw error;
  }
}
