// Which files of which modules to check. This runs no Go.

import path from 'node:path';
import { memoize } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { Note } from '../../base/log.js';
import { quote } from '../../base/words.js';
import { optionName } from '../../config/names.js';
import { UnknownChanges } from '../../git/changes.js';
import { findModules, inSubmodule, type Module } from '../../go/modules.js';
import { narrowToFiles, findTouched, type Touched } from './changed.js';
import type { GateConfig } from './config.js';
import { type Problem, problemOf } from './problem.js';
import { createScope, type Scope } from './scope.js';

/** A module's Go files, whatever their build constraints. */
export interface ModuleFiles {
  module: Module;
  /** The files that fix-packages selects and fix-exclude does not exclude. */
  inScope: Set<string>;
  /** The files to check: all of `inScope`, or under `changed` only those in changed packages. */
  files: Set<string>;
}

/** What the inputs choose from the working directory. */
export interface FileChoice {
  scope: Scope;
  modules: ModuleFiles[];
  /** Present if `changed` or file names narrowed the choice. */
  touched?: Touched;
  /** Why git could not say which files it ignores. Ignored files are then checked too. */
  gitFailure?: string;
  /** Why `changed` could not find the changes. Every package is then checked. */
  unknownChanges?: UnknownChanges;
  problems: Problem[];
  notes: Note[];
}

/** Chooses the files. A bad input throws. */
export async function chooseFiles({
  options,
  context,
  findChanges,
  files: named,
}: GateConfig): Promise<FileChoice> {
  const scope = createScope(options, context);
  // Find the modules in git submodules too, since fix-packages may point into a submodule.
  // `scope.selects` leaves them out otherwise.
  const { modules, broken } = findModules(context, () => false);
  const choice: FileChoice = { scope, modules: [], problems: [], notes: [] };
  const warn = (message: string) => choice.notes.push({ level: 'warning', message });

  const option = optionName(context, 'fix-packages');
  choice.gitFailure = context.tree(context.dir).gitFailure;
  if (choice.gitFailure) {
    warn(
      `Ignored files are checked too, since git cannot say which files it ignores: ${choice.gitFailure}`,
    );
  }
  try {
    if (options.packages.includes('changed')) {
      choice.touched = await findTouched(modules, await findChanges(), context.overlay);
    }
  } catch (error) {
    if (!(error instanceof UnknownChanges)) throw error;
    choice.unknownChanges = error;
    warn(`${option}: every package is checked, since the changes are unknown: ${error.message}`);
  }
  if (named) choice.touched = narrowToFiles(named, choice.touched);
  const { touched } = choice;

  choice.modules = modules.map((module) => {
    const selects = memoize((dir: string) => scope.selects(module, dir));
    const inScope = module.files.filter(
      (file) => selects(path.dirname(file)) && !scope.excludes(file),
    );
    const files = inScope.filter((file) => touched?.package(module, path.dirname(file)) ?? true);
    return { module, inScope: new Set(inScope), files: new Set(files) };
  });

  const matters = (file: string) =>
    !scope.excludes(file) &&
    !inSubmodule(context)(file) &&
    (touched?.below(path.dirname(file)) ?? true);
  const errors = broken.filter((file) => matters(file.path)).map(({ error }) => error);
  if (modules.length + broken.length === 0) {
    const remedy = `Set ${optionName(context, 'working-directory')}, and check the code out first.`;
    errors.push(new UserError(`There is no go.mod to check. ${remedy}`));
  }
  const allFiles = [...modules.flatMap(({ files }) => files), ...broken.map((one) => one.path)];
  const unused = scope.unused(modules, allFiles);
  const root = options.file?.lines.has('fix-exclude') ? 'root of the repository' : 'workspace';
  for (const glob of unused.exclude) {
    warn(
      `${optionName(context, 'fix-exclude')}: ${quote(glob)} matches no Go file. Give one glob on each line, starting at the ${root}. vendor and testdata need none.`,
    );
  }
  for (const text of errors.length > 0 ? [] : unused.packages) {
    const remedy = 'Give an import path, or a directory that starts with ./';
    errors.push(
      new UserError(`${option}: ${quote(text)} matches no package of the modules here. ${remedy}`),
    );
  }
  choice.problems = errors.map(problemOf);
  return choice;
}
