// The modules of a repository that depend on one another by path.

import path from 'node:path';
import { unique } from '../base/collections.js';
import { emptyOnUserError } from '../base/error.js';
import type { GoEnvironment } from './environment.js';
import { findGoWork } from './find.js';
import { goVersionOf, type ModuleFile, PRUNED, readModuleFile } from './modfile.js';
import { GO_1_21, type GoVersion, older } from './version.js';

/**
 * Reads the go.mod files among `files`, and the go.work files that apply to them. The go.work files
 * are looked up on disk: git often ignores them, so `files` may lack them. Invalid files are
 * skipped.
 */
export function readModuleFiles(files: string[], context: GoEnvironment): ModuleFile[] {
  const mods = files.filter((file) => path.basename(file) === 'go.mod');
  const works = mods.flatMap((file) =>
    ['', context.settings.get('GOWORK')].flatMap(
      (gowork) => findGoWork(path.dirname(file), gowork) ?? [],
    ),
  );
  return unique([...works, ...mods]).flatMap((file) =>
    emptyOnUserError(() => [readModuleFile(file, context.workspace)]),
  );
}

/** The go.mod files among `all` that a go.work uses. */
export function membersOf({ uses }: ModuleFile, all: ModuleFile[]): ModuleFile[] {
  return uses.length > 0 ? all.filter(({ kind, dir }) => kind === 'mod' && uses.includes(dir)) : [];
}

/**
 * The directories of the local modules that a go.mod or go.work builds: the workspace's members,
 * and each required module that a replace directive points at a directory. In a workspace, the
 * require and replace directives of every member count.
 */
export function localModules(file: ModuleFile, all: ModuleFile[]): string[] {
  const files = [file, ...membersOf(file, all)];
  // Before go 1.17, any requirement may bring in others that go.mod does not list.
  const mayNeed = (name: string) => (one: ModuleFile) =>
    one.requires.includes(name) || (one.requires.length > 0 && older(goVersionOf(one), PRUNED));
  const replacements = files.flatMap(({ replacements, replaced }) =>
    replacements.filter((_, i) => files.some(mayNeed(replaced[i] ?? ''))),
  );
  return [...file.uses, ...replacements];
}

/**
 * Whether a go.mod or go.work with the go line `own` is too old to build a module with the go line
 * `other`. The go command enforces this only if `other` is 1.21 or later.
 */
export function isBehind(own: GoVersion, other: GoVersion): boolean {
  return !older(other, GO_1_21) && older(own, other);
}

/**
 * The names of the files among `all` that build `module` from its directory but have an older go
 * line. The go command refuses each of these files until its go line is raised too.
 */
export function leftBehind(module: ModuleFile, all: ModuleFile[]): string[] {
  return all
    .filter((other) => module.kind === 'mod' && localModules(other, all).includes(module.dir))
    .filter((other) => isBehind(goVersionOf(other), goVersionOf(module)))
    .map(({ name }) => name);
}
