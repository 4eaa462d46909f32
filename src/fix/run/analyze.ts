// The second stage of the gate: runs `go fix` for every module and target. One module with one
// target is called a run. Each run goes through these files:
//
//   target.ts    lists the packages, and calls the others
//   gofix.ts     starts `go fix -json`, with flags from cachekey.ts; stderr.ts reads its errors
//   crash.ts     tries again without an analyzer that crashes
//   findings.ts  turns the output into findings, with diagnostics.ts and directives.ts
//   problems.ts  turns the errors into messages with a remedy
//
// Under `fix-targets: auto`, auto.ts then adds runs for the files that are still unchecked.

import { inParallel } from '../../base/parallel.js';
import type { Context } from '../../config/context.js';
import { platformName } from '../../go/platform.js';
import type { Plan } from '../plan/plan.js';
import { type CheckEach, checkOtherTargets, type UnbuiltPackage } from './auto.js';
import type { TargetResult } from './model.js';
import { openSources, type Sources, watchFiles } from './sources.js';
import { checkNamedTarget } from './target.js';

/** Everything that `go fix` had to say, before any baseline or pull request is considered. */
export interface Analysis {
  plan: Plan;
  runs: TargetResult[];
  /** The files for which `auto` found no target that builds their package. */
  unbuilt: Map<string, UnbuiltPackage>;
  sources: Sources;
  /** The files that were modified, as by an editor, since the analysis started. */
  modifiedSinceStart: () => string[];
}

/** Carries out a plan. Code that cannot be checked gives problems, and does not throw. */
export async function analyze(plan: Plan, auto: boolean, context: Context): Promise<Analysis> {
  const modifiedSinceStart = watchFiles(
    plan.modulePlans.flatMap(({ files }) => [...files]),
    context.overlay,
  );
  const state = { context, sources: openSources(context.overlay) };
  const firstRuns = new Map<string, Promise<unknown>>();
  const checkEach: CheckEach = (tasks, check) =>
    inParallel(tasks, async (task) => {
      const { go, module } = task.plan.cmd;
      const what = `${platformName(task.target)} with ${go.toolchain.name}`;
      context.log.info(`Checking ${module.file.name} for ${what}`);
      // The first run for a target and toolchain builds the standard library. Other runs for that
      // pair wait for it, or each of them would build the standard library too.
      const first = firstRuns.get(what);
      if (first) return first.then(() => check(task));
      const result = check(task);
      firstRuns.set(what, result);
      return result;
    });

  const tasks = plan.modulePlans.flatMap((one) =>
    plan.targets.map((target) => ({ plan: one, target })),
  );
  const named = await checkEach(tasks, (task) => checkNamedTarget(task.plan, task.target, state));
  const { runs, unbuilt } = auto
    ? await checkOtherTargets(plan, named, state, checkEach)
    : { runs: [], unbuilt: new Map<string, UnbuiltPackage>() };
  return { plan, runs: named.concat(runs), unbuilt, sources: state.sources, modifiedSinceStart };
}
