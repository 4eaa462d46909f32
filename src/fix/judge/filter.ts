// Which findings count: those beyond the baseline and, under fix-only-new, on changed lines.

import type { Changes } from '../../git/changes.js';
import type { Finding } from '../run/model.js';
import { entryKey } from './baseline.js';
import { type BaselineResult, type BaselineRule, compareWithBaseline } from './compare.js';

/** What decides. With neither, every finding counts. */
export interface Rules {
  baseline?: BaselineRule;
  onlyNew?: Pick<Changes, 'isNew' | 'isGuess'>;
}

/** Findings, sorted by whether they count. */
export interface FilterResult {
  findings: Finding[];
  /** How many do not count, being within the baseline or on old lines. */
  tolerated: number;
  onOldLines: number;
  baseline?: BaselineResult;
}

/** What the patch stage takes away. */
export interface Dropped {
  withheld: { finding: Finding; reason: string }[];
  noOps: Finding[];
}

/**
 * Sorts findings. None that is dropped counts. A baseline leaves out fixes that do not compile, but
 * has those that upstream's word withholds, so it means the same with and without fix-unsafe.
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

/** The findings on old lines that help to raise a count above the baseline, for one on a new line. */
export function sharingCounts({ findings, baseline }: FilterResult): Finding[] {
  const [keys, counts] = [new Set(findings.map(({ key }) => key)), new Set(findings.map(entryKey))];
  return (baseline?.excess ?? []).filter((one) => !keys.has(one.key) && counts.has(entryKey(one)));
}
