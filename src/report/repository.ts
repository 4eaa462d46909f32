// The rest of the repository: its files, and the modules that depend on one another by path.

import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { entriesOf } from '../base/files.js';
import { findRepository, runGit } from '../git/run.js';
import type { GoEnvironment } from '../go/environment.js';
import { findGoWork } from '../go/find.js';
import { goVersionOf, type ModuleFile, readModuleFile } from '../go/modfile.js';
import { GO_1_21, type GoVersion, older } from '../go/version.js';

/** The files that git does not ignore, or without git every file. Paths are absolute. */
export async function listRepository(context: GoEnvironment): Promise<string[]> {
  const { repository } = context;
  if (!findRepository(repository)) return filesBelow(repository).sort();
  const flags = ['-z', '--cached', '--others', '--exclude-standard'];
  const names = (await runGit(context, 'ls-files', ...flags)).split('\0').filter(Boolean);
  return unique(names.map((name) => path.join(repository, name))).sort();
}

/** Every file below a directory. Links to directories are not followed. */
export function filesBelow(dir: string): string[] {
  return entriesOf(dir).flatMap((entry) => {
    const file = path.join(dir, entry.name);
    return entry.isDirectory() ? filesBelow(file) : file;
  });
}

/** What is read, or nothing where the user's file cannot be read for sure. */
export function orNone<T>(read: () => T[], onFault?: (error: UserError) => void): T[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    onFault?.(error);
    return [];
  }
}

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

/** The directories of the modules that a file builds from source: members and replacements. */
export function localModules({ uses, replacements }: ModuleFile): string[] {
  return [...uses, ...replacements];
}

/** Whether the go command refuses a file at go line `own` that builds a module at `other`. */
export function isBehind(own: GoVersion, other: GoVersion): boolean {
  return !older(other, GO_1_21) && older(own, other);
}

/** The names of the files among `all` that do not load until they follow a module's go line. */
export function leftBehind(module: ModuleFile, all: ModuleFile[]): string[] {
  return all
    .filter((other) => module.kind === 'mod' && localModules(other).includes(module.dir))
    .filter((other) => isBehind(goVersionOf(other), goVersionOf(module)))
    .map(({ name }) => name);
}
