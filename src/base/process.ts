// Running other programs.

import { spawn } from 'node:child_process';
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
    // `exec` has no way to kill a program that prints too much. The program gets a broken pipe when
    // this process ends.
    const into = (chunks: Buffer[]) => (chunk: Buffer) => {
      // After calling this listener, `exec` appends the chunk's text to its unfinished line and
      // searches that whole line again for a line end. This takes quadratic time on a long line. On
      // Windows, where `exec` looks for CRLF, all of Go's output is one line. We do not use its
      // lines, so we make the chunk's text empty.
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
      // Pass input only to a program that reads it. Writing to a program that has exited is a fatal
      // EPIPE.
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

/**
 * Throws if the system refuses to start `file`, as Windows does for a file that is not in its
 * format for programs. Call this before giving `run` a file that a user supplied: `exec` loses such
 * an error, and never returns.
 */
export function checkStarts(
  file: string,
  args: string[],
  options: { cwd: string; env: Env },
): void {
  // `exec` hands batch files to cmd.exe.
  if (/\.(bat|cmd)$/i.test(file)) return;
  const child = spawn(file, args, { ...options, stdio: 'ignore' });
  // `run` reports the errors that arrive as an event.
  child.on('error', () => undefined);
  if (child.pid) child.kill('SIGKILL');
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

/** The directories of a PATH, without relative entries such as "." and "". */
function absoluteEntries(list: string | undefined, windows: boolean): string[] {
  const paths = windows ? path.win32 : path.posix;
  return (list ?? '')
    .split(paths.delimiter)
    .map((dir) => (windows ? dir.replaceAll('"', '') : dir))
    .filter((dir) => paths.isAbsolute(dir));
}

/**
 * Returns a test for whether a path is in the checkout: the job's workspace, or the git repository
 * that contains `dir`. A program there is not trusted, since anyone who opens a pull request can
 * put one there.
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

/**
 * The variables that hold the action's inputs, state and tokens, or that name the files through
 * which a step commands the runner.
 */
const ACTION_VARIABLES =
  /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;

/**
 * The variables by which git tells a hook about its repository: `git rev-parse --local-env-vars`.
 * Any git command that inherited them would work on that repository too, even the `git init --bare`
 * that the go command runs to fetch a module.
 *
 * GIT_CONFIG_COUNT and GIT_CONFIG_PARAMETERS are deliberately not listed. They often hold the
 * credentials for private modules, and git itself passes them on to a submodule.
 */
const REPOSITORY_VARIABLES =
  /^GIT_((COMMON_)?DIR|(IMPLICIT_)?WORK_TREE|(INDEX|GRAFT|SHALLOW)_FILE|OBJECT_DIRECTORY|ALTERNATE_OBJECT_DIRECTORIES|NO_REPLACE_OBJECTS|REPLACE_REF_BASE|(INTERNAL_SUPER_)?PREFIX|CONFIG|NAMESPACE|QUARANTINE_PATH)$/;

/**
 * The `REPOSITORY_VARIABLES` in `env`. Pass them only to our own git commands on that repository.
 */
export function repositoryVariables(env: Env): Env {
  return Object.fromEntries(
    Object.entries(env).filter(([name]) => REPOSITORY_VARIABLES.test(name)),
  );
}

/**
 * The environment for every child process: `env` without `ACTION_VARIABLES`, `REPOSITORY_VARIABLES`
 * and any variable whose value is one of `secrets`.
 *
 * PATH is filtered too. So neither the child nor its own children (go starts git, tar starts zstd)
 * can find a program in the current directory, or in the checkout that contains `dir`.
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
