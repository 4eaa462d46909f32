// Works around analyzers that panic. One panic loses the results of all analyzers for the package,
// and the package's author cannot correct the analyzer. So we find the analyzer, and run without
// it.

import { groupBy } from '../../base/collections.js';
import { type Listing, type Package, packagesById } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import { type FixOutput, goFix } from './gofix.js';
import type { PackageError } from './stderr.js';

/** An analyzer that was left out for a package. */
export interface Crash {
  analyzer: string;
  packageId: string;
  /**
   * The directory of the package. Empty if the package is only a dependency of the checked ones.
   */
  dirs: string[];
  panic: string;
}

/** If more analyzers than this crash on a package, the cause is taken to lie elsewhere. */
const MAX_CRASHING = 3;

/** Runs `go fix`. If it crashes on a package, runs it again without the analyzers that crash. */
export async function goFixSkippingCrashes(
  plan: ModulePlan,
  listing: Listing,
  chosen: Package[],
): Promise<FixOutput & { crashes: Crash[] }> {
  const first = await goFix(listing, chosen, plan.flags);
  let { results, errors } = first;
  let crashes: Crash[] = [];
  /** By package, the errors that show only once its imports have been analyzed without crashing. */
  const lateErrors = new Map<string, PackageError>();
  const only = (analyzers: string[], packages: Package[]) =>
    goFix(listing, packages, [...plan.toolFlags, ...analyzers.map((name) => `-${name}`)]);

  const crashed = first.errors.filter(({ kind }) => kind === 'crash');
  for (const [packageId, [{ text, hint }]] of groupBy(crashed, (error) => error.packageId)) {
    const all = await plan.analyzers();
    const own = packagesById(chosen)(packageId);
    const isThisCrash = (error: PackageError) =>
      error.kind === 'crash' && error.packageId === packageId;
    const culprits = await findCrashing(all, hint, async (analyzers) =>
      (await only(analyzers, own.length > 0 ? own : chosen)).errors.some(isThisCrash),
    );
    if (culprits.length === 0) continue;

    // The crash left the package's importers without its analysis facts, so run all the chosen
    // packages again, and not just this one.
    const others = all.filter((name) => !culprits.includes(name));
    const again = others.length > 0 ? await only(others, chosen) : { results: [], errors };
    const remains = ({ packageId: id }: PackageError) =>
      again.errors.some((e) => e.packageId === id);
    results = results.concat(again.results);
    errors = errors.filter((error) => !isThisCrash(error) && remains(error));
    for (const error of again.errors) {
      const isLate = !first.errors.some((early) => early.packageId === error.packageId);
      if (isLate) lateErrors.set(error.packageId, error);
    }
    const dirs = own.map(({ dir }) => dir);
    crashes = crashes.concat(
      culprits.map((analyzer) => ({ analyzer, packageId, dirs, panic: text })),
    );
  }
  return { results, errors: [...errors, ...lateErrors.values()], crashes };
}

/**
 * Finds the analyzers that crash, by bisection. Returns none if that cannot be told. `hint` is the
 * name of a source file in the panic's stack. That is often the analyzer's name, so the analyzer
 * that matches it is tried first.
 */
export async function findCrashing(
  all: string[],
  hint: string | undefined,
  crashes: (analyzers: string[]) => Promise<boolean>,
): Promise<string[]> {
  const found: string[] = [];
  async function search(names: string[]): Promise<void> {
    if (names.length === 0 || found.length > MAX_CRASHING || !(await crashes(names))) return;
    const half = Math.ceil(names.length / 2);
    if (names.length === 1) return void found.push(names.join());
    await search(names.slice(0, half));
    await search(names.slice(half));
  }
  const likely = all.filter((name) => hint && name.startsWith(hint)).slice(0, 1);
  await search(likely);
  await search(all.filter((name) => !likely.includes(name)));
  return found.length > MAX_CRASHING ? [] : found;
}
