// Checking one module for one target. Clean code costs one `go fix -diff`; only findings are
// worth a second run, with -json, for their names.

import path from 'node:path';
import { groupBy, unique } from '../collections.js';
import type { Context } from '../context.js';
import { UserError } from '../error.js';
import { relative } from '../files.js';
import { type Platform, platformName } from '../go/platform.js';
import type { Unit } from '../go/unit.js';
import type { Outcome } from '../process.js';
import { listAnalyzers } from './analyzers.js';
import { mergeFixes, rewrite } from './conflicts.js';
import { parseDiagnostics, toFindings } from './diagnostics.js';
import { narrow, parseGoDiff } from './diff.js';
import { link, unexplained } from './link.js';
import type { Change, Finding, Problem, Rewrite } from './model.js';
import * as packages from './packages.js';
import { explain } from './problems.js';
import type { Scope } from './scope.js';
import type { Sources } from './sources.js';
import { type Complaint, parseStderr } from './stderr.js';

/** A package in which `go fix` refuses to work. */
export interface Conflict {
  /** From the workspace. */
  dir: string;
  analyzers: string[];
  /** Plain go commands that get past it. There are none when an analyzer overlaps itself. */
  command?: string;
}

/** The outcome for one module and target. */
export interface Run {
  target: string;
  /** The packages that were to be checked. With none, the target was skipped. */
  packages: packages.Package[];
  /** How to see the same locally. */
  commands: string[];
  findings: Finding[];
  rewrites: Rewrite[];
  conflicts: Conflict[];
  problems: Problem[];
}

/** What a run needs. */
export interface Job {
  unit: Unit;
  target: Platform;
  flags: string[];
  scope: Scope;
  sources: Sources;
  context: Context;
}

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
    const all = await packages.listPackages(unit, target);
    run.packages = all.filter(({ dir, files, cgoFiles }) => {
      const own = [...files, ...cgoFiles];
      const excluded = own.length > 0 && own.filter(scope.excludes).length === own.length;
      return scope.selects(unit.module, dir) && !excluded;
    });
    if (run.packages.length === 0) return run;
    run.commands = packages
      .patternLists(unit, run.packages, all)
      .map((patterns) => unit.command(target, 'fix', '-diff', ...flags, ...patterns));
    await analyse(job, run, all);
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    run.problems.push(explain({ packageId: '', kind: 'error', text: error.message }, unit, target));
  }
  return run;
}

/** Runs `go fix` in one mode over some of a module's packages. */
export async function goFix(
  { unit, target, flags }: Pick<Job, 'unit' | 'target' | 'flags'>,
  mode: '-diff' | '-json',
  chosen: packages.Package[],
  all: packages.Package[],
): Promise<Outcome> {
  const keyFlag = packages.cacheKeyFlag(unit, all);
  const total: Outcome = { status: 0, stdout: '', stderr: '' };
  for (const patterns of packages.patternLists(unit, chosen, all)) {
    const part = await unit.run(target, 'fix', mode, ...flags, keyFlag, ...patterns);
    if (part.status === null) throw new UserError('go fix was killed, perhaps for want of memory.');
    total.status ||= part.status;
    total.stdout += part.stdout;
    total.stderr += part.stderr;
  }
  return total;
}

async function analyse(job: Job, run: Run, all: packages.Package[]): Promise<void> {
  const { unit, target, context } = job;
  const diffOf = async (chosen: packages.Package[]): Promise<Diff> => {
    const outcome = await goFix(job, '-diff', chosen, all);
    return { chosen, ...outcome, ...parseStderr(outcome.status === 0 ? '' : outcome.stderr) };
  };
  // Go 1.26.0 exits 0 with a diff, and a conflict exits 1 without one: neither tells alone.
  const hasFixes = ({ stdout, conflicted }: Diff) => stdout !== '' || conflicted.length > 0;
  const complaints: Complaint[] = [];

  let diff = await diffOf(run.packages);
  // One missing import or embedded file stops the go command before it analyses any package.
  if (!hasFixes(diff) && diff.complaints.length > 0) {
    const healthy = await packages.loadable(unit, target, diff.chosen).catch(() => []);
    if (healthy.length > 0 && healthy.length < diff.chosen.length) {
      complaints.push(...diff.complaints);
      diff = await diffOf(healthy);
    }
  }
  if (!hasFixes(diff) && diff.status !== 0 && diff.complaints.length === 0) {
    throw new UserError(`go fix exited with status ${String(diff.status)}. ${diff.stderr}`);
  }
  complaints.push(...(hasFixes(diff) ? await nameFindings(job, run, diff, all) : diff.complaints));

  const crashed = complaints.some(({ kind }) => kind === 'crash');
  const analyzers = crashed ? await listAnalyzers(unit.go, context.env) : [];
  run.problems.push(...complaints.map((complaint) => explain(complaint, unit, target, analyzers)));
}

