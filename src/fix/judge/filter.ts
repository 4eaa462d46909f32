// Which findings count: those beyond the baseline and, under fix-only-new, on changed lines.

import type { Changes } from '../../git/changes.js';
import type { Finding } from '../run/model.js';
import { type BaselineResult, type BaselineRule, compareWithBaseline } from './compare.js';

/** What decides. With neither, every finding counts. */
export interface Rules {
  baseline?: BaselineRule;
  onlyNew?: Pick<Changes, 'isNew' | 'isGuess'>;
}

/** Findings, sorted by whether they count. */
export interface Filtered {
  findings: Finding[];
  /** How many do not count, being within the baseline or on old lines. */
  tolerated: number;
  old: number;
  baseline?: BaselineResult;
}

/**
 * Sorts findings. None that is `withheld` counts. A baseline leaves out fixes that do not compile,
 * but has those that upstream's word withholds, so it means the same with and without fix-unsafe.
 */
export function applyRules(
  all: Finding[],
  rules: Rules,
  withheld: { finding: Finding; reason: string }[] = [],
): Filtered {
  const reasons = new Map(withheld.map(({ finding, reason }) => [finding.key, reason]));
  const compiling = all.filter(({ key }) => reasons.get(key) !== 'compile');
  const baseline = rules.baseline && compareWithBaseline(compiling, rules.baseline);
  const offered = (findings: Finding[]) => findings.filter(({ key }) => !reasons.has(key));
  const excess = offered(baseline?.excess ?? all);
  const findings = excess.filter((f) => rules.onlyNew?.isNew(f.file, f.line, f.endLine) ?? true);
  const tolerated = offered(all).length - excess.length;
  return { findings, tolerated, old: excess.length - findings.length, baseline };
}
