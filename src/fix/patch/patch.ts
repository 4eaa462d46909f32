// The patch stage: it makes a patch from the findings that count, and withholds bad fixes.
//
// An example. `go fix` reports three fixes in this file, and the second one does not compile:
//
//   3  var A interface{}                      [any]     interface{} becomes any
//   4  var B = map[any]int{Old(): 1, "k": 2}  [inline]  Old() becomes "k"
//   5  var C interface{}                      [any]     interface{} becomes any
//
//   1. rewrite.ts applies all three fixes to a scratch copy of the file, and formats the copy.
//   2. trial.ts type-checks the package with that copy: 'a.go:4: duplicate key "k" in map literal'.
//   3. blame.ts guesses that the fix nearest to the error, on line 4, is the cause. The error goes
//      away without that fix, so the guess is right. Had it been wrong, bisect.ts would have tried
//      half of the fixes at a time.
//   4. bisect.ts withholds the fix on line 4, and checks the other two together. They compile.
//   5. Meanwhile upstream.ts asks the Go team's current analyzers about any fix that could change
//      behavior, and corrections.ts applies their answer. Here no fix is changed.
//   6. groups.ts works out that line 3 of the patch belongs to the first fix, and line 5 to the third.
//
// The result is a patch of two lines, two findings that count, and one withheld fix.
//
// Withholding a fix can change an earlier answer, so these steps run inside four loops. In the
// example the third loop goes around twice, and the fourth is not needed. From the outside in:
//
//   1. checkWhatCounts, below: without the withheld fix, the findings in a file may be within the
//      baseline again. They then leave the patch, and the remaining fixes are checked without them.
//   2. keepCompiling, in systems.ts: the package may have a file for another system, such as
//      a_windows.go. If the package does not compile there even without fixes, the loop tries the
//      next system that builds that file.
//   3. withholdBroken, in bisect.ts: one error can hide another, so it repeats until none is left.
//   4. admit, in bisect.ts: it halves a group of fixes until it has found those that fail.

import path from 'node:path';
import { binarySearch, byText, groupBy, memoize, unique } from '../../base/collections.js';
import { realPath, relative } from '../../base/files.js';
import type { LineChange } from '../../base/lines.js';
import { editsOnlyComments } from '../../go/analyzers.js';
import { applyRules, type Dropped, type Rules, oldFindingsInSameCounts } from '../judge/filter.js';
import { editedBy, type Finding } from '../run/model.js';
import { mergeFixes } from './edits.js';
import { type FixGroup, groupChanges } from './groups.js';
import { createRewriter, type FilePatch, type Rewriter } from './rewrite.js';
import { createFixChecker, type PatchContext } from './checks.js';
import type { Outline } from '../programs/syntax.js';
import type { CheckedFixes } from './withheld.js';

/** A finding whose fix passed the checks. If it overlaps an earlier fix, it waits for a later pass. */
export interface Fix extends Finding {
  /** The lines that change at this place, as `go fix` would leave them. */
  changes: LineChange[];
  removesComment: boolean;
}

/** A package in which plain `go fix` changes nothing, since fixes overlap. */
export interface Conflict {
  /** Relative to the workspace. */
  dir: string;
  analyzers: string[];
}

/** The result of the patch stage. */
export interface Patch extends Omit<CheckedFixes, 'kept'> {
  fixes: Fix[];
  files: FilePatch[];
  groups: FixGroup[];
  conflicts: Conflict[];
  /** Files that a fix would change but the gate may not: symbolic links, and files left out. */
  unpatchable: string[];
}

export const NO_PATCH: Patch = {
  ...{ fixes: [], files: [], groups: [], conflicts: [], unpatchable: [] },
  ...{ withheld: [], noOps: [], notes: [] },
};

/**
 * Makes the patch for the findings that count. If `only` names an analyzer, the patch has only that
 * analyzer's fixes. Throws a `UserError` if the fixes cannot be checked.
 */
