// The modules that a working directory holds, each with the workspace that it is built in.

import path from 'node:path';
import { memoize, unique } from '../base/collections.js';
import type { GoEnvironment } from './environment.js';
import { UserError } from '../base/error.js';
import { relative, within } from '../base/files.js';
import { type ModuleFile, readModuleFile } from './modfile.js';
import { findGoMod, findGoWork } from './find.js';

/** A module, or as much of one as lies in the working directory. */
export interface Module {
  file: ModuleFile;
  /** The go.work that has this module in a use directive, if any. */
  work?: ModuleFile;
  /**
   * Whether the module is below a go.work that does not list it, so it builds only with GOWORK=off.
   */
  outsideWorkspace: boolean;
  /** The module's directory, or the working directory if that lies inside it. */
  root: string;
  /** Its Go files at or below `root`, whatever their build constraints. */
  files: string[];
  /**
   * Directories that are not the repository's own code, but in which `./...` would find packages:
   * ignored directories and submodules, for example. Their Go files are not among `files`.
   */
  foreignDirs: string[];
}

/** A go.mod that cannot be used, and why. */
export interface BrokenModule {
  path: string;
  error: UserError;
}

/** Returns a test for whether a path is in a git submodule below the working directory. */
export function inSubmodule({ dir, tree }: GoEnvironment): (file: string) => boolean {
  return (file) => tree(dir).submodules.some((submodule) => within(submodule, file));
}

/**
 * The go.mod and go.work files below the working directory. Files in git submodules are left out,
 * unless there are no others.
 */
export function ownModuleFiles(context: GoEnvironment): string[] {
  const all = context.tree(context.dir).moduleFiles;
  const outside = all.filter((file) => !inSubmodule(context)(file));
  return outside.length > 0 ? outside : all;
}

/**
 * Finds the module that contains the working directory, and all modules below that directory. Paths
 * for which `skips` returns true are left out. By default, those are the paths in git submodules.
 */
export function findModules(
  context: GoEnvironment,
  skips = inSubmodule(context),
): { modules: Module[]; broken: BrokenModule[] } {
  const { dir, workspace, settings, overlay } = context;
  const tree = context.tree(dir);
  const read = memoize((file: string) => readModuleFile(file, workspace, overlay));
  const workOf = (from: string) => {
    const file = findGoWork(from, settings.get('GOWORK'), overlay);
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

  const below = tree.moduleFiles.filter((file) => !skips(file));
  const paths = [
    findGoMod(dir, overlay) ?? [],
    below.filter((file) => file.endsWith('go.mod')),
  ].flat();
  // A workspace may list a member in a directory that the search skips, such as _tools.
  for (const work of unique([findGoWork(dir, settings.get('GOWORK'), overlay), ...below])) {
    if (work === undefined || path.basename(work) === 'go.mod') continue;
    attempt(work, () => {
      const members =
        workOf(path.dirname(work))?.uses.filter((use) => within(dir, use) && !skips(use)) ?? [];
      for (const member of members) paths.push(path.join(member, 'go.mod'));
    });
  }
  for (const goMod of unique(paths)) {
    attempt(goMod, () => {
      const file = read(goMod);
      const work = workOf(file.dir);
      const outsideWorkspace = work !== undefined && !work.uses.includes(file.dir);
      const root = within(dir, file.dir) ? file.dir : dir;
      const below = tree.goFiles.get(root) ?? context.tree(root).goFiles.get(root) ?? [];
      const files = below.filter((name) => !skips(name) && !isIgnored(path.dirname(name), file));
      const foreignDirs = tree.skippedDirs
        .concat(tree.submodules.filter(skips))
        .filter((other) => within(root, other));
      modules.push({
        file,
        work: outsideWorkspace ? undefined : work,
        outsideWorkspace,
        root,
        files,
        foreignDirs,
      });
    });
  }
  return { modules, broken };
}

/**
 * Whether an ignore directive in go.mod covers `dir`. `ignore ./x` names one directory, and
 * `ignore x` names every directory called x, at any depth.
 */
function isIgnored(dir: string, module: ModuleFile): boolean {
  return module.ignores.some((ignore) =>
    ignore.startsWith('./')
      ? within(path.resolve(module.dir, ignore), dir)
      : `/${relative(module.dir, dir)}/`.includes(path.posix.join('/', ignore, '/')),
  );
}
