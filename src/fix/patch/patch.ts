// From the findings that count to a patch, less the fixes that should not be applied.

import path from 'node:path';
import { binarySearch, byText, groupBy, memoize, unique } from '../../base/collections.js';
import { realPath, relative } from '../../base/files.js';
import type { Change } from '../../base/lines.js';
import type { Note } from '../../base/log.js';
import { editsOnlyComments, isWithdrawn } from '../plan/analyzers.js';
import type { GateConfig } from '../plan/config.js';
import type { Analysis } from '../run/analyze.js';
import type { Finding } from '../run/model.js';
import { createCompiler } from './compile.js';
import { applyCorrections } from './corrections.js';
import { mergeFixes } from './edits.js';
import { type FixGroup, link } from './link.js';
import { createRewriter, type FilePatch, type Rewriter } from './rewrite.js';
import type { Outline, Syntax } from './syntax.js';
import { checkCompiles } from './systems.js';
import { openUpstream } from './upstream.js';
import { type Checked, type Withheld, withheldUpstream } from './withheld.js';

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
  /** Files that a fix would change but the gate may not: symbolic links, and files left out. */
  unpatchable: string[];
  notes: Note[];
}

export const NO_PATCH: Patch = {
  ...{ fixes: [], files: [], groups: [], conflicts: [] },
  ...{ withheld: [], unpatchable: [], notes: [] },
};

/** Chooses the findings to patch from those that could be. */
export type Choose = (findings: Finding[]) => Finding[];

/**
 * Makes the patch, or throws a `UserError` if the fixes cannot be checked. `counted` gives the
 * findings that count once some are withheld, since a count may then be within the baseline again.
 */
export async function makePatch(
  counted: (withheld: Withheld[]) => Finding[],
  choose: Choose,
  analysis: Analysis,
  syntax: Syntax,
  config: GateConfig,
  temp: string,
): Promise<Patch> {
  const { plan, sources } = analysis;
  const rewrite = createRewriter(syntax, sources, temp);
  const check = createCheck(analysis, syntax, rewrite, config, temp);
  // A link is no file to patch, and could lead a write out of the checkout.
  const isPatchable = memoize(
    (file: string) => plan.checks.some(({ files }) => files.has(file)) && realPath(file) === file,
  );
  const candidates = (withheld: Withheld[]) =>
    choose(counted(withheld).filter((finding) => editedBy([finding]).every(isPatchable)));

  let [withheld, notes, kept]: [Withheld[], Note[], Finding[]] = [[], [], []];
  for (let next; !sameKeys((next = candidates(withheld)), kept);) {
    const checked = await check(next);
    withheld = withheld.concat(checked.withheld);
    ({ kept, notes } = checked);
  }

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
    unpatchable: editedBy(counted(withheld)).filter((file) => !isPatchable(file)),
    notes: notes.toSorted((a, b) => byText(a.message, b.message)),
  };
}

/** Prepares the check of fixes, by the compiler and by the Go team's current analyzers. */
function createCheck(
  analysis: Analysis,
  syntax: Syntax,
  rewrite: Rewriter,
  { options, context }: GateConfig,
  temp: string,
): (findings: Finding[]) => Promise<Checked> {
  const compile = createCompiler(rewrite, context, temp);
  const compiles = (findings: Finding[]) => checkCompiles(findings, analysis, compile);
  if (options.unsafe || options.tool) return compiles;

  const askUpstream = openUpstream(analysis, context, temp);
  const isUnwanted = ({ analyzer }: Finding) =>
    isWithdrawn(analyzer) && !options.analyzers.includes(analyzer);
  return async (all) => {
    const findings = all.filter((finding) => !isUnwanted(finding));
    // What does not compile is withheld whatever upstream says, as it is with fix-unsafe.
    const [first, answer] = await settleBoth(compiles(findings), askUpstream(findings));
    const outlineOf = await syntax.outline(editedBy(first.kept));
    const corrected = applyCorrections(first.kept, answer, analysis.sources, outlineOf);
    const last = await compiles(corrected.kept);
    return {
      kept: last.kept,
      withheld: [
        ...all.filter(isUnwanted).map((finding) => withheldUpstream(finding, 'withdrawn')),
        ...[first, corrected, last].flatMap(({ withheld }) => withheld),
      ],
      notes: [...corrected.notes, ...last.notes],
    };
  };
}

/** `Promise.all` that leaves nothing running when one of the two fails. */
async function settleBoth<A, B>(a: Promise<A>, b: Promise<B>): Promise<[A, B]> {
  await Promise.allSettled([a, b]);
  return [await a, await b];
}

function editedBy(findings: Finding[]): string[] {
  return unique(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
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
