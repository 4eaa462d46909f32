// The fixes that the gate offers: those that count and compile, as a patch.

import path from 'node:path';
import { byText, groupBy, memoize, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { realPath, relative } from '../../base/files.js';
import type { Context } from '../../config/context.js';
import type { Problem } from '../plan/problem.js';
import type { Finding } from '../run/model.js';
import type { Survey } from '../run/survey.js';
import { createCompiler } from './compile.js';
import { mergeFixes } from './edits.js';
import type { Filtered } from './filter.js';
import { type Fix, link } from './link.js';
import { createRewriter, type FilePatch } from './rewrite.js';
import { createCompileCheck, type Withheld } from './withhold.js';

/** A package in which plain `go fix` changes nothing, since fixes overlap. */
export interface Conflict {
  /** From the workspace. */
  dir: string;
  analyzers: string[];
}

/** The findings that count, and their fixes. */
export interface Offer extends Filtered {
  withheld: Withheld[];
  patches: FilePatch[];
  /** The parts of the patch that can be applied alone. */
  fixes: Fix[];
  conflicts: Conflict[];
  /** Files that a fix would change but the gate may not: symbolic links, and files left out. */
  unpatchable: string[];
  problems: Problem[];
}

/** Filters the findings, withholds those whose fixes do not compile, and makes the patch. */
export async function offerFixes(
  all: Finding[],
  filter: (findings: Finding[]) => Promise<Filtered>,
  survey: Survey,
  context: Context,
  temp: string,
): Promise<Offer> {
  const rewrite = createRewriter(survey, temp, context.env);
  const check = createCompileCheck(survey.runs, createCompiler(rewrite, temp, context.workspace));
  // A link is no file to patch, and could lead a write out of the checkout.
  const isPatchable = memoize(
    (file: string) =>
      survey.plan.checks.some(({ files }) => files.has(file)) && realPath(file) === file,
  );

  // Without a withheld finding, a count may be within the baseline again, so the filters run anew.
  for (;;) {
    const filtered = await filter(all.filter((finding) => !check.withheld.has(finding)));
    const editedBy = ({ edits }: Finding) => edits.map(({ file }) => file);
    const offered = filtered.findings.filter((finding) => editedBy(finding).every(isPatchable));
    const offer: Offer = {
      ...filtered,
      withheld: all.flatMap((finding) => check.withheld.get(finding) ?? []),
      notes: filtered.notes.concat(check.notes.toSorted((a, b) => byText(a.message, b.message))),
      unpatchable: unique(filtered.findings.flatMap(editedBy)).filter((file) => !isPatchable(file)),
      ...{ patches: [], fixes: [], conflicts: [], problems: [] },
    };
    try {
      if (!(await check.passes(offered))) continue;
      const patches = (await rewrite(offered))
        .filter(({ changes }) => changes.length > 0)
        .map(({ file, lines, changes }) => ({ file, lines, changes }))
        .sort((a, b) => byText(a.file, b.file));
      const fixes = link(offered, patches, survey.sources);
      return { ...offer, patches, fixes, conflicts: findConflicts(offered, context.workspace) };
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const message = `Cannot check that the fixes compile, so there is no patch:\n${error.message}`;
      return { ...offer, problems: [{ message, targets: [] }] };
    }
  }
}

function findConflicts(findings: Finding[], workspace: string): Conflict[] {
  return [...groupBy(findings, ({ file }) => path.dirname(file))]
    .map(([dir, group]) => ({
      dir: relative(workspace, dir),
      analyzers: unique(mergeFixes(group).clashes.flat()),
    }))
    .filter(({ analyzers }) => analyzers.length > 0);
}
