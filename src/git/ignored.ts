// The paths that .gitignore and its relatives keep out of the repository.

import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { type Env, lookPath } from '../base/process.js';

/** `failure` is git's own message, where git is installed but refuses to answer. */
export interface Ignored {
  paths: string[];
  failure?: string;
}

/**
 * Lists the ignored files and directories below `dir`. A directory stands for all that it holds.
 * If `dir` itself is ignored, the user has chosen it on purpose, so nothing is listed.
 */
export function listIgnored(dir: string, env: Env): Ignored {
  const git = lookPath('git', env);
  if (!git) return { paths: [] };
  const args = ['ls-files', '-z', '--others', '--ignored', '--exclude-standard', '--directory'];
  const { status, stdout, stderr, error } = spawnSync(git, args, {
    cwd: dir,
    env,
    encoding: 'utf8',
    maxBuffer: 256 << 20,
  });
  if (status !== 0) {
    // Some versions of git refuse to list an ignored directory from within.
    if (spawnSync(git, ['check-ignore', '-q', '.'], { cwd: dir, env }).status === 0) {
      return { paths: [] };
    }
    return { paths: [], failure: error?.message ?? stderr.trim() };
  }
  const paths = stdout.split('\0').map((name) => path.resolve(dir, name));
  return { paths: stdout.startsWith('./\0') ? [] : paths.slice(0, -1) };
}
