// `fix-targets: auto`: adds targets for the files that the named targets do not build.
//
// `auto` checks a target that it added only for the packages that need it. With a_plan9.go in one
// package, the others need not build for Plan 9. If a package does not build for the added target,
// another target that includes the file is tried.

import { groupBy } from '../../base/collections.js';
import type { Platform } from '../../go/platform.js';
import { crossPorts } from '../../go/ports.js';
import { includes, readHeader } from '../../go/source.js';
import { loadErrors, type Package, QUICK_BUILD } from '../plan/packages.js';
import type { ModulePlan, Plan } from '../plan/plan.js';
import { assignPorts, portsToTryNext } from '../plan/targets.js';
import type { TargetResult } from './model.js';
import { explainError } from './problems.js';
import { checkPackages, type RunState, withListing } from './target.js';

/** A package that does not build for a target that was added for it. */
export interface UnbuiltPackage extends TargetResult {
  pkg: Package;
  /** Whether the package could be loaded, so that the failure came from compiling it. */
  loaded: boolean;
}

/** Runs `check` on each task, in parallel. A task is one module with one target. */
export type CheckEach = <T extends { plan: ModulePlan; target: Platform }>(
  tasks: T[],
  check: (task: T) => Promise<TargetResult>,
) => Promise<TargetResult[]>;

/**
 * Checks the files that the `named` runs do not build. `unbuilt` has the files whose package built
 * for none of the targets that were tried, each with the failure to report.
 */
export async function checkOtherTargets(
  { modulePlans, ports: allPorts }: Plan,
  named: TargetResult[],
  state: RunState,
  checkEach: CheckEach,
): Promise<{ runs: TargetResult[]; unbuilt: Map<string, UnbuiltPackage> }> {
  const ports = crossPorts(allPorts);
  const builtBy = (runs: TargetResult[]) =>
    new Set(runs.flatMap(({ packages }) => packages.flatMap(({ files }) => files)));
  const built = builtBy(named);
  let pending = modulePlans
    .filter((plan) => named.some((run) => run.plan === plan && !couldNotList(run)))
    .flatMap((plan) =>
      [...plan.files]
        .filter((file) => !built.has(file))
        .map((file) => readHeader(file, plan.cmd.overlay))
        .filter(({ generated, cgo }) => !generated && !cgo)
        .map((header) => ({
          plan,
          file: header.path,
          ports: ports.filter((port) => includes(plan.cmd.build(port), header)),
        })),
    );
  const uncovered = pending;
  let runs: TargetResult[] = [];
  const failures: UnbuiltPackage[] = [];

  // Each round tries one port for each pending file. A file stays pending until it is checked, or
  // has no port left that is worth trying.
  while ((pending = pending.filter((file) => file.ports.length > 0)).length > 0) {
    const inUse = new Set([...named, ...runs].map(({ listing }) => listing.target));
    const assigned = assignPorts(pending, ports, inUse);
    const portOf = new Map([...assigned].flatMap(([port, files]) => files.map((f) => [f, port])));
    const tasks = [...groupBy(pending, ({ plan }) => plan)].flatMap(([plan, inModule]) =>
      [...assigned.keys()]
        .map((target) => ({
          plan,
          target,
          files: inModule.map(({ file }) => file).filter((file) => portOf.get(file) === target),
        }))
        .filter(({ files }) => files.length > 0),
    );
    const failed = new Map<object, UnbuiltPackage[]>();
    runs = runs.concat(
      await checkEach(tasks, (task) =>
        checkAddedTarget(task, state, (all) => failed.set(task, all)),
      ),
    );
    for (const task of tasks) for (const one of failed.get(task) ?? []) failures.push(one);

    const done = builtBy(runs);
    pending = pending
      .filter(({ file }) => !done.has(file))
      .map((one) => {
        const tried = failures.filter(({ pkg }) => pkg.files.includes(one.file));
        const others = one.ports.filter((port) => port !== portOf.get(one.file));
        const failed = tried.map(({ listing, loaded }) => ({ target: listing.target, loaded }));
        return { ...one, ports: portsToTryNext(others, failed) };
      });
  }

  const checked = builtBy([...named, ...runs]);
  const unbuilt = new Map<string, UnbuiltPackage>();
  for (const { file } of uncovered.filter((one) => !checked.has(one.file))) {
    const tried = failures.filter(({ pkg }) => pkg.files.includes(file));
    const failure = tried.find((one) => isCodeAtFault(one, checked)) ?? tried[0];
    if (failure) unbuilt.set(file, failure);
  }
  return { runs, unbuilt };
}

/** Whether `go list` failed for the module. It would fail for other targets too. */
function couldNotList({ packages, problems }: TargetResult): boolean {
  return packages.length === 0 && problems.length > 0;
}

/**
 * Checks the packages of `files` for a target that `auto` added. Packages that do not build are
 * passed to `report`, and left out of the result.
 */
function checkAddedTarget(
  { plan, target, files }: { plan: ModulePlan; target: Platform; files: string[] },
  state: RunState,
  report: (failures: UnbuiltPackage[]) => void,
): Promise<TargetResult> {
  return withListing(plan, target, new Set(files), state, async (listed) => {
    // No other step builds for this target, so its standard library may as well be a quick build.
    const buildFlags = [...listed.buildFlags, `-gcflags=all=${QUICK_BUILD}`];
    const listing = { ...listed, buildFlags };
    const { packages } = listing;
    const whole = await checkPackages(plan, listing, packages, state);
    if (whole.problems.length === 0) return whole;

    // Some package failed. Check the packages one by one, to find out which.
    const errors = await loadErrors(listing, packages);
    const results = [];
    const failures: UnbuiltPackage[] = [];
    for (const pkg of packages) {
      const text = errors.get(pkg.dir);
      const alone =
        text !== undefined || packages.length === 1
          ? whole
          : await checkPackages(plan, listing, [pkg], state);
      const problems =
        text === undefined
          ? alone.problems
          : [
              explainError(
                { packageId: pkg.importPath, kind: 'error', text },
                listing,
                state.context,
              ),
            ];
      if (problems.length === 0) results.push(alone);
      else {
        failures.push({
          ...whole,
          packages: [pkg],
          findings: [],
          pkg,
          problems,
          loaded: text === undefined,
        });
      }
    }
    report(failures);
    return {
      ...whole,
      packages: results.flatMap((result) => result.packages),
      findings: results.flatMap((result) => result.findings),
      problems: [],
    };
  });
}

/**
 * Whether a failure is a bug in the code, and not just a sign that the package is not meant for the
 * target. An error in a_windows.go, which no other target has `checked`, is a bug. An error in a
 * file that builds for another target is not, and neither is an error in a package that needs cgo.
 */
export function isCodeAtFault(
  { pkg, problems, listing }: UnbuiltPackage,
  checked: Set<string>,
): boolean {
  const withCgo = { ...listing.cmd.build(listing.target), cgo: true };
  const needsCgo = pkg.ignored
    .map((file) => readHeader(file, listing.cmd.overlay))
    .some((file) => file.cgo && includes(withCgo, file));
  return problems.some(({ file, cause = '' }) => {
    if (/build constraints exclude|cgo is not enabled/.test(cause)) return false;
    return file === undefined || (pkg.files.includes(file) && !checked.has(file) && !needsCgo);
  });
}
