// What the gate finds, and the runs that find it. Paths are absolute.

import { byText, unique } from '../../base/collections.js';
import type { Note } from '../../base/log.js';
import type { Listing, Package } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import type { Problem } from '../plan/problem.js';
import type { Crash } from './crash.js';

/** An analyzer's replacement of a range of bytes. */
export interface Edit {
  readonly file: string;
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One thing that `go fix` would change. It is immutable: a stage that adds to it makes a copy. */
export interface Finding {
  /**
   * Identifies the finding. It is the same for every target that reports it, and in every stage.
   */
  readonly key: string;
  readonly file: string;
  /** These count from 1. Columns are in UTF-16 units, and `endColumn` is just past the end. */
  readonly line: number;
  readonly endLine: number;
  readonly column: number;
  readonly endColumn: number;
  readonly analyzer: string;
  readonly message: string;
  /** The fix as the analyzer gives it, before imports are tidied and the file is formatted. */
  readonly edits: Edit[];
  /** Other fixes for the same finding, from other targets. */
  readonly alternatives: Edit[][];
  /** The targets that report it. */
  readonly targets: string[];
  /** The targets that build the file and do not report it. */
  readonly objectors: string[];
  /** Set if the fix needed a check by the Go team's current analyzers, and did not get one. */
  readonly unconfirmed?: boolean;
}

/** Orders findings by file and line. Of two fixes that overlap, the first is applied. */
export function byPlace(a: Finding, b: Finding): number {
  return byText(a.file, b.file) || a.line - b.line || byText(a.key, b.key);
}

/** The files that the fixes of some findings change. */
export function editedBy(findings: Finding[]): string[] {
  return unique(findings.flatMap(({ edits }) => edits.map(({ file }) => file)));
}

/** The result of a run: one module, checked for one target. */
export interface TargetResult {
  plan: ModulePlan;
  targetName: string;
  listing: Listing;
  /** The packages that were to be checked. With none, the target was skipped. */
  packages: Package[];
  findings: Finding[];
  problems: Problem[];
  crashes: Crash[];
  notes: Note[];
}

/** The files that a run checked. If the run had a problem, no file is taken to be checked. */
export function checkedBy({ plan, packages, problems }: TargetResult): string[] {
  if (problems.length > 0) return [];
  return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}

/** Whether a run had packages to check, or failed. Otherwise its target was skipped. */
export function hadWork({ packages, problems }: TargetResult): boolean {
  return packages.length + problems.length > 0;
}
