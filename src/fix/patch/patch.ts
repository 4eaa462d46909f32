// From the findings that count to a patch, less the fixes that should not be applied.

import path from 'node:path';
import { binarySearch, byText, groupBy, memoize, unique } from '../../base/collections.js';
import { realPath, relative } from '../../base/files.js';
import type { Change } from '../../base/lines.js';
import type { Note } from '../../base/log.js';
import { inParallel } from '../../base/parallel.js';
import { applyRules, type Rules, sharingCounts } from '../judge/filter.js';
import { editsOnlyComments } from '../../go/analyzers.js';
import { type Edit, editedBy, type Finding } from '../run/model.js';
import type { Sources } from '../run/sources.js';
import { mergeFixes } from './edits.js';
import { type FixGroup, link, touching } from './link.js';
import { createRewriter, type FilePatch, type Rewriter } from './rewrite.js';
import { createScreen, type PatchContext } from './screen.js';
import type { Outline } from './syntax.js';
import type { Screened, Withheld } from './withheld.js';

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
export interface Patch {
  fixes: Fix[];
  files: FilePatch[];
  groups: FixGroup[];
  conflicts: Conflict[];
  withheld: Withheld[];
  noOps: Finding[];
  /** Files that a fix would change but the gate may not: symbolic links, and files left out. */
  unpatchable: string[];
  notes: Note[];
}

export const NO_PATCH: Patch = {
  fixes: [],
  files: [],
  groups: [],
  conflicts: [],
  withheld: [],
  noOps: [],
  unpatchable: [],
  notes: [],
};

/** Makes the patch for the findings that count, or throws a `UserError` if it cannot be checked. */
export async function makePatch(
  all: Finding[],
  rules: Rules,
  only: string | undefined,
  context: PatchContext,
): Promise<Patch> {
  const { analysis, syntax, config, temp } = context;
  const { plan, sources } = analysis;
  const rewrite = createRewriter(syntax, sources, temp);
  const screen = createScreen(rewrite, context);
  // A link is no file to patch, and could lead a write out of the checkout.
  const isPatchable = memoize(
    (file: string) =>
      plan.modulePlans.some(({ files }) => files.has(file)) && realPath(file) === file,
  );
  const patchable = (findings: Finding[]) =>
    findings.filter((finding) => editedBy([finding]).every(isPatchable));

  const old = await screen.all(patchable(sharingCounts(applyRules(all, rules))));
  let withheld = old.withheld.filter(({ reason }) => reason === 'compile');
  let noOps: Finding[] = [];
  let screened: Screened = { kept: [], withheld: [], notes: [] };
  const counted = () => applyRules(all, rules, { withheld, noOps }).findings;
  // Without what is dropped, a count may be within the baseline again, so the rules apply anew.
  for (;;) {
    const candidates = patchable(counted()).filter(({ analyzer }) => !only || analyzer === only);
    if (sameKeys(candidates, screened.kept)) break;
    const idle = await findNoOps(candidates, rewrite, sources);
    noOps = noOps.concat(idle);
    if (idle.length > 0) continue;
    screened = await screen.all(candidates);
    withheld = withheld.concat(screened.withheld);
  }

  const { kept, notes } = screened;
  const rewrites = (await rewrite(kept))
    .filter(({ changes }) => changes.length > 0)
    .sort((a, b) => byText(a.file, b.file));
  const outlineOf = await syntax.outline(editedBy(kept));
  const { changesOf, groups } = link(kept, rewrites, sources, outlineOf);
  return {
    fixes: kept.map((finding) => ({
      ...finding,
      changes: changesOf.get(finding.key) ?? [],
      removesComment: removesComment(finding, outlineOf),
    })),
    files: rewrites,
    groups,
    conflicts: findConflicts(kept, config.context.workspace),
    withheld: withheld.sort((a, b) => byText(a.finding.key, b.finding.key)),
    noOps,
    unpatchable: editedBy(counted()).filter((file) => !isPatchable(file)),
    notes: notes.toSorted((a, b) => byText(a.message, b.message)),
  };
}

/** The findings whose edits formatting takes back. */
async function findNoOps(findings: Finding[], rewrite: Rewriter, sources: Sources) {
  const changesIn = new Map((await rewrite(findings)).map(({ file, changes }) => [file, changes]));
  const shows = (edit: Edit) =>
    touching(edit, changesIn.get(edit.file) ?? [], sources(edit.file))[0];
  // A diff may show a change beside its edit, so each that shows nowhere is tried alone.
  const noOps = await inParallel(
    findings.filter(({ edits }) => !edits.some(shows)),
    async (one) =>
      (await rewrite([one])).every(({ changes }) => changes.length === 0) ? [one] : [],
  );
  return noOps.flat();
}

function sameKeys(a: Finding[], b: Finding[]): boolean {
  return a.length === b.length && a.every(({ key }, i) => key === b[i]?.key);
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
