// Commands of this program that a message tells its reader to run.

import { realPath, relative, within } from '../base/files.js';
import { packageFile } from '../base/package.js';
import { type Env, lookPath } from '../base/process.js';
import { commandLine } from '../base/shell.js';
import type { Platform } from '../go/platform.js';

/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
export function findSelf(env: Env, cwd: string): string[] {
  const script = realPath(packageFile('dist', 'cli', 'index.js'));
  const started = realPath(process.argv[1] ?? '');
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
  if (started !== script && action && ref) {
    const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
    const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
    // npm 10's npx fails on github:OWNER/NAME#HASH. HASH~0 is the same commit, and unlike a short
    // hash it cannot be a tag's name. npm 12 refuses git without the flag.
    const commit = /^[\da-f]{40}$/.test(ref) ? `${ref}~0` : ref;
    return ['npx', '--allow-git=root', `${source}#${commit}`];
  }
  // npx puts the command on PATH only while it runs.
  const installed = env.npm_command === 'exec' ? undefined : lookPath('gotoolchain', env);
  if (installed && realPath(installed) === script) return ['gotoolchain'];
  return ['node', within(cwd, script) ? relative(cwd, script) : script];
}

/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
export function selfCommand(
  context: { self: string[]; host: Platform },
  args: string[],
  env: Record<string, string> = {},
): string {
  return commandLine([...context.self, ...args], context.host.goos, env);
}
