// Errors, and how they are shown to the user.

import type { Note, Place } from './log.js';

/** A failure that the user can fix. Its message says what, where and how; it needs no stack. */
export class UserError extends Error {
  constructor(
    message: string,
    readonly place: Place = {},
  ) {
    super(message);
  }
}

/** The code of a system error, such as ENOENT. */
export function codeOf(error: unknown): string {
  const code = (error as { code?: unknown } | null | undefined)?.code;
  return typeof code === 'string' ? code : '';
}

const REMEDIES: Record<string, string> = {
  ENOSPC: 'The disk is full: free some space and run again.',
  EDQUOT: 'The disk quota is used up: free some space and run again.',
  EACCES: 'Give this user access to that path.',
  EPERM: 'Give this user access to that path.',
  EROFS: 'That path must be on a writable volume.',
};

/** One message for anything thrown, with the remedy where it is a well-known system error. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  const remedy = REMEDIES[codeOf(error)];
  return remedy ? `${message}. ${remedy}` : message;
}

/** Turns anything thrown into a note. Only a bug in this program keeps its stack. */
export function noteOf(error: unknown, level: Note['level'] = 'error'): Note {
  if (error instanceof UserError) return { level, message: error.message, ...error.place };
  if (codeOf(error) || !(error instanceof Error)) return { level, message: messageOf(error) };
  return { level, message: `Internal error; please report it.\n${error.stack ?? error.message}` };
}

/**
 * Returns the result of `read`. If `read` throws a `UserError`, as it does for a malformed go.mod,
 * this passes the error to `onFault` and returns an empty list.
 */
export function emptyOnUserError<T>(read: () => T[], onFault?: (error: UserError) => void): T[] {
  try {
    return read();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    onFault?.(error);
    return [];
  }
}
