// `fix-packages: changed`: finds the packages that a change touches. The others can be skipped,
// since a package's findings do not depend on its importers, and a package that nobody touched has
// no finding on a changed line.

import path from 'node:path';
import { memoize } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { isFile, within } from '../../base/files.js';
import { type Changes, UnknownChanges } from '../../git/changes.js';
import { type ModuleFile, parseModuleFile } from '../../go/modfile.js';
import type { Module } from '../../go/modules.js';
import { contentPath, type Overlay } from '../../go/overlay.js';
import { isSource } from '../../go/source.js';
import type { Tree } from '../../go/tree.js';
import { dirsOf } from './packages.js';

/** What a set of changes touches. */
export interface Touched {
  /** Whether a package of a module has to be checked. */
  package(module: Module, dir: string): boolean;
  /** Whether any file at or below a directory changed. */
  below(dir: string): boolean;
}

/** A diff only says that a git submodule changed, so all of its files count as changed and new. */
export function withSubmodules(changes: Changes, { submodules, goFiles }: Tree): Changes {
  const changed = submodules.filter((dir) => changes.files?.includes(dir) ?? true);
  if (changed.length === 0) return changes;
  const isInside = (file: string) => changed.some((dir) => within(dir, file));
  return {
    ...changes,
    files: changes.files?.concat([...goFiles.values()].flat().filter(isInside)),
    isNew: (file, line, endLine) => isInside(file) || changes.isNew(file, line, endLine),
  };
}

/** Works out what `changes` touch in these modules, or throws `UnknownChanges`. */
export async function findTouched(
  modules: Module[],
  changes: Changes,
  overlay?: Overlay,
): Promise<Touched> {
  const { files } = changes;
  if (!files) {
    throw new UnknownChanges(
      'more files changed than GitHub lists. Check out with "fetch-depth: 0", so that git can tell.',
    );
  }
  const changed = new Set(files);
  const dirs = new Set(dirsOf(files.filter(isSource)));
  // The packages of a removed module now belong to the module around it.
  const removedModuleDirs = files
    .filter((file) => path.basename(file) === 'go.mod' && !isFile(contentPath(file, overlay)))
    .map((file) => path.dirname(file));

  // Whether a go.mod or go.work is new, or has another go or toolchain line than before.
  const changesGoVersion = memoize(async (now: ModuleFile | undefined) => {
    if (!now || !changed.has(now.path)) return false;
    const text = await changes.before(now.path);
    return text === undefined || goLines(now) !== goLines(parseEarlier(text, now));
  });
  const whole = new Set<Module>();
  for (const module of modules) {
    if ((await changesGoVersion(module.file)) || (await changesGoVersion(module.work))) {
      whole.add(module);
    }
  }
  return {
    package: (module, dir) =>
      whole.has(module) ||
      dirs.has(dir) ||
      removedModuleDirs.some((top) => within(module.file.dir, top) && within(top, dir)),
    below: (dir) => files.some((file) => within(dir, file)),
  };
}

/**
 * Narrows `touched` to the packages of `files`, the file names that a hook was given. A go.mod or
 * go.work among them stands for every package of its modules.
 */
export function narrowToFiles(files: string[], touched?: Touched): Touched {
  const dirs = new Set(dirsOf(files.filter(isSource)));
  const isNamed = ({ file, work }: Module) => [file, work].some((f) => f && files.includes(f.path));
  return {
    package: (module, dir) =>
      (dirs.has(dir) || isNamed(module)) && (touched?.package(module, dir) ?? true),
    below: (dir) => files.some((file) => within(dir, file)),
  };
}

function goLines(file: ModuleFile | undefined): string {
  return JSON.stringify(file && [file.go?.value, file.toolchain?.value]);
}

function parseEarlier(text: string, now: ModuleFile): ModuleFile | undefined {
  try {
    return parseModuleFile(Buffer.from(text), now.path, now.name);
  } catch (error) {
    if (error instanceof UserError) return undefined;
    throw error;
  }
}
