// From a diff to findings. The diff says what would change, and `go fix -json` says why.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import type { Outcome } from '../../base/process.js';
import { mergeFixes, rewrite } from './conflicts.js';
import { parseDiagnostics, toFindings } from './diagnostics.js';
import { narrow, parseGoDiff } from './diff.js';
import { type GoFix, patternOf } from './gofix.js';
import { link, unexplained } from './link.js';
import type { Change, Conflict, Finding, TargetPlan, TargetResult } from './model.js';
import { byId, type Package } from '../plan/packages.js';
import type { Sources } from './sources.js';
import { type Complaint, parseStderr } from './stderr.js';

/** A run of `go fix -diff`. */
export type Diff = { chosen: Package[] } & Outcome & ReturnType<typeof parseStderr>;

/** Fills in a run's findings from `go fix -json`, and returns the complaints that still stand. */
export async function nameFindings(
  job: TargetPlan,
  run: TargetResult,
  diff: Diff,
  goFix: GoFix,
): Promise<Complaint[]> {
  const { sources } = job;
  const { chosen, conflicted, complaints } = diff;
  const json = await goFix('-json', chosen);
  const { diagnostics, errors } = parseDiagnostics(json.stdout);
  const found = toFindings(diagnostics, chosen, run.target, sources);
  const changes = ownChanges(diff.stdout, chosen, sources);
  // A package that failed for any reason has no diff, whatever there is to fix in it.
  if (conflicted.length + complaints.length > 0) run.conflicts = await recover(job, found, changes);
  run.findings = withChanges(found, changes, run.target, sources);
  run.rewrites = link(run.findings, changes, sources);

  const packageOf = byId(chosen);
  const explained = new Set(found.map(({ file }) => path.dirname(file)));
  for (const id of conflicted.filter((id) => !explained.has(packageOf(id)?.dir ?? ''))) {
    errors.push(
      `Fixes conflict in ${id}, but go fix does not say which. Run one analyzer at a time.`,
    );
  }
  for (const message of errors) run.problems.push({ message, targets: [run.target] });

  // This run fails only for real errors, so it tells them from a C compiler's warnings.
  if (json.status === 0) return complaints.filter(({ fromTool }) => fromTool);
  const standing = complaints.length > 0 ? complaints : parseStderr(json.stderr).complaints;
  if (standing.length === 0) {
    throw new UserError(`go fix -json exited with status ${String(json.status)}.`);
  }
  return standing;
}

/** The diff's changes to the packages asked for. A warm cache may replay a dependency's too. */
function ownChanges(text: string, chosen: Package[], sources: Sources) {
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
async function recover(job: TargetPlan, found: Finding[], diff: Map<string, Change[]>) {
  const { cmd, target, flags, sources, context } = job;
  const conflicts: Conflict[] = [];
  const shown = ({ analyzer, edits }: Finding) =>
    analyzer !== 'inline' && edits.some(({ file }) => diff.has(file));

  for (const [dir, findings] of groupBy(found, ({ file }) => path.dirname(file))) {
    if (findings.every(shown)) continue;
    const { merged, clashes } = mergeFixes(findings);
    for (const [file, edits] of merged) {
      if (edits.length === 0) continue;
      diff.set(file, await rewrite(file, edits, sources, cmd.go.goroot, context.env));
    }
    if (clashes.length === 0) continue;
    const analyzers = unique(clashes.flat());
    const steps = [...analyzers.map((analyzer) => [`-${analyzer}`]), flags].map((only) =>
      cmd.command(target, 'fix', ...only, patternOf(cmd, dir)),
    );
    const command = clashes.some(([a, b]) => a === b) ? undefined : steps.join(' && ');
    conflicts.push({ dir: relative(context.workspace, dir), analyzers, command });
  }
  return conflicts;
}
