// Running the go command on one module without changing the checkout.
//
// This is the place to start reading this folder, since it brings most of the other files together:
// 1. settings.ts reads Go's settings, and environment.ts holds them with the run's directories.
// 2. tree.ts walks the checkout. modules.ts makes modules of what it finds, with find.ts to locate
//    go.mod and go.work, and modfile.ts to parse them.
// 3. This file sets up a `GoCommand` for a module. It uses flags.ts to clean GOFLAGS, overlay.ts
//    and worksum.ts to leave the checkout unchanged, and download.ts for private modules.
// 4. goroot.ts starts the go command, and retry.ts runs it again if a download fails.
// 5. list.ts and compile.ts use a `GoCommand` to list and compile packages.
//
// The rest mostly models Go's own rules: versions and releases (version.ts, releases.ts), platforms
// (platform.ts, ports.ts), and which files a build includes (source.ts, constraint.ts).

import path from 'node:path';
import { once, unique } from '../base/collections.js';
import { readBytes, relative, within } from '../base/files.js';
import type { Log } from '../base/log.js';
import { lookPath, type RunResult } from '../base/process.js';
import { commandLine } from '../base/shell.js';
import type { Build } from './constraint.js';
import { downloadFor, usesVendor } from './download.js';
import type { GoEnvironment } from './environment.js';
import { noVcsFlags, splitExperiments, splitGoflags } from './flags.js';
import { type Go, runGo } from './goroot.js';
import type { Module } from './modules.js';
import {
  contentPath,
  apparent,
  type Overlay,
  overlayFlag,
  standInFor,
  withApparentPaths,
} from './overlay.js';
import { type Platform, platformName } from './platform.js';
import { downloadFault, withRetries } from './retry.js';
import { isVendored, withWorkCopy } from './worksum.js';

/** A GOOS and GOARCH to build for. `cgo` forces cgo on; without it, the go command decides. */
export type Target = Platform & { cgo?: true };

/** The go command of one toolchain, set up for one module. */
export interface GoCommand {
  module: Module;
  go: Go;
  /** The names in GOEXPERIMENT that are left out, since this toolchain lacks them. */
  unknownExperiments: string[];
  /** Runs `go VERB ARGS` in the module's root for a target, with the build tags and retries. */
  run(target: Target, verb: string, ...args: string[]): Promise<RunResult>;
  /** The files that the go command reads in place of the checkout's. */
  overlay?: Overlay;
  /** The overlay as the "Replace" map of an -overlay file, with keys from `toGoPath`. */
  replace: Record<string, string>;
  /** The command line that a person would type to do what `run` does. It is for messages. */
  command(target: Platform, verb: string, ...args: string[]): string;
  /** The build configuration that decides which files are compiled for a target. */
  build(target: Target): Build;
  /**
   * Converts a real path to the path by which the go command knows the file. They differ if go.work
   * names the module through a symbolic link, or if the command runs in a copy of the module.
   */
  toGoPath: (file: string) => string;
  /** Converts a path that the go command printed to the real path in the checkout. */
  fromGoPath: (file: string) => string;
}

