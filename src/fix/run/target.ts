// Checking one module for one target. Clean code costs one `go fix -diff`; only findings are
// worth a second run, with -json, for their names.

import { UserError } from '../../base/error.js';
import { platformName } from '../../go/platform.js';
import { listAnalyzers } from '../plan/analyzers.js';
import { type Diff, nameFindings } from './findings.js';
import { type GoFix, goFixFor, patternLists } from './gofix.js';
import type { TargetPlan, TargetResult } from './model.js';
import { listPackages, loadable, type Package } from '../plan/packages.js';
import { explain } from './problems.js';
import { type Complaint, parseStderr } from './stderr.js';

/** Checks a module for a target. What the go command refuses comes back as a problem. */
export async function checkTarget(job: TargetPlan): Promise<TargetResult> {
  const { cmd, target, scope, flags } = job;
  const run: TargetResult = {
    target: platformName(target),
    packages: [],
    commands: [],
    findings: [],
    rewrites: [],
    conflicts: [],
    problems: [],
  };
  try {
    const all = await listPackages(cmd, target);
    run.packages = all.filter(({ dir, files, cgoFiles }) => {
      const own = [...files, ...cgoFiles];
      const excluded = own.length > 0 && own.filter(scope.excludes).length === own.length;
      return scope.selects(cmd.module, dir) && !excluded;
    });
    if (run.packages.length === 0) return run;
    run.commands = patternLists(cmd, run.packages, all).map((patterns) =>
      cmd.command(target, 'fix', '-diff', ...flags, ...patterns),
    );
    await analyse(job, run, goFixFor(cmd, target, flags, all));
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    run.problems.push(explain({ packageId: '', kind: 'error', text: error.message }, cmd, target));
  }
  return run;
}

async function analyse(job: TargetPlan, run: TargetResult, goFix: GoFix): Promise<void> {
  const { cmd, target, context } = job;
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
    const healthy = await loadable(cmd, target, diff.chosen).catch(() => []);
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
  const analyzers = crashed ? await listAnalyzers(cmd.go, context.env) : [];
  for (const complaint of complaints) {
    run.problems.push(explain(complaint, cmd, target, analyzers));
  }
}
