// The gate: plan what to check, run `go fix`, judge which findings count, and make their patch.
// github/fix.ts and cli/fix.ts call it, and show the verdict.

import { memoize, once } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { withScratchDir } from '../base/scratch.js';
import type { BaselineEntry } from './judge/baseline.js';
import { ignoredBy, mayIgnore } from './judge/ignore.js';
import { mergeFindings } from './judge/merge.js';
import { makePatch, NO_PATCH } from './patch/patch.js';
import { openPrograms } from './programs/build.js';
import { openSyntax, type Syntax } from './programs/syntax.js';
import { withSubmodules } from './plan/changed.js';
import type { GateConfig } from './plan/config.js';
import { makePlan } from './plan/plan.js';
import type { Problem } from './plan/problem.js';
import { findRules, readBaseline } from './rules.js';
import { analyze } from './run/analyze.js';
import type { Finding } from './run/model.js';
import type { Sources } from './run/sources.js';
import { conclude, type Verdict } from './verdict.js';

/** Runs the gate. It changes nothing in the checkout. `only` limits the patch to one analyzer. */
export async function runGate(
  given: GateConfig,
  { baseline = readBaseline(given), only }: { baseline?: BaselineEntry[]; only?: string } = {},
): Promise<Verdict> {
  const { context } = given;
  const findChanges = once(async () =>
    withSubmodules(await given.findChanges(), context.tree(context.dir)),
  );
  const config = { ...given, findChanges };

  return withScratchDir('gotoolchain-fix-', async (temp) => {
    const plan = await makePlan(config, temp);
    const analysis = await analyze(plan, config.options.targets.includes('auto'), context);
    const found = mergeFindings(analysis.runs);

    // If one of our own programs fails, the findings still show, but the result is an error.
    const programs = openPrograms(context, temp);
    const syntax = openSyntax(analysis, programs, context);
    const notIgnored = await orProblem(withoutIgnored(found, analysis.sources, syntax), found);
    const rules = await findRules(notIgnored.value, baseline, analysis, config);
    const patching = makePatch(notIgnored.value, rules, only, {
      analysis,
      programs,
      syntax,
      config,
      temp,
    });
    const patch = await orProblem(patching, NO_PATCH);

    const ignored = found.length - notIgnored.value.length;
    const problems = [...notIgnored.problems, ...patch.problems];
    return conclude(
      { analysis, notIgnored: notIgnored.value, ignored, rules, patch: patch.value, problems },
      config,
    );
  });
}

async function orProblem<T>(
  work: Promise<T>,
  fallback: T,
): Promise<{ value: T; problems: Problem[] }> {
  try {
    return { value: await work, problems: [] };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    const message = `Cannot check the fixes, so there is no patch:\n${error.message}`;
    return { value: fallback, problems: [{ message, targets: [] }] };
  }
}

async function withoutIgnored(findings: Finding[], sources: Sources, syntax: Syntax) {
  const files = new Set(findings.map(({ file }) => file));
  const outlineOf = await syntax.outline([...files].filter((f) => mayIgnore(sources(f).text)));
  const testOf = memoize((file: string) => ignoredBy(outlineOf(file).comments));
  return findings.filter(({ file, line, analyzer }) => !testOf(file)(line, analyzer));
}
