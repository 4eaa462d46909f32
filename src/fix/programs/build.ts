// Building the Go programs in programs/, and keeping them in Go's build cache.

import fs from 'node:fs';
import path from 'node:path';
import { byText, memoize } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { hashOf } from '../../base/hash.js';
import { packageFile } from '../../base/package.js';
import { type Env, inCheckout, run } from '../../base/process.js';
import { clip } from '../../base/words.js';
import type { Context } from '../../config/context.js';
import { findExecutable, keepExecutable } from '../../go/buildcache.js';
import { type Go, runGo } from '../../go/goroot.js';
import { executable, platformName } from '../../go/platform.js';
import { familyOf } from '../../go/releases.js';
import { explainFailure, withRetries } from '../../go/retry.js';
import { goDirs } from '../../go/settings.js';
import { QUICK_BUILD } from '../plan/packages.js';

const SOURCES = packageFile('programs');

/**
 * Our programs are built with Go's defaults, whatever the job sets for its own code. No value here is
 * empty, since Go would then read that setting from the `go env -w` file.
 */
const PLAIN_BUILD = {
  ...{ GOFLAGS: '-buildvcs=false -modcacherw', GOWORK: 'off', GO111MODULE: 'on' },
  ...{ CGO_ENABLED: '0', GOEXPERIMENT: ',', GOFIPS140: 'off', GOAMD64: 'v1', GOARM64: 'v8.0' },
};

type Name = 'syntax' | 'typecheck' | 'suite';

/** Gives the path of a program's executable, or throws a `UserError` if it cannot be built. */
export type Programs = (name: Name, go: Go) => Promise<string>;

/**
 * A program is built in `temp`, unless Go's build cache has it from an earlier run. Programs are built
 * one at a time, since two go commands would both compile the packages they share, such as go/types.
 */
export function openPrograms(context: Context, temp: string): Programs {
  let last: Promise<unknown> = Promise.resolve();
  const programsOf = memoize((go: Go) =>
    memoize((name: Name) => {
      const program = last.then(() => build(name, go, context, temp));
      last = program.catch(() => undefined);
      return program;
    }),
  );
  return (name, go) => programsOf(go)(name);
}

async function build(
  name: Name,
  go: Go,
  { env, host, settings, dir, log }: Context,
  temp: string,
): Promise<string> {
  const sources = fs
    .readdirSync(path.join(SOURCES, name))
    .filter((file) => !file.endsWith('_test.go'))
    .sort(byText)
    .map((file) => [file, fs.readFileSync(path.join(SOURCES, name, file))] as const);
  // If a Go version ever needs an older x/tools than go.mod's, it gets a file named VERSION.mod.
  const own = `${familyOf(go.toolchain.version)?.xtools ?? 'go'}.mod`;
  const modfile = sources.some(([file]) => file === own) ? [`-modfile=${own}`] : [];
  const id = hashOf([go.toolchain.name, platformName(host), ...modfile, ...sources.flat()]);

  // Do not use a cache inside the checkout: a pull request could commit its own executable there.
  const { gocache, gomodcache } = goDirs(settings, env, host);
  const trusted = (cache: string, instead: string) =>
    inCheckout(env, dir)(cache) ? path.join(temp, instead) : cache;
  const caches = { GOCACHE: trusted(gocache, 'cache'), GOMODCACHE: trusted(gomodcache, 'mod') };
  const filename = executable(name, host);
  const kept = findExecutable(caches.GOCACHE, id, filename);
  if (kept) return kept;

  const module = fs.mkdtempSync(path.join(temp, name));
  for (const [file, bytes] of sources) fs.writeFileSync(path.join(module, file), bytes);
  // Only x/tools gets the quick flags. The standard library, which go fix has compiled, is reused.
  const flags = [`-gcflags=golang.org/x/...=${QUICK_BUILD}`, `-ldflags=-s -X main.buildID=${id}`];
  const args = ['build', ...modfile, '-o', filename, ...flags];
  const buildEnv = { ...env, ...PLAIN_BUILD, ...caches, GOOS: host.goos, GOARCH: host.goarch };
  const result = await withRetries(log, () => runGo(go.goroot, args, module, buildEnv));
  if (result.status !== 0) throw new UserError(explainFailure(result));
  keepExecutable(caches.GOCACHE, id, path.join(module, filename));
  return path.join(module, filename);
}

/** Runs a program that takes JSON and gives a JSON list. */
export async function askProgram<Answer>(
  program: string,
  args: string[],
  request: unknown,
  env: Env,
): Promise<Answer[]> {
  const options = { cwd: path.dirname(program), env, input: JSON.stringify(request) };
  const { status, stdout, stderr } = await run(program, args, options);
  if (status === 0) return JSON.parse(stdout) as Answer[];
  throw new UserError(`${path.basename(program)} failed: ${clip(stderr, 1000)}`);
}
