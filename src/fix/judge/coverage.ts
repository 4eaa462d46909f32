// What a survey did not look at. Green means checked, so this has to be said.

import { unique } from '../../base/collections.js';
import { stat, within } from '../../base/files.js';
import { platformName } from '../../go/platform.js';
import { readHeader } from '../../go/source.js';
import { hiddenModulesBelow } from '../../go/tree.js';
import { quote } from '../../base/words.js';
import { canonicalName } from '../plan/analyzers.js';
import type { Allowance } from './baseline.js';
import type { Problem, TargetResult } from '../run/model.js';
import type { Survey } from '../run/survey.js';

/** A file that `go fix` did not look at. */
export interface Unchecked {
  file: string;
  why: string;
}

/** The files that a run checked. One that met a problem can vouch for none. */
export function checkedBy({ packages, problems }: TargetResult): string[] {
  return problems.length > 0 ? [] : packages.flatMap(({ files }) => files);
}

/** Whether a run had anything to work on. */
export function hadWork({ packages, problems }: TargetResult): boolean {
  return packages.length + problems.length > 0;
}

/** A gate that looked at nothing must not pass. */
export function nothingChecked({ scope, targets, runs }: Survey): Problem[] {
  const messages = scope
    .unused()
    .packages.map(
      (text) =>
        `fix-packages: ${quote(text)} matches no package of the modules here. Give an import path, or a directory that starts with ./`,
    );
  if (messages.length === 0 && !runs.some(hadWork)) {
    const where = targets.length > 0 ? ` for ${targets.map(platformName).join(', ')}` : '';
    messages.push(
      `There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`,
    );
  }
  return messages.map((message) => ({ message, targets: [] }));
}

/** The Go files that no target built. */
export function uncheckedFiles({ files, runs, problems }: Survey): Unchecked[] {
  // After an error, a list of files would only repeat it.
  if (problems.length > 0 || runs.some((run) => run.problems.length > 0)) return [];
  const checked = new Set(runs.flatMap(checkedBy));
  return files
    .filter((file) => !checked.has(file))
    .map(readHeader)
    .filter(({ generated }) => !generated)
    .map(({ path: file, cgo, goBuild }) => {
      const constraint = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
      return { file, why: cgo ? 'uses cgo, which go fix skips' : constraint };
    });
}

/** The modules below `dir` that the search for modules passed over. */
export function uncheckedModules({ scope, units }: Survey, dir: string): Unchecked[] {
  return hiddenModulesBelow(dir)
    .filter((file) => !scope.excludes(file) && !units.some((u) => u.module.file.path === file))
    .map((file) => ({ file, why: 'a hidden module; check it by working-directory or go.work' }));
}

/** One leg of a matrix sees only some files and analyzers, and may not speak for the others. */
export async function lookedAt({ runs, units, ran }: Survey, allowances: Allowance[]) {
  const checked = new Set(runs.flatMap(checkedBy));
  const ranOn = new Map<string, string[]>();
  for (const analyzer of unique(allowances.map((entry) => canonicalName(entry.analyzer)))) {
    const roots = [];
    for (const { go, module } of units) if (await ran(go, analyzer)) roots.push(module.root);
    ranOn.set(analyzer, roots);
  }
  return (file: string, analyzer: string) =>
    checked.has(file)
      ? (ranOn.get(analyzer) ?? []).some((root) => within(root, file))
      : !stat(file);
}
