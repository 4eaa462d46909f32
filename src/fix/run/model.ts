// What the gate finds, and the runs that find it. Paths are absolute.

import type { Change } from '../../base/lines.js';
import type { Listing, Package } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import type { Problem } from '../plan/problem.js';

/** An analyzer's replacement of a range of bytes. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** One thing that `go fix` would change. */
export interface Finding {
  /** The same for every target that reports it. */
  key: string;
  file: string;
  /** These count from 1. Columns are in UTF-16 units, and `endColumn` is just past the end. */
  line: number;
  endLine: number;
  column: number;
  endColumn: number;
  analyzer: string;
  message: string;
  /** The fix as the analyzer gives it, before imports are tidied and the file is formatted. */
  edits: Edit[];
  /** Other fixes for the same finding, from other targets. */
  alternatives: Edit[][];
  /** The lines that change at this place, as `go fix` would leave them. */
  changes: Change[];
  /** The targets that report it. */
  targets: string[];
  /** The targets that build the file and do not report it. */
  objectors: string[];
}

/** The outcome for one module and target. */
export interface TargetResult {
  plan: ModulePlan;
  target: string;
  listing: Listing;
  /** The packages that were to be checked. With none, the target was skipped. */
  packages: Package[];
  findings: Finding[];
  problems: Problem[];
}

/** The files that a run checked. After a problem, none can be relied on. */
export function checkedBy({ plan, packages, problems }: TargetResult): string[] {
  if (problems.length > 0) return [];
  return packages.flatMap(({ files }) => files).filter((file) => plan.files.has(file));
}

/** Whether a run had anything to work on. */
export function hadWork({ packages, problems }: TargetResult): boolean {
  return packages.length + problems.length > 0;
}
