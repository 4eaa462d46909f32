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
  /** The compiler's message, if that is the reason. */
  error: string;
}

/** What a check makes of some findings. One that is kept may have other edits than before. */
export interface Screened {
  kept: Finding[];
  withheld: Withheld[];
  notes: Note[];
}

/** Withholds a finding on the Go team's word. */
export function withheldUpstream(finding: Finding, reason: 'corrected' | 'withdrawn'): Withheld {
  return { finding, reason, target: finding.targets[0] ?? '', error: '' };
}
