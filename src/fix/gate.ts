// The gate's verdict: what was found, which of it counts, and what was not looked at.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy, memoize, unique } from '../collections.js';
import { UserError } from '../error.js';
import { readBytes, relative, stat, within } from '../files.js';
import { type Platform, platformName } from '../go/platform.js';
import { readHeader } from '../go/source.js';
import { hiddenModulesBelow } from '../go/tree.js';
import type { Note } from '../log.js';
import { quote } from '../words.js';
import { canonicalName } from './analyzers.js';
import { type Allowance, type Comparison, compareWithBaseline, parseBaseline } from './baseline.js';
import { cliCommand } from './command.js';
import { mergeFindings, mergeProblems, planPatch } from './merge.js';
import type { Finding, Fix, Problem } from './model.js';
import type { FilePatch } from './patch.js';
import type { Conflict } from './run.js';
import { type Gate, type Survey, survey } from './survey.js';

/** Tells whether any line from `line` to `endLine` of a file is new. */
export type IsNew = (file: string, line: number, endLine: number) => boolean;

/** A Go file that `go fix` did not look at. */
export interface Unchecked {
  file: string;
  why: string;
}

/** What the gate concludes. */
export interface Verdict {
  /** `error` means that some code could not be checked. There may be findings as well. */
  result: 'clean' | 'findings' | 'error';
  /** The findings that count. */
  findings: Finding[];
  /** How many do not count, being within the baseline or on old lines. */
  tolerated: number;
  old: number;
  baseline?: Comparison;
  patches: FilePatch[];
  /** The parts of the patch that can be applied alone. */
  fixes: Fix[];
  problems: Problem[];
  conflicts: Conflict[];
  unchecked: Unchecked[];
  /** The targets that had packages to check, and those that had none. */
  targets: Platform[];
  skipped: Platform[];
  modules: number;
  toolchains: string[];
  /** Commands that show the findings and errors locally. */
  commands: string[];
  notes: Note[];
}

/** Reads the baseline that the options name, if they name one. */
export function readBaseline({ options, context }: Gate): Allowance[] | undefined {
  if (!options.baseline) return undefined;
  const file = path.resolve(context.workspace, options.baseline);
  const name = relative(context.workspace, file);
  if (stat(file)) return parseBaseline(readBytes(file, name), name);
  const command = cliCommand(options, context, '--update-baseline');
  throw new UserError(`The baseline ${name} does not exist. To write it, run: ${command}`);
}

/** Runs the gate. `changes` is asked only when fix-only-new has findings to judge. */
export async function runGate(
  gate: Gate,
  changes: () => Promise<IsNew | undefined>,
  allowances = readBaseline(gate),
): Promise<Verdict> {
  const { options, context } = gate;
  const seen = await survey(gate);
  const { runs, scope } = seen;
  const problems = mergeProblems([...seen.problems, ...runs.flatMap((run) => run.problems)]);
  const worked = runs.filter((run) => run.packages.length + run.problems.length > 0);
  if (problems.length === 0) problems.push(...nothingChecked(seen, worked.length));

  const all = mergeFindings(runs).filter(({ file }) => !scope.excludes(file));
  const baseline =
    allowances &&
    compareWithBaseline(all, allowances, context.repository, await lookedAt(seen, allowances));
  const excess = baseline?.excess ?? all;
  const isNew = options.onlyNew && excess.length > 0 ? await changes() : undefined;
  const findings = isNew ? excess.filter((f) => isNew(f.file, f.line, f.endLine)) : excess;

  // A link is no file to patch, and could lead a write out of the checkout.
  const offLimits = memoize(
    (file: string) => scope.excludes(file) || fs.realpathSync.native(file) !== file,
  );
  const noisy = runs.filter((run) => run.findings.length + run.problems.length > 0);
  const dirs = new Set(findings.map(({ file }) => relative(context.workspace, path.dirname(file))));
  const conflicts = runs.flatMap((run) => run.conflicts).filter(({ dir }) => dirs.has(dir));
  const wasChecked = (target: Platform) =>
    worked.some((run) => run.target === platformName(target));
  const hidden = (options.packages.length > 0 ? [] : hiddenModulesBelow(context.dir))
    .filter((file) => !scope.excludes(file) && !seen.units.some((u) => u.module.file.path === file))
    .map((file) => ({ file, why: 'a hidden module; check it by working-directory or go.work' }));
  const stale = scope.unused().exclude.map((glob): Note => ({
    level: 'warning',
    message: `fix-exclude: ${quote(glob)} matches no Go file. Its paths start at the workspace.`,
  }));

  return {
    result: problems.length > 0 ? 'error' : findings.length > 0 ? 'findings' : 'clean',
    findings,
    tolerated: all.length - excess.length,
    old: excess.length - findings.length,
    baseline,
    ...planPatch(runs, all, findings, offLimits),
    problems,
    conflicts: Array.from(groupBy(conflicts, ({ dir }) => dir).values(), ([first]) => first),
    unchecked: [...unchecked(seen), ...hidden],
    targets: seen.targets.filter(wasChecked),
    skipped: seen.targets.filter((target) => !wasChecked(target)),
    modules: seen.units.length,
    toolchains: unique(seen.units.map(({ go }) => go.toolchain.name)),
    commands: noisy.flatMap((run) => run.commands),
    notes: [...seen.notes, ...stale],
  };
}

/** A gate that looked at nothing must not pass. */
function nothingChecked({ scope, targets }: Survey, worked: number): Problem[] {
  const messages = scope
    .unused()
    .packages.map((text) => `fix-packages: ${quote(text)} matches no package of the modules here.`);
  if (messages.length === 0 && worked === 0) {
    const where = targets.length > 0 ? ` for ${targets.map(platformName).join(', ')}` : '';
    messages.push(
      `There are no packages to check${where}. Look at fix-targets, fix-tags and fix-exclude.`,
    );
  }
  return messages.map((message) => ({ message, targets: [] }));
}

function unchecked({ files, runs, problems }: Survey): Unchecked[] {
  // After an error, a list of files would only repeat it.
  if (problems.length > 0 || runs.some((run) => run.problems.length > 0)) return [];
  const checked = new Set(runs.flatMap((run) => run.packages.flatMap((pkg) => pkg.files)));
  return files
    .filter((file) => !checked.has(file))
    .map(readHeader)
    .filter(({ generated }) => !generated)
    .map(({ path: file, cgo, goBuild }) => {
      const constraint = goBuild ? `//go:build ${goBuild.text}` : 'for another target';
      return { file, why: cgo ? 'uses cgo, which go fix skips' : constraint };
    });
}

/** One leg of a matrix sees only some files and analyzers, and may not speak for the others. */
async function lookedAt({ runs, units, ran }: Survey, allowances: Allowance[]) {
  const sound = runs.filter(({ problems }) => problems.length === 0);
  const checked = new Set(sound.flatMap((run) => run.packages.flatMap((pkg) => pkg.files)));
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
