// The gate: plan what to check, run `go fix`, judge which findings count, and make their patch.

import { memoize, once } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { withScratchDir } from '../base/scratch.js';
import { locateSetting } from '../config/settingsfile.js';
import type { Allowance } from './judge/baseline.js';
import { applyRules } from './judge/filter.js';
import { ignoredBy, mayIgnore } from './judge/ignore.js';
import { mergeFindings } from './judge/merge.js';
import { type Choose, makePatch, NO_PATCH } from './patch/patch.js';
import { openSyntax, type Syntax } from './patch/syntax.js';
import type { Withheld } from './patch/withheld.js';
import { withSubmodules } from './plan/changed.js';
import type { GateConfig } from './plan/config.js';
import { makePlan } from './plan/plan.js';
import type { Problem } from './plan/problem.js';
import { findRules, readBaseline } from './rules.js';
import { analyze } from './run/analyze.js';
import type { Finding } from './run/model.js';
import type { Sources } from './run/sources.js';
import { conclude, type Verdict } from './verdict.js';

/** Runs the gate. It changes nothing in the checkout. `choose` may leave findings out of the patch. */
export async function runGate(
  given: GateConfig,
  {
    baseline = readBaseline(given),
    choose = (all) => all,
  }: { baseline?: Allowance[]; choose?: Choose } = {},
): Promise<Verdict> {
  const { context } = given;
  const findChanges = once(async () =>
    withSubmodules(await given.findChanges(), context.tree(context.dir)),
  );
  const config = { ...given, findChanges };

  return withScratchDir('gotoolchain-fix-', async (temp) => {
    const problems: Problem[] = [];
    const cannot = (what: string) => (error: unknown) => {
      if (!(error instanceof UserError)) throw error;
      problems.push({ message: `Cannot ${what}:\n${error.message}`, targets: [] });
      return undefined;
    };

    const plan = await makePlan(config, temp).catch((error: unknown) => {
      throw locateSetting(error, config.options);
    });
    const analysis = await analyze(plan, config.options.targets.includes('auto'), context);
    const syntax = openSyntax(analysis, context, temp);

    const found = mergeFindings(analysis.runs);
    const wanted =
      (await withoutIgnored(found, analysis.sources, syntax).catch(cannot('read comments'))) ?? [];
    const rules = await findRules(wanted, baseline, analysis, config);
    const counted = (withheld: Withheld[]) => applyRules(wanted, rules, withheld).findings;

    const patch =
      (await makePatch(counted, choose, analysis, syntax, config, temp).catch(
        cannot('check that the fixes compile, so there is no patch'),
      )) ?? NO_PATCH;

    const ignored = found.length - wanted.length;
    return conclude({ analysis, wanted, ignored, rules, patch, problems }, config);
  });
}

async function withoutIgnored(findings: Finding[], sources: Sources, syntax: Syntax) {
  const files = new Set(findings.map(({ file }) => file));
  const outlineOf = await syntax.outline([...files].filter((f) => mayIgnore(sources(f).text)));
  const testOf = memoize((file: string) => ignoredBy(outlineOf(file).comments));
  return findings.filter(({ file, line, analyzer }) => !testOf(file)(line, analyzer));
}
