// Putting the targets' results together.

import { byText, groupBy, unique } from '../../base/collections.js';
import { checkedBy } from './coverage.js';
import type { Finding, Fix, Problem, Rewrite, TargetResult } from '../run/model.js';
import type { FilePatch } from '../output/patch.js';

/** Counts each finding once, with the targets that want it and those that do not. */
export function mergeFindings(runs: TargetResult[]): Finding[] {
  const reports = groupBy(
    runs.flatMap(({ findings }) => findings),
    ({ key }) => key,
  );
  // A target that could not check everything is silent, not opposed.
  const checkers = groupBy(
    runs.flatMap((run) => checkedBy(run).map((file) => ({ file, target: run.target }))),
    ({ file }) => file,
  );
  return Array.from(reports.values(), (same) => {
    const [first] = same;
    const wish = JSON.stringify(first.edits);
    const agreeing = same.filter(
      (other) => other === first || JSON.stringify(other.edits) === wish,
    );
    const targets = agreeing.flatMap((finding) => finding.targets);
    const others = (checkers.get(first.file) ?? []).map(({ target }) => target);
    return { ...first, targets, objectors: others.filter((target) => !targets.includes(target)) };
  }).sort((a, b) => byText(a.file, b.file) || a.line - b.line || byText(a.key, b.key));
}

/** Counts each problem once, with the targets that have it. */
export function mergeProblems(problems: Problem[]): Problem[] {
  return Array.from(groupBy(problems, ({ message }) => message).values(), (same) => ({
    ...same[0],
    targets: unique(same.flatMap(({ targets }) => targets)),
  })).sort((a, b) => byText(a.message, b.message));
}

/**
 * The patch that mends the findings that count. A fix is left out if a target objects to it, since
 * it may break that target's build, or if it reaches into a file that must not change.
 */
export function planPatch(
  runs: TargetResult[],
  all: Finding[],
  counted: Finding[],
  offLimits: (file: string) => boolean,
): { patches: FilePatch[]; fixes: Fix[] } {
  const wanted = new Set(counted.map(({ key }) => key));
  const disputed = new Set(all.filter((f) => f.objectors.length > 0).map(({ key }) => key));
  const rewrites = runs.flatMap((run) => run.rewrites);
  const acceptable = new Set(
    unique(rewrites.flatMap(({ fixes }) => fixes)).filter(
      ({ keys, changes }) =>
        keys.some((key) => wanted.has(key)) &&
        !keys.some((key) => disputed.has(key)) &&
        !changes.some(({ file }) => offLimits(file)),
    ),
  );
  const usable = ({ fixes }: Rewrite) => fixes.filter((fix) => acceptable.has(fix));
  const worth = (rewrite: Rewrite) => usable(rewrite).reduce((n, fix) => n + fix.keys.length, 0);

  const patches: FilePatch[] = [];
  const fixes = new Set<Fix>();
  for (const [file, versions] of groupBy(rewrites, (rewrite) => rewrite.file)) {
    const best = versions.reduce((a, b) => (worth(b) > worth(a) ? b : a));
    const chosen = usable(best);
    const changes =
      chosen.length === best.fixes.length
        ? best.whole
        : chosen
            .flatMap((fix) => fix.changes.filter((change) => change.file === file))
            .sort((a, b) => a.start - b.start);
    if (chosen.length === 0 || changes.length === 0 || offLimits(file)) continue;
    patches.push({ file, lines: best.lines, changes });
    for (const fix of chosen) fixes.add(fix);
  }
  return { patches: patches.sort((a, b) => byText(a.file, b.file)), fixes: [...fixes] };
}
