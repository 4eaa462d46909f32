// Comparing a run's findings with the baseline.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Finding } from '../run/model.js';
import { type BaselineEntry, entryKey } from './baseline.js';

/** An entry of the baseline, with the new number of its findings in `now`. */
export type CountChange = BaselineEntry & { now: number };

/** How the findings of a run compare with a baseline. */
export interface BaselineResult {
  /**
   * All findings of each count that rose, since nothing tells the new finding from the old ones.
   */
  excess: Finding[];
  rose: CountChange[];
  fell: CountChange[];
  /** Counts for which the run found fewer, but a target that it did not check may have the rest. */
  mayHaveFallen: CountChange[];
  /** The new baseline: the current findings, and the old counts that this run could not verify. */
  updated: BaselineEntry[];
}

/** How much of a file a run has checked. */
export type FileCoverage =
  | 'removed'
  | {
      /** The targets that checked the file with the analyzer. Empty if the file was not checked. */
      targets: string[];
      /** Whether every file of its package was checked. */
      wholePackage: boolean;
    };

/**
 * The analyzer name that the first release of this action wrote in a baseline, for findings in a
 * package whose //line directives it could not follow. Such an entry covers every analyzer.
 */
export const UNKNOWN_ANALYZER = 'fix';

/** A baseline, and what it takes to compare a run with it. */
export interface BaselineRule {
  entries: BaselineEntry[];
  /** The root of the repository. */
  root: string;
  coverageOf: (file: string, analyzer: string) => FileCoverage;
}

/** The counts that are higher in the baseline `after` than in `before`. */
export function raisedCounts(before: BaselineEntry[], after: BaselineEntry[]): CountChange[] {
  const counts = new Map(before.map((entry) => [entryKey(entry), entry.count]));
  return after
    .map((entry) => ({ ...entry, count: counts.get(entryKey(entry)) ?? 0, now: entry.count }))
    .filter(({ count, now }) => now > count);
}

/** Compares a run's findings with a baseline. */
export function compareWithBaseline(
  findings: Finding[],
  { entries, root, coverageOf }: BaselineRule,
): BaselineResult {
  const allowed = new Map(entries.map((entry) => [entryKey(entry), entry]));
  const placeOf = (finding: Finding) => {
    const file = relative(root, finding.file);
    const analyzer = allowed.has(entryKey({ file, analyzer: UNKNOWN_ANALYZER }))
      ? UNKNOWN_ANALYZER
      : finding.analyzer;
    return { file, analyzer };
  };
  const groups = groupBy(findings, (finding) => entryKey(placeOf(finding)));
  for (const [key, [first]] of groups) {
    if (!allowed.has(key)) allowed.set(key, { ...placeOf(first), count: 0, seenBy: [] });
  }

  const result: BaselineResult = { excess: [], rose: [], fell: [], mayHaveFallen: [], updated: [] };
  for (const [key, entry] of allowed) {
    const found = groups.get(key) ?? [];
    const change = { ...entry, now: found.length };
    const coverage = coverageOf(path.join(root, entry.file), entry.analyzer);
    const seesAll = entry.count === 0 || seesAllOf(entry, change.now, coverage);
    if (change.now > entry.count) result.rose.push(change);
    else if (change.now < entry.count && seesAll) result.fell.push(change);
    else if (change.now < entry.count && coverage !== 'removed' && coverage.targets.length > 0) {
      result.mayHaveFallen.push(change);
    }

    const count = seesAll ? change.now : Math.max(change.now, entry.count);
    const seenBy = seesAll ? reportingTargets(found) : addRequiredTargets(entry.seenBy, found);
    if (count > 0) result.updated.push({ ...entry, count, seenBy });
  }
  const risen = new Set(result.rose.flatMap((entry) => groups.get(entryKey(entry)) ?? []));
  result.excess = findings.filter((finding) => risen.has(finding));
  return result;
}

/** Whether a run would have seen every finding that an entry counts. */
function seesAllOf({ count, seenBy }: BaselineEntry, now: number, coverage: FileCoverage): boolean {
  if (coverage === 'removed') return true;
  const { targets, wholePackage } = coverage;
  if (seenBy.length === 0) return targets.length > 0 && (wholePackage || now >= count);
  return seenBy.some((item) => item.split(' ').every((target) => targets.includes(target)));
}

/**
 * The `seenBy` for these findings: each target that reports all of them. If no single target does,
 * it is one item that needs every reporting target, such as "linux/amd64 windows/amd64".
 */
function reportingTargets(findings: Finding[]): string[] {
  const all = unique(findings.flatMap(({ targets }) => targets)).sort();
  const alone = all.filter((target) => findings.every(({ targets }) => targets.includes(target)));
  return alone.length > 0 ? alone : [all.join(' ')];
}

/**
 * The `seenBy` for an entry that this run could not verify, but has findings for. These may not be
 * the findings that the entry counts, so lowering the count now needs both the old targets and a
 * target of this run: "windows/amd64" becomes "linux/amd64 windows/amd64".
 */
function addRequiredTargets(seenBy: string[], found: Finding[]): string[] {
  const [also] = found.length > 0 ? reportingTargets(found) : [];
  if (!also) return seenBy;
  return unique(seenBy.map((item) => unique(`${item} ${also}`.split(' ')).sort().join(' ')));
}
