// The checks that a fix must pass: the compiler's, and that of the Go team's current analyzers.

import { isWithdrawn } from '../../go/analyzers.js';
import type { GateConfig } from '../plan/config.js';
import type { Analysis } from '../run/analyze.js';
import { editedBy, type Finding } from '../run/model.js';
import { openTrials } from './trial.js';
import { applyCorrections } from './corrections.js';
import type { Rewriter } from './rewrite.js';
import type { Syntax } from './syntax.js';
import { checkCompiles } from './systems.js';
import { openUpstream } from './upstream.js';
import { type Screened, withheldUpstream } from './withheld.js';

/** What the patch stage works with. `temp` is for patched copies of files, and for programs. */
export interface PatchContext {
  analysis: Analysis;
  syntax: Syntax;
  config: GateConfig;
  temp: string;
}

/** Prepares the checks: `all` that the options ask for, or only whether a fix `compiles`. */
export function createScreen(rewrite: Rewriter, { analysis, syntax, config, temp }: PatchContext) {
  const { options, context } = config;
  const compile = openTrials(rewrite, context, temp);
  const compiles = (findings: Finding[]) => checkCompiles(findings, analysis, compile);
  const askUpstream = openUpstream(analysis, context, temp);
  const isUnwanted = ({ analyzer }: Finding) =>
    isWithdrawn(analyzer) && !options.analyzers.includes(analyzer);

  async function all(candidates: Finding[]): Promise<Screened> {
    if (options.unsafe || options.tool) return compiles(candidates);
    const findings = candidates.filter((finding) => !isUnwanted(finding));
    const [compiling, asking] = [compiles(findings), askUpstream(findings)];
    await Promise.allSettled([compiling, asking]); // If one fails, the other must not run on.
    const first = await compiling;
    const outlineOf = await syntax.outline(editedBy(findings));
    const corrected = applyCorrections(first, await asking, analysis.sources, outlineOf);
    const last = await compiles(corrected.kept);
    return {
      kept: last.kept,
      withheld: [
        ...candidates.filter(isUnwanted).map((finding) => withheldUpstream(finding, 'withdrawn')),
        ...[corrected, last].flatMap(({ withheld }) => withheld),
      ],
      notes: [...corrected.notes, ...last.notes],
    };
  }

  return { all, compiles };
}
