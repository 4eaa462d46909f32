import { messageOf } from '../base/error.js';
import { VerificationError } from '../install/failure.js';

/** A part of the report, or why it could not be worked out. */
export type Part<T> = T | { unknown: string };

/** Whether a part was worked out. */
export function isKnown<T extends object>(part: Part<T>): part is T {
  return !('unknown' in part);
}

/**
 * Computes a part. An error becomes `unknown`, so that the rest of the report is still made. Only a
 * download that fails verification still throws.
 */
export async function attempt<T>(compute: () => Promise<T>): Promise<Part<T>> {
  try {
    return await compute();
  } catch (error) {
    if (error instanceof VerificationError) throw error;
    return { unknown: messageOf(error) };
  }
}
