// The gate: the check that `go fix` has nothing to change. github/fix.ts and cli/fix.ts call it,
// and show the result. The stages run in this order:
//
//   plan/       chooses the modules, files, targets and analyzers, and a Go for each module
//   run/        runs `go fix`, and turns what it prints into findings
//   judge/      decides which findings count; rules.ts looks up the baseline and changes for it
//   patch/      makes a patch from those findings, and withholds the fixes that are wrong
//   verdict.ts  puts the results together, for output/ to describe
//
// write.ts applies the patch, and update.ts writes the baseline. Both call `runGate`.
//
// Terms:
//
// - A target is a GOOS/GOARCH pair that is checked. A port is any pair that a toolchain supports.
// - A finding is one thing that `go fix` would change. It "counts" against the code unless a
//   comment, the baseline or fix-only-new excuses it, or its fix is withheld.
// - A problem is an error, such as a package that does not compile. It makes the result `error`.
// - A note is a notice or a warning. It does not change the result.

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

    // If a Go program in programs/ fails, the findings still show, but the result is an error.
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

/** Awaits `work`. If that throws a `UserError`, returns `fallback`, and the error as a problem. */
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

/** Drops the findings that a //nolint or //lint:ignore comment turns off. */
async function withoutIgnored(findings: Finding[], sources: Sources, syntax: Syntax) {
  const files = new Set(findings.map(({ file }) => file));
  const outlineOf = await syntax.outline([...files].filter((f) => mayIgnore(sources(f).text)));
  const testOf = memoize((file: string) => ignoredBy(outlineOf(file).comments));
  return findings.filter(({ file, line, analyzer }) => !testOf(file)(line, analyzer));
}
