// Running other programs.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { exec } from '@actions/exec';
import { UserError } from './error.js';
import { findUp, realPath, stat, within } from './files.js';

const MAX_OUTPUT_BYTES = 256 << 20;

/** A process's environment. */
export type Env = Readonly<Record<string, string | undefined>>;

/** How a program ended. `status` is null when a signal killed it. */
export interface RunResult {
  status: number | null;
  stdout: string;
  stderr: string;
}

/**
 * Runs a program, without a shell, and collects what it prints. `program` is an absolute path, or a
 * name to find on the PATH of `env`.
 */
export async function run(
  program: string,
  args: string[],
  { cwd, env, input }: { cwd: string; env: Env; input?: string },
): Promise<RunResult> {
  const file = path.isAbsolute(program) ? program : lookPath(program, env);
  if (!file) throw new UserError(`${program} is not on PATH. Install it.`);
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const status = await new Promise<number | null>((resolve, reject) => {
    let bytes = 0;
    // exec has no way to stop a program. It gets a broken pipe when this process ends.
    const into = (chunks: Buffer[]) => (chunk: Buffer) => {
      // After this listener, exec adds the chunk's text to its last line and searches all of that
      // again. That takes quadratic time on a long line, and on Windows, where it looks for CRLF,
      // all of Go's output is one line. We need no lines, so it gets no text.
      chunk.toString = () => '';
      if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES) return void chunks.push(chunk);
      const command = `${path.basename(program)} ${args[0] ?? ''}`;
      reject(
        new UserError(`${command} printed more than 256 MiB. Check fewer packages at a time.`),
      );
    };
    // exec splits its first argument at spaces unless it is quoted.
    exec(`"${file.replaceAll('"', '\\"')}"`, args, {
      cwd,
      env: { ...env, PWD: cwd },
      // Only for a program that reads it: writing to one that has exited is a fatal EPIPE.
      input: input === undefined ? undefined : Buffer.from(input),
      silent: true,
      ignoreReturnCode: true,
      listeners: { stdout: into(stdout), stderr: into(stderr) },
    }).then(resolve, reject);
  });
  return {
    status,
    stdout: Buffer.concat(stdout).toString(),
    stderr: Buffer.concat(stderr).toString(),
  };
}

/** Finds a program on PATH. As in Go, relative entries do not count. */
export function lookPath(name: string, env: Env): string | undefined {
  const file = process.platform === 'win32' ? name.replace(/(\.exe)?$/i, '.exe') : name;
  return absoluteEntries(env.PATH, process.platform === 'win32')
    .map((dir) => path.join(dir, file))
    .find((candidate) => {
      const info = stat(candidate);
      return info?.isFile() && (process.platform === 'win32' || info.mode & fs.constants.S_IXUSR);
    });
}

/** The directories of a PATH, less those that depend on the current one, such as "." and "". */
function absoluteEntries(list: string | undefined, windows: boolean): string[] {
  const paths = windows ? path.win32 : path.posix;
  return (list ?? '')
    .split(paths.delimiter)
    .map((dir) => (windows ? dir.replaceAll('"', '') : dir))
    .filter((dir) => paths.isAbsolute(dir));
}

/**
 * Returns a test for whether a path is in the checkout, where anyone who opens a pull request can
 * put a program. That is the job's workspace, and the git repository around `dir`.
 */
export function inCheckout(env: Env, dir: string): (file: string) => boolean {
  const git = findUp(dir, '.git', stat);
  const repository = git && path.dirname(git);
  // A home directory that is kept in git is not a checkout: ~/go/bin is the user's own.
  const isHome = repository && within(repository, realPath(env.HOME || os.homedir()));
  const roots = [env.GITHUB_WORKSPACE, isHome ? undefined : repository].flatMap((root) =>
    root ? [path.resolve(root), realPath(root)] : [],
  );
  return (file) => {
    // A link may lead into the checkout, and a link in the checkout may lead anywhere.
    const spellings = [path.resolve(file), realPath(file)];
    return roots.some((root) => spellings.some((spelling) => within(root, spelling)));
  };
}

const ACTION_VARIABLES =
  /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;

/**
 * The variables by which git tells a hook about its repository: `git rev-parse --local-env-vars`.
 * Any other git would work on that repository too, such as the `git init --bare` with which the go
 * command fetches a module. GIT_CONFIG_COUNT and GIT_CONFIG_PARAMETERS are not among them: they
 * often hold the credentials for private modules, and git itself passes them on to a submodule.
 */
const REPOSITORY_VARIABLES =
  /^GIT_((COMMON_)?DIR|(IMPLICIT_)?WORK_TREE|(INDEX|GRAFT|SHALLOW)_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NO_REPLACE_OBJECTS|REPLACE_REF_BASE|(INTERNAL_SUPER_)?PREFIX|CONFIG|NAMESPACE|QUARANTINE_PATH)$/;

/** Those variables, which only our own git on that repository may get. */
export function repositoryVariables(env: Env): Env {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => REPOSITORY_VARIABLES.test(name)),
  );
}

/**
 * The environment for every child process. It has no inputs, no tokens, no repository and no way to
 * command the runner. Under it, neither the child nor what the child starts (go starts git, tar
 * starts zstd) finds a program in the current directory, or in the checkout around `dir`.
 */
export function childEnv(env: Env, secrets: string[], goos: string, dir = process.cwd()): Env {
  const windows = goos === 'windows';
  const kept: Env = Object.fromEntries(
    Object.entries(env)
      // Windows ignores case in names, but a plain object does not.
      .map(([name, value]) => [windows ? name.toUpperCase() : name, value] as const)
      .filter(([name]) => !ACTION_VARIABLES.test(name) && !REPOSITORY_VARIABLES.test(name))
      .filter(([, value]) => !(value && secrets.includes(value))),
  );
  const isInCheckout = inCheckout(kept, dir);
  const dirs = absoluteEntries(kept.PATH, windows).filter((entry) => !isInCheckout(entry));
  return {
    ...kept,
    // An empty PATH would mean the current directory.
    PATH: dirs.join(windows ? ';' : ':') || undefined,
    // Windows looks in the current directory before PATH, unless this is set.
    ...(windows && { NODEFAULTCURRENTDIRECTORYINEXEPATH: '1' }),
  };
}
