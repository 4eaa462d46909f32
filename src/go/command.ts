// Running the go command on one module without changing the checkout.

import fs from 'node:fs';
import { unique } from '../base/collections.js';
import type { GoEnvironment } from './environment.js';
import { UserError } from '../base/error.js';
import { isFile, relative } from '../base/files.js';
import type { Outcome } from '../base/process.js';
import { shellLine } from '../base/words.js';
import type { Build } from './constraint.js';
import { type Go, runGo } from './goroot.js';
import type { Module } from './modules.js';
import { type Platform, platformName } from './platform.js';

/** A module and the toolchain that works on it. */
export interface GoCommand {
  module: Module;
  go: Go;
  /** Runs `go VERB ARGS` for a target, with the unit's build tags. */
  run(target: Platform, verb: string, ...args: string[]): Promise<Outcome>;
  /** The same command, for a person to run from the workspace. */
  command(target: Platform, verb: string, ...args: string[]): string;
  /** How files are chosen for a target. */
  build(target: Platform): Build;
}

/** Separates GOFLAGS into its build tags and the flags that may stay. */
export function splitGoflags(goflags: string): { tags: string[]; rest: string[] } {
  let tags: string[] = [];
  const rest: string[] = [];
  for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
    const [, name, value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
    if (name === 'tags') tags = value.split(/[ ,]/).filter(Boolean);
    // -mod=mod would let the go command edit go.mod, and -json or -diff change what we read.
    else if (name === 'mod' && value === 'mod') rest.push('-mod=readonly');
    else if (name !== 'json' && name !== 'diff') rest.push(word);
  }
  return { tags, rest };
}

/** Prepares to run `go` on a module, with these build tags besides those in GOFLAGS. */
export function goCommandFor(
  module: Module,
  go: Go,
  extraTags: string[],
  context: GoEnvironment,
): GoCommand {
  const { env, host, settings, workspace } = context;
  const goflags = splitGoflags(settings.get('GOFLAGS'));
  // A -tags flag replaces the one in GOFLAGS instead of adding to it.
  const tags = unique([...goflags.tags, ...extraTags]);
  const tagFlags = tags.length > 0 ? [`-tags=${tags.join(',')}`] : [];
  const dir = relative(workspace, module.root);

  return {
    module,
    go,
    run: ({ goos, goarch }, verb, ...args) =>
      sparing(module.work && `${module.work.path}.sum`, () =>
        runGo(go.goroot, [verb, ...tagFlags, ...args], module.root, {
          ...env,
          GOOS: goos,
          GOARCH: goarch,
          GOWORK: module.work?.path ?? 'off',
          // An empty GOFLAGS would let the one in the `go env -w` file back in.
          GOFLAGS: goflags.rest.join(' ') || ' ',
        }),
      ),
    command: ({ goos, goarch }, verb, ...args) =>
      shellLine([
        `GOTOOLCHAIN=${go.toolchain.name}`,
        ...(module.leftOut ? ['GOWORK=off'] : []),
        `GOOS=${goos}`,
        `GOARCH=${goarch}`,
        'go',
        ...(dir === '.' ? [] : ['-C', dir]),
        verb,
        ...tagFlags,
        ...args,
      ]),
    build(target) {
      const native = platformName(target) === platformName(host);
      const cgo = settings.get('CGO_ENABLED') ? settings.get('CGO_ENABLED') === '1' : native;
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

/** Puts a file back as it was. Even in read-only mode, the go command adds to go.work.sum. */
async function sparing<T>(file: string | undefined, step: () => Promise<T>): Promise<T> {
  if (file === undefined) return step();
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new UserError(
      `${file} is a link, which the go command may write through. Make it a file.`,
    );
  }
  const read = () => (isFile(file) ? fs.readFileSync(file) : undefined);
  const before = read();
  try {
    return await step();
  } finally {
    const after = read();
    if (after && !before) fs.rmSync(file);
    else if (before && !after?.equals(before)) fs.writeFileSync(file, before);
  }
}
