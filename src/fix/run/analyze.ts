// Running `go fix` over every module and target.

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
  /** The files that someone has saved since before `go fix` first read them. */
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
      // The first run for a target builds the standard library. Another beside it would do so too.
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
