import { UserError } from '../base/error.js';
import { quote } from '../base/words.js';

/** What arrived is not what was published. Unlike an unavailable source, this ends the step. */
export class VerificationError extends UserError {}

/** The error for an archive that is too large. */
export function limitError(limit: string): VerificationError {
  return new VerificationError(`the archive is past the limit of ${limit}`);
}

/** Errors in writing a file that are caused by the archive, not by this machine. */
const ARCHIVE_FAULTS = /^(|Z_.*|ERR_BUFFER_TOO_LARGE|EEXIST|EISDIR|ENOTDIR|ENAMETOOLONG)$/;

/** The error for an entry that could not be written. */
export function writeFailure(name: string, cause: { code?: string; message: string }): Error {
  const { code = '', message } = cause;
  if (!ARCHIVE_FAULTS.test(code)) return Object.assign(new Error(message), { code });
  const why = code === 'EEXIST' ? 'its name is used twice' : message;
  return new VerificationError(`the archive's entry ${quote(name)} is damaged: ${why}`);
}
