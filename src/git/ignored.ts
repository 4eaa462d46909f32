// The paths that git ignores, because of .gitignore or another exclude file.

import path from 'node:path';
import { relative, within } from '../base/files.js';
import { lookPath } from '../base/process.js';
import { type Checkout, findRepository, GitError, runGitSync } from './run.js';

/** The ignored paths. If git is installed but fails, `failure` has its error message. */
export interface Ignored {
  paths: string[];
  failure?: string;
}

const LIST = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];

/**
 * Lists the ignored files and directories below `dir`. The contents of an ignored directory are not
 * listed separately. If `dir` itself is ignored, the user has chosen it on purpose, so nothing is
 * listed. `dir` may be in another repository than `mainCheckout`, such as a submodule.
 */
export function listIgnored(dir: string, mainCheckout: Checkout): Ignored {
  const { env } = mainCheckout;
  const repository = findRepository(dir);
  if (!repository || !lookPath('git', env)) return { paths: [] };
  const checkout = repository === mainCheckout.repository ? mainCheckout : { repository, env };
  const name = relative(repository, dir);
  try {
    const names = runGitSync(checkout, ...LIST, '--', `:(literal)${name}/`).split('\0');
    const paths = names.filter(Boolean).map((other) => path.resolve(repository, other));
    return { paths: paths.some((ignored) => within(ignored, dir)) ? [] : paths };
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    // Some versions of git refuse to list what is in an ignored directory.
    return isIgnored(checkout, name) ? { paths: [] } : { paths: [], failure: error.message };
  }
}

function isIgnored(checkout: Checkout, name: string): boolean {
  try {
    runGitSync(checkout, 'check-ignore', '-q', `./${name}`);
    return true;
  } catch {
    return false;
  }
}
