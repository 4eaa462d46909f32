// The checks that a fix must pass, in order:
//
//   1. It still changes something after the file is formatted.
//   2. The Go team has not withdrawn its analyzer, or else fix-analyzers names that analyzer.
//   3. It compiles.
//   4. The Go team's current analyzers still make it. If they make a better fix, that one is taken.
//      This is skipped for a fix that cannot change behavior, and if those analyzers cannot be run.
//   5. The fixes that are left still compile together.
//
// fix-unsafe and fix-tool keep only checks 1 and 3.

import { binarySearch } from '../../base/collections.js';
import { inParallel } from '../../base/parallel.js';
import { settle } from '../../base/settle.js';
import { isWithdrawn } from '../../go/analyzers.js';
import type { GateConfig } from '../plan/config.js';
import type { Analysis } from '../run/analyze.js';
import { type Edit, editedBy, type Finding } from '../run/model.js';
import type { Sources } from '../run/sources.js';
import type { DeclOf } from './blame.js';
import { applyCorrections } from './corrections.js';
import { touching } from './groups.js';
import type { Programs } from '../programs/build.js';
import type { Rewriter } from './rewrite.js';
import type { Syntax } from '../programs/syntax.js';
import { keepCompiling } from './systems.js';
import { createTrials } from './trial.js';
import { createUpstreamCheck } from './upstream.js';
import { type CheckedFixes, withholdIf } from './withheld.js';

/** What the patch stage works with. `temp` is for patched copies of files, and for programs. */
export interface PatchContext {
  analysis: Analysis;
  programs: Programs;
  syntax: Syntax;
  config: GateConfig;
  temp: string;
}

/** Returns a function that checks the fixes of some findings, and withholds those that fail. */
export function createFixChecker(
  rewrite: Rewriter,
  { analysis, programs, syntax, config, temp }: PatchContext,
) {
  const { options, context } = config;
  const { sources } = analysis;
  const tryFixes = createTrials(rewrite, programs, context, temp);
  const askUpstream = createUpstreamCheck(analysis, programs);
  const isUnwanted = ({ analyzer }: Finding) =>
    isWithdrawn(analyzer) && !options.analyzers.includes(analyzer);

  return async (findings: Finding[]): Promise<CheckedFixes> => {
    const real = await dropNoOps(findings, rewrite, sources);
    const declOf = await findDecls(editedBy(findings), syntax, sources);
    const compiling = (some: CheckedFixes) => keepCompiling(some, analysis, tryFixes, declOf);
    if (options.unsafe || options.tool) return compiling(real);
    const wanted = withholdIf(real, 'withdrawn', isUnwanted);
    const [asGoFixHasIt, answer] = await settle([compiling(wanted), askUpstream(wanted.kept)]);
    return compiling(applyCorrections(asGoFixHasIt, answer, sources, declOf));
  };
}

/** Returns a function that says which top-level declaration a line of these files is in. */
async function findDecls(files: string[], syntax: Syntax, sources: Sources): Promise<DeclOf> {
  const outlineOf = await syntax.outline(files);
  return (file, line) => {
    const isBelow = (offset: number) => offset >= sources(file).startOf(line);
    return `${file} ${binarySearch(outlineOf(file).declOffsets, isBelow)}`;
  };
}

/** Sets aside the fixes that formatting takes back, so that they change nothing. */
async function dropNoOps(
  all: Finding[],
  rewrite: Rewriter,
  sources: Sources,
): Promise<CheckedFixes> {
  const changesIn = new Map((await rewrite(all)).map(({ file, changes }) => [file, changes]));
  const shows = (edit: Edit) =>
    touching(edit, changesIn.get(edit.file) ?? [], sources(edit.file))[0];
  // A diff may place a change on other lines than the edit that caused it. So a fix with no change
  // on its own lines is only a suspect, and is applied alone to make sure.
  const suspects = all.filter(({ edits }) => !edits.some(shows));
  const alone = await inParallel(suspects, (one) => rewrite([one]));
  const noOps = suspects.filter((_, i) => alone[i]?.every(({ changes }) => changes.length === 0));
  return { kept: all.filter((one) => !noOps.includes(one)), withheld: [], noOps, notes: [] };
}
