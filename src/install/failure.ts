// The errors for a download that is damaged or cannot be verified.

import { UserError } from '../base/error.js';
import { quote } from '../base/words.js';

/** A download is not what was published. Unlike with `Unavailable`, no other source is tried. */
export class VerificationError extends UserError {}

/** The error for an archive that is too large. */
export function limitError(limit: string): VerificationError {
  return new VerificationError(`the archive is past the limit of ${limit}`);
}

/** Errors in writing a file that are caused by the archive, not by this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;

/**
 * The error for an archive's file that could not be written. It is a `VerificationError` only if
 * the archive is at fault, and not, for example, if the disk is full.
 */
export function writeFailure(name: string, cause: { code?: string; message: string }): Error {
  const { code = '', message } = cause;
  if (!ARCHIVE_FAULTS.test(code)) return Object.assign(new Error(message), { code });
  const why = code === 'EEXIST' ? 'its name is used twice' : message;
  return new VerificationError(`the archive's entry ${quote(name)} is damaged: ${why}`);
}
