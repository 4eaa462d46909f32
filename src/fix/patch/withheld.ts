import type { Note } from '../../base/log.js';
import type { Finding } from '../run/model.js';

/** A finding that does not count, since its fix should not be applied. */
export interface Withheld {
  finding: Finding;
  /**
   * - `compile`: the fix does not compile.
   * - `corrected`: the Go team has corrected its analyzer, which no longer makes this fix.
   * - `withdrawn`: the Go team has taken its analyzer out of `go fix`.
   */
  reason: 'compile' | 'corrected' | 'withdrawn';
  /** The target that showed this. */
  target: string;
  /** The type checker's or the compiler's message, if that is the reason. */
  error: string;
}

/** Findings on their way through the checks. One that is kept may have other edits than before. */
export interface CheckedFixes {
  kept: Finding[];
  withheld: Withheld[];
  /** Fixes that formatting takes back, so that `go fix` changes nothing. */
  noOps: Finding[];
  notes: Note[];
}

/** Withholds the findings that pass a test, on the Go team's word. */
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
