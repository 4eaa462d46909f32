import type { UserError } from '../../base/error.js';
import type { Place } from '../../base/log.js';

/** A reason why some code could not be checked, or why its fixes were not applied or committed. */
export interface Problem extends Place {
  message: string;
  targets: string[];
  /** The go command's own words, where the message has them. */
  cause?: string;
  /** What failed, if it was not the check. */
  step?: 'apply' | 'commit';
}

/** Turns an error that does not depend on the target into a problem. */
export function problemOf({ message, place }: UserError): Problem {
  return { message, ...place, targets: [] };
}
