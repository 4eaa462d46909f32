import type { Note } from '../../base/log.js';
import type { Finding } from '../run/model.js';

/**
 * A finding that never fails the gate itself, since its fix should not be applied. Unless the reason
 * is `compile`, it still adds to its file's count in the baseline.
 */
export interface Withheld {
  finding: Finding;
  /**
   * - `compile`: the fix does not compile.
   * - `corrected`: the Go team has corrected its analyzer, which no longer makes this fix.
   * - `withdrawn`: the Go team has taken its analyzer out of `go fix`.
   */
  reason: 'compile' | 'corrected' | 'withdrawn';
  /** The target for which the fix failed to compile, or else one that reported the finding. */
  target: string;
  /** The type checker's or the compiler's message, if that is the reason. */
  error: string;
}

/** Findings, sorted by the checks in checks.ts. A kept finding may have been given a better fix. */
export interface CheckedFixes {
  kept: Finding[];
  withheld: Withheld[];
  /** Fixes that formatting takes back, so that `go fix` changes nothing. */
  noOps: Finding[];
  notes: Note[];
}

/** Moves the findings for which `test` is true from `kept` to `withheld`. */
export function withholdIf(
  { kept, withheld, ...rest }: CheckedFixes,
  reason: 'corrected' | 'withdrawn',
  test: (finding: Finding) => boolean,
): CheckedFixes {
  const gone = kept
    .filter(test)
    .map((finding) => ({ finding, reason, target: finding.targets[0] ?? '', error: '' }));
  return { ...rest, kept: kept.filter((one) => !test(one)), withheld: withheld.concat(gone) };
}
