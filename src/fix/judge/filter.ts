// The third stage of the gate, which decides which findings count. It starts no program.
//
//   merge.ts      joins the findings of all targets
//   ignore.ts     reads the comments, such as //nolint, that turn findings off
//   filter.ts     keeps the findings beyond the baseline and, under fix-only-new, on changed lines
//   compare.ts    compares findings with the baseline, with baseline.ts and coverage.ts
//   unchecked.ts  lists the files that were not checked, with advice from remedy.ts

import type { Changes } from '../../git/changes.js';
import type { Finding } from '../run/model.js';
import { entryKey } from './baseline.js';
import { type BaselineResult, type BaselineRule, compareWithBaseline } from './compare.js';

/** The rules that can excuse a finding. With neither of them, every finding counts. */
export interface Rules {
  baseline?: BaselineRule;
  onlyNew?: Pick<Changes, 'isNew' | 'isGuess'>;
}

/** The findings that count, and how many others were excused. */
export interface FilterResult {
  findings: Finding[];
  /** How many findings the baseline tolerates. */
  tolerated: number;
  /** How many findings fix-only-new leaves out, since their lines did not change. */
  onOldLines: number;
  baseline?: BaselineResult;
}

/** The findings that the patch stage drops. A no-op is a fix that formatting takes back. */
export interface Dropped {
  withheld: { finding: Finding; reason: string }[];
  noOps: Finding[];
}

/**
 * Decides which findings count. A dropped finding never does.
 *
 * The comparison with the baseline leaves out no-ops and fixes that do not compile. It includes the
 * fixes that are withheld because the Go team has corrected or withdrawn their analyzer, so that a
 * baseline means the same with and without fix-unsafe.
 */
export function applyRules(
  all: Finding[],
  rules: Rules,
  { withheld, noOps }: Dropped = { withheld: [], noOps: [] },
): FilterResult {
  const without = (findings: Finding[], gone: Finding[]) => {
    const keys = new Set(gone.map(({ key }) => key));
    return findings.filter(({ key }) => !keys.has(key));
  };
  const broken = withheld.filter(({ reason }) => reason === 'compile').map((one) => one.finding);
  const real = without(all, noOps.concat(broken));
  const baseline = rules.baseline && compareWithBaseline(real, rules.baseline);
  const offered = (findings: Finding[]) =>
    without(
      findings,
      withheld.map(({ finding }) => finding),
    );
  const excess = offered(baseline?.excess ?? real);
  const findings = excess.filter((f) => rules.onlyNew?.isNew(f.file, f.line, f.endLine) ?? true);
  const tolerated = offered(real).length - excess.length;
  return { findings, tolerated, onOldLines: excess.length - findings.length, baseline };
}

/**
 * The findings on unchanged lines that have the same file and analyzer as a finding that counts.
 * They do not count themselves, but they help to raise that count above the baseline.
 */
export function oldFindingsInSameCounts({ findings, baseline }: FilterResult): Finding[] {
  const [keys, counts] = [new Set(findings.map(({ key }) => key)), new Set(findings.map(entryKey))];
  return (baseline?.excess ?? []).filter((one) => !keys.has(one.key) && counts.has(entryKey(one)));
}