/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
export function goCommandFor(
  module: Module,
  go: Go,
  extraTags: string[],
  context: GoEnvironment & { log: Log },
): GoCommand {
  const { env, host, settings, cwd, repository, log } = context;
  const { file, work, root, outsideWorkspace } = module;
  const goflags = splitGoflags(settings.get('GOFLAGS'));
  const experiments = splitExperiments(settings.get('GOEXPERIMENT'), go.goroot);
  // A -tags flag replaces the one in GOFLAGS instead of adding to it.
  const tags = unique([...goflags.tags, ...extraTags]);
  const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];

  // A module whose vendor/modules.txt is replaced runs in a full copy, without -overlay. See
  // `copies` in `Overlay`.
  const runsInCopy =
    context.overlay?.copies?.has((work ?? file).dir) && /^(vendor)?$/.test(goflags.mod);
  const overlay = runsInCopy ? undefined : context.overlay;
  const inCopy = (name: string) =>
    runsInCopy && context.overlay ? standInFor(name, context.overlay.dir) : name;
  const spelled = inCopy(work?.spellings.get(file.dir) ?? file.dir);
  const respell = (from: string, to: string) => (name: string) =>
    within(from, name) ? to + name.slice(from.length) : name;
  const toGoPath = respell(file.dir, spelled);
  const respellBack = respell(spelled, file.dir);
  const dir = toGoPath(root);
  const replace = Object.fromEntries(
    Array.from(overlay?.replace ?? [], ([name, standIn]) => [toGoPath(name), standIn]),
  );
  const flags = [...tagFlags, ...(overlay ? [overlayFlag(overlay.dir, replace)] : [])];
  const workText =
    work && overlay && readBytes(contentPath(work.path, overlay), work.name).toString();

  /**
   * The variables that decide what is built. An empty GOEXPERIMENT is passed as ",", since for an
   * empty variable the go command falls back to the `go env -w` file.
   */
  const variables = ({ goos, goarch, cgo }: Target) => ({
    ...(settings.get('CGO_ENABLED') && { CGO_ENABLED: settings.get('CGO_ENABLED') }),
    ...(cgo && { CGO_ENABLED: '1' }),
    ...(settings.get('GOEXPERIMENT') && { GOEXPERIMENT: experiments.known.join(',') || ',' }),
    GOOS: goos,
    GOARCH: goarch,
  });
  // Without a C compiler, the go command turns cgo off by itself.
  const hasCompiler = once(
    () => Boolean(settings.get('CC')) || ['gcc', 'clang'].some((name) => lookPath(name, env)),
  );
  // The commands that `run` starts do not get the token for private modules. So download the
  // modules first, with the token: an overlay, or a module other than the job's main one, may need
  // modules that are not in the module cache yet.
  const download = once(async () => {
    if (!context.login || usesVendor(work ?? file, context)) return undefined;
    const result = await downloadFor(work ?? file, go.goroot, context);
    return downloadFault(result) && result;
  });

  return {
    module,
    go,
    unknownExperiments: experiments.unknown,
    overlay,
    replace,
    toGoPath,
    fromGoPath: (name) => respellBack(apparent(path.resolve(dir, name))),
    async run(target, verb, ...args) {
      const failedDownload = await download();
      if (failedDownload) return failedDownload;
      const command = async (gowork: string) => {
        const result = await withRetries(log, () =>
          runGo(go.goroot, [verb, ...flags, ...args], dir, {
            ...env,
            ...variables(target),
            GOWORK: gowork,
            GOFLAGS: [...goflags.rest, ...noVcsFlags(go.toolchain)].join(' ') || ' ',
          }),
        );
        if (!overlay) return result;
        return { ...result, stderr: withApparentPaths(result.stderr, overlay, dir, repository) };
      };
      if (!work) return command('off');
      // `go mod` does not use a vendor directory.
      const fromVendor = verb !== 'mod' && isVendored(work, goflags.mod);
      return fromVendor ? command(inCopy(work.path)) : withWorkCopy(work, command, workText);
    },
    command(target, verb, ...args) {
      const chdir = dir === cwd ? [] : ['-C', relative(cwd, dir)];
      return commandLine(['go', ...chdir, verb, ...tagFlags, ...args], host.goos, {
        GOTOOLCHAIN: go.toolchain.name,
        ...((outsideWorkspace || settings.get('GOWORK')) && { GOWORK: work?.path ?? 'off' }),
        ...variables(target),
      });
    },
    build(target) {
      const setting = settings.get('CGO_ENABLED');
      const native = platformName(target) === platformName(host);
      const cgo = target.cgo ?? (setting ? setting === '1' : native && hasCompiler());
      return { ...target, release: Number(go.toolchain.version.minor), cgo, tags };
    },
  };
}

/** The target that the environment asks for, else the toolchain's own. */
export function defaultTarget({ settings }: GoEnvironment, native: Platform): Platform {
  return {
    goos: settings.get('GOOS') || native.goos,
    goarch: settings.get('GOARCH') || native.goarch,
  };
}
