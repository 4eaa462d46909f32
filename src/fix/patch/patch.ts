// From the findings that count to a patch, less the fixes that should not be applied.

import path from 'node:path';
import { binarySearch, byText, groupBy, memoize, unique } from '../../base/collections.js';
import { realPath, relative } from '../../base/files.js';
import type { Change } from '../../base/lines.js';
import { editsOnlyComments } from '../../go/analyzers.js';
import { applyRules, type Dropped, type Rules, sharingCounts } from '../judge/filter.js';
import { editedBy, type Finding } from '../run/model.js';
import { mergeFixes } from './edits.js';
import { type FixGroup, groupChanges } from './groups.js';
import { createRewriter, type FilePatch, type Rewriter } from './rewrite.js';
import { createFixChecker, type PatchContext } from './checks.js';
import type { Outline } from '../programs/syntax.js';
import type { CheckedFixes } from './withheld.js';

/** A finding whose fix is in the patch. */
export interface Fix extends Finding {
  /** The lines that change at this place, as `go fix` would leave them. */
  changes: Change[];
  removesComment: boolean;
}

/** A package in which plain `go fix` changes nothing, since fixes overlap. */
export interface Conflict {
  /** From the workspace. */
  dir: string;
  analyzers: string[];
}

/** What the patch stage gives. */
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
 * Makes the patch for the findings that count, or for those of `only` one analyzer. Throws a
 * `UserError` if it cannot be checked.
 */
export async function makePatch(
  all: Finding[],
  rules: Rules,
  only: string | undefined,
  context: PatchContext,
): Promise<Patch> {
  const { plan, sources } = context.analysis;
  const rewrite = createRewriter(context.syntax, sources, context.temp);
  const screen = createFixChecker(rewrite, context);
  // A link is no file to patch, and could lead a write out of the checkout.
  const isPatchable = memoize(
    (file: string) =>
      plan.modulePlans.some(({ files }) => files.has(file)) && realPath(file) === file,
  );
  const isCandidate = (one: Finding) =>
    (only ?? one.analyzer) === one.analyzer && editedBy([one]).every(isPatchable);
  const counting = (dropped: Dropped) => applyRules(all, rules, dropped).findings;

  async function screenWhatCounts(
    before: Pick<CheckedFixes, 'withheld' | 'noOps'>,
  ): Promise<CheckedFixes> {
    const result = await screen(counting(before).filter(isCandidate));
    const withheld = before.withheld.concat(result.withheld);
    const after = { ...result, withheld, noOps: before.noOps.concat(result.noOps) };
    // Without what was dropped, a count may be within the baseline again. Its other findings then
    // leave the patch, and what remains has to pass without them.
    const someLeave = counting(after).filter(isCandidate).length < after.kept.length;
    return someLeave ? screenWhatCounts(after) : after;
  }

  // A fix on an old line must not raise a count above the baseline if it does not compile.
  const old = await screen(sharingCounts(applyRules(all, rules)).filter(isCandidate));
  const broken = old.withheld.filter(({ reason }) => reason === 'compile');
  const screened = await screenWhatCounts({ withheld: broken, noOps: old.noOps });
  return {
    ...(await assemble(screened.kept, rewrite, context)),
    withheld: screened.withheld.toSorted((a, b) => byText(a.finding.key, b.finding.key)),
    noOps: screened.noOps,
    unpatchable: editedBy(counting(screened)).filter((file) => !isPatchable(file)),
    notes: screened.notes.toSorted((a, b) => byText(a.message, b.message)),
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

/** Whether a fix deletes a comment, other than one that it is about. */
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

function findConflicts(findings: Finding[], workspace: string): Conflict[] {
  return [...groupBy(findings, ({ file }) => path.dirname(file))]
    .map(([dir, group]) => ({
      dir: relative(workspace, dir),
      analyzers: unique(mergeFixes(group).clashes.flat()),
    }))
    .filter(({ analyzers }) => analyzers.length > 0);
}
