// The modules of a repository that depend on one another by path.

import path from 'node:path';
import { unique } from '../base/collections.js';
import { orNone } from '../base/error.js';
import type { GoEnvironment } from './environment.js';
import { findGoWork } from './find.js';
import { goVersionOf, type ModuleFile, PRUNED, readModuleFile } from './modfile.js';
import { GO_1_21, type GoVersion, older } from './version.js';

/** The valid go.mod files among `files`, and their go.work files, which git often ignores. */
export function readModuleFiles(files: string[], context: GoEnvironment): ModuleFile[] {
  const mods = files.filter((file) => path.basename(file) === 'go.mod');
  const works = mods.flatMap((file) =>
    ['', context.settings.get('GOWORK')].flatMap(
      (gowork) => findGoWork(path.dirname(file), gowork) ?? [],
    ),
  );
  return unique([...works, ...mods]).flatMap((file) =>
    orNone(() => [readModuleFile(file, context.workspace)]),
  );
}

/** The go.mod files among `all` that a go.work uses. */
export function membersOf({ uses }: ModuleFile, all: ModuleFile[]): ModuleFile[] {
  return uses.length > 0 ? all.filter(({ kind, dir }) => kind === 'mod' && uses.includes(dir)) : [];
}

/**
 * The directories of the modules that a file builds from source: its members, and the replacements
 * of what it requires. In a workspace, every member's lines count.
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

/** Whether the go command refuses a file at go line `own` that builds a module at `other`. */
export function isBehind(own: GoVersion, other: GoVersion): boolean {
  return !older(other, GO_1_21) && older(own, other);
}

/** The names of the files among `all` that do not load until they follow a module's go line. */
export function leftBehind(module: ModuleFile, all: ModuleFile[]): string[] {
  return all
    .filter((other) => module.kind === 'mod' && localModules(other, all).includes(module.dir))
    .filter((other) => isBehind(goVersionOf(other), goVersionOf(module)))
    .map(({ name }) => name);
}