/** A run of `go fix -diff`. */
type Diff = { chosen: packages.Package[] } & Outcome & ReturnType<typeof parseStderr>;

/** Fills in a run's findings from `go fix -json`, and returns the complaints that still stand. */
async function nameFindings(
  job: Job,
  run: Run,
  diff: Diff,
  all: packages.Package[],
): Promise<Complaint[]> {
  const { sources } = job;
  const { chosen, conflicted, complaints } = diff;
  const json = await goFix(job, '-json', chosen, all);
  const { diagnostics, errors } = parseDiagnostics(json.stdout);
  const found = toFindings(diagnostics, chosen, run.target, sources);
  const changes = ownChanges(diff.stdout, chosen, sources);
  // A package that failed for any reason has no diff, whatever there is to fix in it.
  if (conflicted.length + complaints.length > 0) run.conflicts = await recover(job, found, changes);
  run.findings = withChanges(found, changes, run.target, sources);
  run.rewrites = link(run.findings, changes, sources);

  const packageOf = packages.byId(chosen);
  const explained = new Set(found.map(({ file }) => path.dirname(file)));
  for (const id of conflicted.filter((id) => !explained.has(packageOf(id)?.dir ?? ''))) {
    errors.push(
      `Fixes conflict in ${id}, but go fix does not say which. Run one analyzer at a time.`,
    );
  }
  run.problems.push(...errors.map((message) => ({ message, targets: [run.target] })));

  // This run fails only for real errors, so it tells them from a C compiler's warnings.
  if (json.status === 0) return complaints.filter(({ fromTool }) => fromTool);
  const standing = complaints.length > 0 ? complaints : parseStderr(json.stderr).complaints;
  if (standing.length === 0)
    throw new UserError(`go fix -json exited with status ${String(json.status)}.`);
  return standing;
}

/** The diff's changes to the packages asked for. A warm cache may replay a dependency's too. */
function ownChanges(text: string, chosen: packages.Package[], sources: Sources) {
  const dirs = new Set(chosen.map(({ dir }) => dir));
  const own = new Map([...parseGoDiff(text)].filter(([file]) => dirs.has(path.dirname(file))));
  for (const [file, changes] of own) {
    const { lines } = sources(file);
    if (changes.some(({ start, removed }) => removed.some((l, i) => l !== lines[start + i]))) {
      throw new UserError(`${file} changed while it was being checked. Run again.`);
    }
    // Every line of a CRLF file changes, so there is nothing to narrow.
    if (!lines[0]?.endsWith('\r\n')) own.set(file, changes.flatMap(narrow));
  }
  return own;
}

/** The diff decides what is a finding; diagnostics only give it a name. */
function withChanges(
  found: Finding[],
  diff: Map<string, Change[]>,
  target: string,
  sources: Sources,
) {
  const findings = found.filter(({ edits }) => edits.some(({ file }) => diff.has(file)));
  const named = new Set(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
  const nameless = [...diff].filter(([file]) => !named.has(file)).flatMap(([, changes]) => changes);
  return findings.concat(nameless.map((c) => unexplained(c, target, sources(c.file))));
}

/**
 * Fills in the changes that conflicts hid: those of a conflicted package, and the inlining of its
 * functions elsewhere, since its facts were lost as well.
 */
async function recover(job: Job, found: Finding[], diff: Map<string, Change[]>) {
  const { unit, target, flags, sources, context } = job;
  const conflicts: Conflict[] = [];
  const shown = ({ analyzer, edits }: Finding) =>
    analyzer !== 'inline' && edits.some(({ file }) => diff.has(file));

  for (const [dir, findings] of groupBy(found, ({ file }) => path.dirname(file))) {
    if (findings.every(shown)) continue;
    const { merged, clashes } = mergeFixes(findings);
    for (const [file, edits] of merged) {
      if (edits.length === 0) continue;
      diff.set(file, await rewrite(file, edits, sources, unit.go.goroot, context.env));
    }
    if (clashes.length === 0) continue;
    const analyzers = unique(clashes.flat());
    const steps = [...analyzers.map((analyzer) => [`-${analyzer}`]), flags].map((only) =>
      unit.command(target, 'fix', ...only, packages.patternOf(unit, dir)),
    );
    const command = clashes.some(([a, b]) => a === b) ? undefined : steps.join(' && ');
    conflicts.push({ dir: relative(context.workspace, dir), analyzers, command });
  }
  return conflicts;
}
