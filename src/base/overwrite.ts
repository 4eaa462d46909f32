// Changing the user's source files: all of them or none, and only if they are as we last saw them.

import fs from 'node:fs';
import { messageOf, UserError } from './error.js';
import { isFile, relative } from './files.js';
import { deferSignals } from './scratch.js';

/** What a file must hold now, and what it is to hold. */
export interface Overwrite {
  file: string;
  from: Buffer;
  to: Buffer;
}

/** Throws a `UserError` unless a file still holds these bytes. */
export function requireUnchanged(file: string, bytes: Buffer, root: string): void {
  if (isFile(file) && fs.readFileSync(file).equals(bytes)) return;
  const message = `${relative(root, file)} changed while it was being checked. Run again.`;
  throw new UserError(message, { file });
}

/** Writes the files, or throws a `UserError` that names the one at fault by its path from `root`. */
export function overwriteAll(all: Overwrite[], root: string): void {
  const fail = (file: string, why: string) =>
    new UserError(`${relative(root, file)} ${why}`, { file });
  for (const { file, from } of all) {
    requireUnchanged(file, from, root);
    if (!(fs.statSync(file).mode & 0o222)) throw fail(file, 'is read-only. Make it writable.');
  }

  deferSignals();
  const opened: Overwrite[] = [];
  for (const one of all) {
    try {
      writeInPlace(one.file, one.to, () => opened.push(one));
    } catch (error) {
      for (const { file, from } of opened) writeInPlace(file, from);
      throw fail(one.file, `cannot be written: ${messageOf(error)}`);
    }
  }
}

/**
 * As `go fix` does, this keeps the file's owner, mode and links. It shortens the file last, so that
 * on a full disk there is still room for the old text.
 */
function writeInPlace(file: string, bytes: Buffer, onOpen?: () => void): void {
  const fd = fs.openSync(file, 'r+');
  try {
    onOpen?.();
    fs.writeFileSync(fd, bytes);
    fs.ftruncateSync(fd, bytes.length);
  } finally {
    fs.closeSync(fd);
  }
}
