// Checking one module for one target. Clean code costs one `go fix -diff`; only findings are
// worth a second run, with -json, for their names.

import { UserError } from '../../base/error.js';
import { platformName } from '../../go/platform.js';
import { listAnalyzers } from '../plan/analyzers.js';
import { type Diff, nameFindings } from './findings.js';
import { type GoFix, goFixFor, patternLists } from './gofix.js';
import type { Job, Run } from './model.js';
import { listPackages, loadable, type Package } from '../plan/packages.js';
import { explain } from './problems.js';
import { type Complaint, parseStderr } from './stderr.js';

/** Checks a module for a target. What the go command refuses comes back as a problem. */
export async function checkTarget(job: Job): Promise<Run> {
  const { unit, target, scope, flags } = job;
  const run: Run = {
    target: platformName(target),
    packages: [],
    commands: [],
    findings: [],
    rewrites: [],
    conflicts: [],
    problems: [],
  };
  try {
    const all = await listPackages(unit, target);
    run.packages = all.filter(({ dir, files, cgoFiles }) => {
      const own = [...files, ...cgoFiles];
      const excluded = own.length > 0 && own.filter(scope.excludes).length === own.length;
      return scope.selects(unit.module, dir) && !excluded;
    });
    if (run.packages.length === 0) return run;
    run.commands = patternLists(unit, run.packages, all).map((patterns) =>
      unit.command(target, 'fix', '-diff', ...flags, ...patterns),
    );
    await analyse(job, run, goFixFor(unit, target, flags, all));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    run.problems.push(explain({ packageId: '', kind: 'error', text: error.message }, unit, target));
  }
  return run;
}

async function analyse(job: Job, run: Run, goFix: GoFix): Promise<void> {
  const { unit, target, context } = job;
  const diffOf = async (chosen: Package[]): Promise<Diff> => {
    const outcome = await goFix('-diff', chosen);
    return { chosen, ...outcome, ...parseStderr(outcome.status === 0 ? '' : outcome.stderr) };
  };
  // Go 1.26.0 exits 0 with a diff, and a conflict exits 1 without one: neither tells alone.
  const hasFixes = ({ stdout, conflicted }: Diff) => stdout !== '' || conflicted.length > 0;
  let unloadable: Complaint[] = [];

  let diff = await diffOf(run.packages);
  // One missing import or embedded file stops the go command before it analyses any package.
  if (!hasFixes(diff) && diff.complaints.length > 0) {
    const healthy = await loadable(unit, target, diff.chosen).catch(() => []);
    if (healthy.length > 0 && healthy.length < diff.chosen.length) {
      unloadable = diff.complaints;
      diff = await diffOf(healthy);
    }
  }
  if (!hasFixes(diff) && diff.status !== 0 && diff.complaints.length === 0) {
    throw new UserError(`go fix exited with status ${String(diff.status)}. ${diff.stderr}`);
  }
  const complaints = unloadable.concat(
    hasFixes(diff) ? await nameFindings(job, run, diff, goFix) : diff.complaints,
  );

  const crashed = complaints.some(({ kind }) => kind === 'crash');
  const analyzers = crashed ? await listAnalyzers(unit.go, context.env) : [];
  for (const complaint of complaints) {
    run.problems.push(explain(complaint, unit, target, analyzers));
  }
}
