// Comparing a run's findings with the baseline.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Finding } from '../run/model.js';
import { type Allowance, keyOf } from './baseline.js';

/** A count in the baseline, and what the run found instead. */
export type Move = Allowance & { now: number };

/** How the findings of a run compare with a baseline. */
export interface BaselineResult {
  /** Where a count rose, all of its findings: nothing tells the new one from the old. */
  excess: Finding[];
  rose: Move[];
  fell: Move[];
  /** The run found fewer, but a target that it did not check may have the others. */
  kept: Move[];
  /** The baseline that tolerates today's findings, and those that the run could not have seen. */
  current: Allowance[];
}

/** What a run could see of a file. */
export type Sight =
  | 'removed'
  | {
      /** The targets that checked the file with the analyzer; none if it was not looked at. */
      targets: string[];
      /** Whether every file of its package was checked. */
      wholePackage: boolean;
    };

/** What the first release called findings in a package whose //line directives it could not follow. */
export const UNNAMED = 'fix';

/** Compares. `root` is the repository's. */
export function compareWithBaseline(
  findings: Finding[],
  baseline: Allowance[],
  root: string,
  sightOf: (file: string, analyzer: string) => Sight,
): BaselineResult {
  const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry]));
  const placeOf = (finding: Finding) => {
    const file = relative(root, finding.file);
    const analyzer = allowed.has(keyOf({ file, analyzer: UNNAMED })) ? UNNAMED : finding.analyzer;
    return { file, analyzer };
  };
  const groups = groupBy(findings, (finding) => keyOf(placeOf(finding)));
  for (const [key, [first]] of groups) {
    if (!allowed.has(key)) allowed.set(key, { ...placeOf(first), count: 0, seenBy: [] });
  }

  const result: BaselineResult = { excess: [], rose: [], fell: [], kept: [], current: [] };
  for (const [key, entry] of allowed) {
    const found = groups.get(key) ?? [];
    const move = { ...entry, now: found.length };
    const sight = sightOf(path.join(root, entry.file), entry.analyzer);
    const seesAll = entry.count === 0 || seesAllOf(entry, move.now, sight);
    if (move.now > entry.count) result.rose.push(move);
    else if (move.now < entry.count && seesAll) result.fell.push(move);
    else if (move.now < entry.count && sight !== 'removed' && sight.targets.length > 0) {
      result.kept.push(move);
    }

    const count = seesAll ? move.now : Math.max(move.now, entry.count);
    const seenBy = seesAll ? witnesses(found) : together(entry.seenBy, found);
    if (count > 0) result.current.push({ ...entry, count, seenBy });
  }
  const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
  result.excess = findings.filter((finding) => risen.has(finding));
  return result;
}

/** Whether a run would have seen every finding that an entry counts. */
function seesAllOf({ count, seenBy }: Allowance, now: number, sight: Sight): boolean {
  if (sight === 'removed') return true;
  const { targets, wholePackage } = sight;
  if (seenBy.length === 0) return targets.length > 0 && (wholePackage || now >= count);
  return seenBy.some((item) => item.split(' ').every((target) => targets.includes(target)));
}

/** The targets that report all of these findings, or if none does, all that report any. */
function witnesses(findings: Finding[]): string[] {
  const all = unique(findings.flatMap(({ targets }) => targets)).sort();
  const alone = all.filter((target) => findings.every(({ targets }) => targets.includes(target)));
  return alone.length > 0 ? alone : [all.join(' ')];
}

/** Another target's findings may be other ones, so from now on it takes both to lower the count. */
function together(seenBy: string[], found: Finding[]): string[] {
  const [also] = found.length > 0 ? witnesses(found) : [];
  if (!also) return seenBy;
  return unique(seenBy.map((item) => unique(`${item} ${also}`.split(' ')).sort().join(' ')));
}
