// The modules that a working directory holds, each with the workspace that it is built in.

import path from 'node:path';
import { memoize, unique } from '../base/collections.js';
import type { GoEnvironment } from './environment.js';
import { UserError } from '../base/error.js';
import { within } from '../base/files.js';
import { type ModuleFile, readModuleFile } from './modfile.js';
import { findGoMod, findGoWork, moduleFilesBelow } from './tree.js';

/** A module, or as much of one as lies in the working directory. */
export interface Module {
  file: ModuleFile;
  /** The go.work that lists it. */
  work?: ModuleFile;
  /** Whether it lies under a go.work that does not list it, and so builds only with GOWORK=off. */
  leftOut: boolean;
  /** The module's directory, or the working directory if that lies inside it. */
  root: string;
}

/** A go.mod that cannot be used, and why. */
export interface BrokenModule {
  path: string;
  error: UserError;
}

/** Finds the module that encloses the working directory and all those below it. */
export function findModules(context: GoEnvironment): { modules: Module[]; broken: BrokenModule[] } {
  const { dir, workspace, settings } = context;
  const read = memoize((file: string) => readModuleFile(file, workspace));
  const workOf = (from: string) => {
    const file = findGoWork(from, settings.get('GOWORK'));
    return file === undefined ? undefined : read(file);
  };
  const modules: Module[] = [];
  const broken: BrokenModule[] = [];
  const attempt = (file: string, step: () => void) => {
    try {
      step();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      broken.push({ path: file, error });
    }
  };

  const below = moduleFilesBelow(dir);
  const paths = [findGoMod(dir) ?? [], below.filter((file) => file.endsWith('go.mod'))].flat();
  // A workspace may list a member in a directory that the search skips, such as _tools.
  for (const work of unique([findGoWork(dir, settings.get('GOWORK')), ...below])) {
    if (!work?.endsWith('.work')) continue;
    attempt(work, () => {
      const members = workOf(path.dirname(work))?.uses.filter((use) => within(dir, use)) ?? [];
      for (const member of members) paths.push(path.join(member, 'go.mod'));
    });
  }
  for (const goMod of unique(paths)) {
    attempt(goMod, () => {
      const file = read(goMod);
      const work = workOf(file.dir);
      const leftOut = work !== undefined && !work.uses.includes(file.dir);
      modules.push({
        file,
        work: leftOut ? undefined : work,
        leftOut,
        root: within(dir, file.dir) ? file.dir : dir,
      });
    });
  }
  return { modules, broken };
}
