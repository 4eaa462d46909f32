// The gate's verdict: what was found, which of it counts, and what was not looked at.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy, memoize, unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { readBytes, relative, stat } from '../base/files.js';
import { type FindChanges, UnknownChanges } from '../git/changes.js';
import { type Platform, platformName } from '../go/platform.js';
import type { Note } from '../base/log.js';
import { quote } from '../base/words.js';
import {
  type Allowance,
  type Comparison,
  compareWithBaseline,
  parseBaseline,
} from './judge/baseline.js';
import { cliCommand } from './output/command.js';
import * as coverage from './judge/coverage.js';
import { mergeFindings, mergeProblems, planPatch } from './judge/merge.js';
import type { Conflict, Finding, Fix, Problem } from './run/model.js';
import type { FilePatch } from './output/patch.js';
import type { FixConfig } from './plan/config.js';
import { survey } from './run/survey.js';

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
  unchecked: coverage.Unchecked[];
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
export function readBaseline({ options, context }: FixConfig): Allowance[] | undefined {
  if (!options.baseline) return undefined;
  const file = path.resolve(context.workspace, options.baseline);
  const name = relative(context.workspace, file);
  if (stat(file)) return parseBaseline(readBytes(file, name), name);
  const command = cliCommand(options, context, '--update-baseline');
  throw new UserError(`The baseline ${name} does not exist. To write it, run: ${command}`);
}

/** Runs the gate. `findChanges` is asked only when fix-only-new has findings to judge. */
export async function runGate(
  gate: FixConfig,
  findChanges: FindChanges,
  allowances = readBaseline(gate),
): Promise<Verdict> {
  const { options, context } = gate;
  const seen = await survey(gate);
  const { runs, scope } = seen;
  let problems = mergeProblems([...seen.problems, ...runs.flatMap((run) => run.problems)]);
  if (problems.length === 0) problems = coverage.nothingChecked(seen);

  const all = mergeFindings(runs).filter(({ file }) => !scope.excludes(file));
  const baseline =
    allowances &&
    compareWithBaseline(
      all,
      allowances,
      context.repository,
      await coverage.lookedAt(seen, allowances),
    );
  const excess = baseline?.excess ?? all;
  const unknown = (error: unknown) => {
    if (!(error instanceof UnknownChanges)) throw error;
    const message = `fix-only-new: every finding counts, since the changes are unknown: ${error.message}`;
    context.log.note({ level: 'warning', message });
  };
  const changes = options.onlyNew && excess.length > 0 && (await findChanges().catch(unknown));
  const findings = changes
    ? excess.filter((f) => changes.isNew(f.file, f.line, f.endLine))
    : excess;

  // A link is no file to patch, and could lead a write out of the checkout.
  const offLimits = memoize(
    (file: string) => scope.excludes(file) || fs.realpathSync.native(file) !== file,
  );
  const noisy = runs.filter((run) => run.findings.length + run.problems.length > 0);
  const dirs = new Set(findings.map(({ file }) => relative(context.workspace, path.dirname(file))));
  const conflicts = runs.flatMap((run) => run.conflicts).filter(({ dir }) => dirs.has(dir));
  const wasChecked = (target: Platform) =>
    runs.some((run) => run.target === platformName(target) && coverage.hadWork(run));
  const hidden = options.packages.length > 0 ? [] : coverage.uncheckedModules(seen, context.dir);
  const stale = scope.unused().exclude.map((glob): Note => ({
    level: 'warning',
    message: `fix-exclude: ${quote(glob)} matches no Go file. Give one glob on each line, starting at the workspace.`,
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
    unchecked: [...coverage.uncheckedFiles(seen), ...hidden],
    targets: seen.targets.filter(wasChecked),
    skipped: seen.targets.filter((target) => !wasChecked(target)),
    modules: seen.units.length,
    toolchains: unique(seen.units.map(({ go }) => go.toolchain.name)),
    commands: noisy.flatMap((run) => run.commands),
    notes: [...seen.notes, ...stale],
  };
}
