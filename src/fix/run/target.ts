// Checking one module for one target.

import { UserError } from '../../base/error.js';
import type { Context } from '../../config/context.js';
import { type Platform, platformName } from '../../go/platform.js';
import { goDirs } from '../../go/settings.js';
import { dirsOf, type Listing, listPackages, loadErrors, type Package } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import { goFixSkippingCrashes } from './crash.js';
import { readFindings } from './findings.js';
import type { TargetResult } from './model.js';
import { crashWarning, explainError } from './problems.js';
import type { Sources } from './sources.js';

/** What all runs share. */
export interface RunState {
  context: Context;
  sources: Sources;
}

/**
 * Checks a module for a target that fix-targets names, or the default. Every package must build.
 */
export function checkNamedTarget(plan: ModulePlan, target: Platform, state: RunState) {
  return withListing(plan, target, plan.inScope, state, async (listing) => {
    const dirs = new Set(dirsOf(plan.files));
    const packages = listing.packages.filter(({ dir }) => dirs.has(dir));
    const result = await checkPackages(plan, listing, packages, state);
    if (result.problems.length === 0 || result.findings.length > 0) return result;

    // If one package does not load, `go fix` analyzes none. Run it again on those that do load.
    const broken = await loadErrors(listing, packages).catch(() => new Map());
    const healthy = packages.filter(({ dir }) => !broken.has(dir));
    if (healthy.length === packages.length) return result;
    const rest = await checkPackages(plan, listing, healthy, state);
    return { ...rest, packages, problems: result.problems.concat(rest.problems) };
  });
}

/**
 * Lists the packages of `files`, and passes them to `check`. If the go command fails, the result
 * has the error as a problem.
 */
export async function withListing(
  plan: ModulePlan,
  target: Platform,
  files: Set<string>,
  { context }: RunState,
  check: (listing: Listing) => Promise<TargetResult>,
): Promise<TargetResult> {
  const { settings, env, host } = context;
  const gocache = settings.get('GOCACHEPROG') ? '' : goDirs(settings, env, host).gocache;
  try {
    return await check(await listPackages(plan.cmd, target, files, gocache));
  } catch (error) {
    const listing = {
      cmd: plan.cmd,
      target,
      packages: [],
      buildFlags: [],
      gocache,
      patterns: () => [],
    };
    return { ...emptyResult(plan, listing, []), problems: [problemFor(error, listing, context)] };
  }
}

/** Runs `go fix` on some of a listing's packages. */
export async function checkPackages(
  plan: ModulePlan,
  listing: Listing,
  packages: Package[],
  { context, sources }: RunState,
): Promise<TargetResult> {
  const result = emptyResult(plan, listing, packages);
  if (packages.length === 0) return result;
  try {
    const { results, errors, crashes } = await goFixSkippingCrashes(plan, listing, packages);
    const { findings, problems } = readFindings(results, listing, packages, sources);
    return {
      ...result,
      findings: findings.filter(({ file }) => plan.files.has(file)),
      problems: problems.concat(errors.map((error) => explainError(error, listing, context))),
      crashes,
      notes: crashes.map((crash) => crashWarning(crash, listing, context)),
    };
  } catch (error) {
    return { ...result, problems: [problemFor(error, listing, context)] };
  }
}

function emptyResult(plan: ModulePlan, listing: Listing, packages: Package[]): TargetResult {
  const targetName = platformName(listing.target);
  return {
    plan,
    targetName,
    listing,
    packages,
    findings: [],
    problems: [],
    crashes: [],
    notes: [],
  };
}

function problemFor(error: unknown, listing: Listing, context: Context) {
  if (!(error instanceof UserError)) throw error;
  return explainError({ packageId: '', kind: 'error', text: error.message }, listing, context);
}
