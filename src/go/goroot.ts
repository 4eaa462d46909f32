// Toolchains that are on this machine.

import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/error.js';
import { isFile, realPath } from '../base/files.js';
import { type Env, lookPath, type RunResult, run } from '../base/process.js';
import { executable, hostPlatform, type Platform, platformName } from './platform.js';
import { parseToolchain, type Toolchain } from './version.js';

/** A toolchain and where it is. */
export interface Go {
  toolchain: Toolchain;
  goroot: string;
}

/** The path of one of a toolchain's programs. */
export function program(goroot: string, name: 'go' | 'gofmt' = 'go'): string {
  return path.join(goroot, 'bin', executable(name, hostPlatform()));
}

/** Runs exactly this toolchain's go command, which will not switch to another. */
export function runGo(goroot: string, args: string[], cwd: string, env: Env): Promise<RunResult> {
  return run(program(goroot), args, { cwd, env: { ...env, GOROOT: goroot, GOTOOLCHAIN: 'local' } });
}

/**
 * An environment for commands that ask a toolchain about itself, such as `go version`. It clears
 * the job's Go settings, which may be meant for another version of Go and make this one fail.
 */
export function withoutGoSettings(env: Env): Env {
  return { ...env, GOENV: 'off', GOFLAGS: '', GOEXPERIMENT: '', GOOS: '', GOARCH: '' };
}

/**
 * Parses the toolchain in a VERSION file or in the output of `go version`. A suffix that lists
 * experiments, such as "-X:loopvar", is dropped.
 */
export function parseVersionLine(text: string): Toolchain | undefined {
  const name = /^(?:go version )?(?:devel )?(go\S+)/.exec(text)?.[1];
  return name === undefined ? undefined : parseToolchain(name.replace(/-X:.*/, ''));
}

/** The toolchain that a GOROOT says it holds. */
export function readVersionFile(goroot: string): Toolchain | undefined {
  const file = path.join(goroot, 'VERSION');
  return isFile(file) ? parseVersionLine(fs.readFileSync(file, 'utf8')) : undefined;
}

/** The toolchain behind a program on PATH, such as "go" or "go1.24.3". */
export async function findOnPath(name: string, env: Env, host: Platform): Promise<Go | undefined> {
  const file = lookPath(executable(name, host), env);
  if (!file) return undefined;
  const real = realPath(file);
  const beside = path.dirname(path.dirname(real));
  const declared = real === program(beside) && readVersionFile(beside);
  if (declared) return { toolchain: declared, goroot: beside };

  // The program is a shim or a wrapper, so run it to find its toolchain. If it fails, treat it as
  // absent. Run it outside the checkout, where a .tool-versions file could make a shim start a
  // committed program.
  const options = {
    cwd: path.dirname(file),
    env: { ...withoutGoSettings(env), GOROOT: '', GOTOOLCHAIN: 'local' },
  };
  const ask = (...args: string[]) =>
    run(file, args, options).then(
      ({ status, stdout }) => (status === 0 ? stdout.trim() : ''),
      () => '',
    );
  const [line, goroot] = await Promise.all([ask('version'), ask('env', 'GOROOT')]);
  const toolchain = parseVersionLine(line);
  return toolchain && path.isAbsolute(goroot) ? { toolchain, goroot } : undefined;
}

/** Runs `go version`, and explains a go command that does not start. */
export async function identify(
  goroot: string,
  env: Env,
  host: Platform,
  wanted: Platform,
): Promise<{ toolchain: Toolchain; platform: string }> {
  const { stdout, stderr, status } = await runGo(
    goroot,
    ['version'],
    goroot,
    withoutGoSettings(env),
  ).catch((error: unknown) => ({ stdout: '', stderr: messageOf(error), status: null }));
  const toolchain = status === 0 && parseVersionLine(stdout);
  if (toolchain) return { toolchain, platform: stdout.trim().split(' ').at(-1) ?? '' };

  let remedy = `Delete ${goroot} to have it installed again.`;
  if (wanted.goarch !== host.goarch) {
    remedy = `It is for ${platformName(wanted)}, and this machine is ${platformName(host)}. To cross-compile, leave architecture out and set GOARCH.`;
  } else if (stderr.includes('ENOENT')) {
    remedy = `Its C library is missing: before 1.21, Go needs glibc. On Alpine, add gcompat or use a newer Go.`;
  } else if (/EACCES|Unable to locate/.test(stderr)) {
    remedy = `Check that its volume is not mounted noexec. Otherwise delete ${goroot}.`;
  }
  const cause = (stderr || stdout).trim() || `exit status ${String(status)}`;
  throw new UserError(`${program(goroot)} does not run: ${cause}\n${remedy}`);
}