export async function makePatch(
  all: Finding[],
  rules: Rules,
  only: string | undefined,
  context: PatchContext,
): Promise<Patch> {
  const { plan, sources } = context.analysis;
  const rewrite = createRewriter(context.syntax, sources, context.temp);
  const checkFixes = createFixChecker(rewrite, context);
  // Never patch a symbolic link: the write could land outside the checkout.
  const isPatchable = memoize(
    (file: string) =>
      plan.modulePlans.some(({ files }) => files.has(file)) && realPath(file) === file,
  );
  const isCandidate = (one: Finding) =>
    (only ?? one.analyzer) === one.analyzer && editedBy([one]).every(isPatchable);
  const counting = (dropped: Dropped) => applyRules(all, rules, dropped).findings;

  async function checkWhatCounts(
    before: Pick<CheckedFixes, 'withheld' | 'noOps'>,
  ): Promise<CheckedFixes> {
    const result = await checkFixes(counting(before).filter(isCandidate));
    const withheld = before.withheld.concat(result.withheld);
    const after = { ...result, withheld, noOps: before.noOps.concat(result.noOps) };
    // Say that the baseline allows 2 findings in a file, and there are 3. If one is withheld, the
    // other two no longer count. They leave the patch, and the rest must compile without them.
    const someLeave = counting(after).filter(isCandidate).length < after.kept.length;
    return someLeave ? checkWhatCounts(after) : after;
  }

  // With both a baseline and fix-only-new, findings on old lines are not in the patch, but they do
  // add to a file's count. Check their fixes first, since a fix that does not compile must not count.
  const old = await checkFixes(oldFindingsInSameCounts(applyRules(all, rules)).filter(isCandidate));
  const broken = old.withheld.filter(({ reason }) => reason === 'compile');
  const checked = await checkWhatCounts({ withheld: broken, noOps: old.noOps });
  return {
    ...(await assemble(checked.kept, rewrite, context)),
    withheld: checked.withheld.toSorted((a, b) => byText(a.finding.key, b.finding.key)),
    noOps: checked.noOps,
    unpatchable: editedBy(counting(checked)).filter((file) => !isPatchable(file)),
    notes: checked.notes.toSorted((a, b) => byText(a.message, b.message)),
  };
}

/** The new files, and which of their lines belong to which fix. */
async function assemble(kept: Finding[], rewrite: Rewriter, context: PatchContext) {
  const files = (await rewrite(kept))
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => byText(a.file, b.file));
  const outlineOf = await context.syntax.outline(editedBy(kept));
  const { changesOf, groups } = groupChanges(kept, files, context.analysis.sources, outlineOf);
  const fixes = kept.map((finding) => ({
    ...finding,
    changes: changesOf.get(finding.key) ?? [],
    removesComment: removesComment(finding, outlineOf),
  }));
  return { fixes, files, groups, conflicts: findConflicts(kept, context.config.context.workspace) };
}

/** Whether a fix loses a comment. An analyzer whose job is to edit comments is exempt. */
function removesComment({ analyzer, edits }: Finding, outlineOf: (file: string) => Outline) {
  const isPutBack = (comment: string) => edits.some(({ text }) => text.includes(comment));
  return (
    !editsOnlyComments(analyzer) &&
    edits.some(({ file, start, end }) => {
      const { comments } = outlineOf(file);
      const indexOf = (at: number) => binarySearch(comments, ({ offset }) => offset >= at);
      return comments.slice(indexOf(start), indexOf(end)).some(({ text }) => !isPutBack(text));
    })
  );
}

/** The packages in which two of the fixes overlap. */
function findConflicts(findings: Finding[], workspace: string): Conflict[] {
  return [...groupBy(findings, ({ file }) => path.dirname(file))]
    .map(([dir, group]) => ({
      dir: relative(workspace, dir),
      analyzers: unique(mergeFixes(group).clashes.flat()),
    }))
    .filter(({ analyzers }) => analyzers.length > 0);
}
