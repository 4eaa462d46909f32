// Running other programs.

import fs from 'node:fs';
import path from 'node:path';
import { exec } from '@actions/exec';
import { UserError } from './error.js';
import { stat } from './files.js';

const MAX_OUTPUT_BYTES = 256 << 20;

/** A process's environment. */
export type Env = Readonly<Record<string, string | undefined>>;

/** How a program ended. `status` is null when a signal killed it. */
export interface Outcome {
  status: number | null;
  stdout: string;
  stderr: string;
}

/** Runs a program, without a shell, and collects what it prints. */
export async function run(
  program: string,
  args: string[],
  { cwd, env, input }: { cwd: string; env: Env; input?: string },
): Promise<Outcome> {
  const stdout: Buffer[] = [];
  const stderr: Buffer[] = [];
  const status = await new Promise<number | null>((resolve, reject) => {
    let bytes = 0;
    // exec has no way to stop a program. It ends with this process, for want of a reader.
    const into = (chunks: Buffer[]) => (chunk: Buffer) => {
      if ((bytes += chunk.length) <= MAX_OUTPUT_BYTES) return void chunks.push(chunk);
      const command = `${path.basename(program)} ${args[0] ?? ''}`;
      reject(
        new UserError(`${command} printed more than 256 MiB. Check fewer packages at a time.`),
      );
    };
    // exec splits its first argument at spaces unless it is quoted.
    exec(`"${program.replaceAll('"', '\\"')}"`, args, {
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
  return (env.PATH ?? '')
    .split(path.delimiter)
    .filter((dir) => path.isAbsolute(dir))
    .map((dir) => path.join(dir, name))
    .find((file) => {
      const info = stat(file);
      return info?.isFile() && (process.platform === 'win32' || info.mode & fs.constants.S_IXUSR);
    });
}

const PRIVATE =
  /^(INPUT_|STATE_|ACTIONS_(RUNTIME|ID_TOKEN)_|GITHUB_(ENV|PATH|OUTPUT|STATE|STEP_SUMMARY)$)/;

/** An environment for children: no inputs, no tokens, and no way to command the runner. */
export function childEnv(env: Env, secrets: string[], goos: string): Env {
  return Object.fromEntries(
    Object.entries(env)
      // Windows ignores case in names, but a plain object does not.
      .map(([name, value]) => [goos === 'windows' ? name.toUpperCase() : name, value] as const)
      .filter(([name, value]) => !PRIVATE.test(name) && !(value && secrets.includes(value))),
  );
}
