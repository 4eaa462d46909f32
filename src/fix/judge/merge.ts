// Putting the targets' results together.

import { byText, groupBy, unique } from '../../base/collections.js';
import type { Problem } from '../plan/problem.js';
import { byPlace, checkedBy, type Finding, type TargetResult } from '../run/model.js';

/** Counts each finding once, with the targets that report it and those that do not. */
export function mergeFindings(runs: TargetResult[]): Finding[] {
  const reports = groupBy(
    runs.flatMap(({ findings }) => findings),
    ({ key }) => key,
  );
  // The targets that checked each file. A run with a problem has checked no file, so its target is
  // not listed as an objector to a finding that it may have missed.
  const checkers = groupBy(
    runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.targetName }))),
    ({ file }) => file,
  );
  return Array.from(reports.values(), (same) => {
    const [first] = same;
    const variants = groupBy(same, ({ edits }) => JSON.stringify(edits)).values();
    const alternatives = Array.from(variants, ([{ edits }]) => edits).slice(1);
    const targets = unique(same.flatMap((finding) => finding.targets));
    const others = unique((checkers.get(first.file) ?? []).map(({ target }) => target));
    const objectors = others.filter((target) => !targets.includes(target));
    return { ...first, alternatives, targets, objectors };
  }).sort(byPlace);
}

/**
 * Merges the problems that have the same cause, and lists all their targets. The message, with its
 * remedy, is that of the first.
 */
export function mergeProblems(problems: Problem[]): Problem[] {
  const identity = ({ file, line, cause, message }: Problem) =>
    cause && file ? `${file}:${line ?? 0}` : (cause ?? message);
  return Array.from(groupBy(problems, identity).values(), (same) => ({
    ...same[0],
    targets: unique(same.flatMap(({ targets }) => targets)),
  })).sort((a, b) => byText(a.message, b.message));
}
