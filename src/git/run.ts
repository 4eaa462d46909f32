// Running git. Nothing here fetches.

import { messageOf, UserError } from '../base/error.js';
import { type Env, run } from '../base/process.js';
import { clip } from '../base/words.js';

/** Where git runs. */
export interface Checkout {
  repository: string;
  env: Env;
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

const SETTINGS = {
  GIT_OPTIONAL_LOCKS: '0',
  GIT_NO_LAZY_FETCH: '1',
  // With either of these set, "*.go" would match nothing.
  GIT_LITERAL_PATHSPECS: '0',
  GIT_NOGLOB_PATHSPECS: '0',
};

/** What a git command prints. Any exit status but 0 is a `GitError`. */
export async function runGit({ repository, env }: Checkout, ...args: string[]): Promise<string> {
  const options = { cwd: repository, env: { ...env, ...SETTINGS } };
  const { status, stdout, stderr } = await run('git', args, options).catch((error: unknown) => {
    throw new GitError(`git cannot be run: ${messageOf(error)}`.replace(/\.?$/, '.'));
  });
  if (status === 0) return stdout;
  const words = stderr
    .trim()
    .replace(/([^\s.:])\s*\n/g, '$1. ')
    .replace(/\s+/g, ' ');
  const ending = status === null ? 'was killed' : `exited with status ${status}`;
  throw new GitError(words ? `git says "${clip(words, 1000)}".` : `git ${ending}.`, status);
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
