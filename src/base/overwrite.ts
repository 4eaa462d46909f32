// Changing the user's files: all of them or none, and only if they are as we last saw them.

import fs from 'node:fs';
import { messageOf, UserError } from './error.js';
import { isFile, relative, stat } from './files.js';
import { deferSignals } from './scratch.js';

/**
 * A change to a file: `from` is the content that the file must have now, and `to` is its new
 * content. Undefined content means that there is no file. To create or delete a file, give
 * `overwriteAll` the writer `writeAtomically`.
 */
export interface FileEdit {
  file: string;
  from?: Buffer;
  to?: Buffer;
}

/** An edit that neither creates nor deletes the file. */
export type Overwrite = Required<FileEdit>;

/** A file's contents, if it is there. */
export function contentsOf(file: string): Buffer | undefined {
  return isFile(file) ? fs.readFileSync(file) : undefined;
}

/** Whether two results of `contentsOf` are equal: the same bytes, or both absent. */
export function sameContents(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

function fileError(file: string, root: string, why: string): UserError {
  return new UserError(`${relative(root, file)} ${why}`, { file });
}

/** Throws a `UserError` unless a file still holds these bytes. */
export function requireUnchanged(
  file: string,
  bytes: Buffer | undefined,
  root: string,
  why = 'changed while it was being checked',
): void {
  if (!sameContents(contentsOf(file), bytes)) throw fileError(file, root, `${why}. Run again.`);
}

/** Throws a `UserError` if a file has changed since it was read, or is read-only. */
export function requireUntouched(edits: FileEdit[], root: string, whyChanged?: string): void {
  for (const { file, from } of edits) {
    requireUnchanged(file, from, root, whyChanged);
    const mode = stat(file)?.mode ?? 0o222;
    if (!(mode & 0o222)) throw fileError(file, root, 'is read-only. Make it writable.');
  }
}

/**
 * Makes all the edits. If one fails, this undoes the earlier ones, and throws a `UserError` that
 * names the file by its path relative to `root`.
 */
export function overwriteAll(edits: FileEdit[], root: string, write = writeInPlace): void {
  const put = (file: string, bytes?: Buffer) => (bytes ? write(file, bytes) : fs.rmSync(file));
  requireUntouched(edits, root);
  deferSignals();
  for (const [i, { file, to }] of edits.entries()) {
    try {
      put(file, to);
    } catch (error) {
      for (const done of edits.slice(0, i + 1)) {
        if (!sameContents(contentsOf(done.file), done.from)) put(done.file, done.from);
      }
      throw fileError(file, root, `cannot be written: ${messageOf(error)}`);
    }
  }
}

/**
 * Overwrites an existing file. As with `go fix`, the file keeps its owner, mode and links. The file
 * is truncated after the write and not before, so that on a full disk there is still room to
 * restore the old text.
 */
function writeInPlace(file: string, bytes: Buffer): void {
  const fd = fs.openSync(file, 'r+');
  try {
    fs.writeFileSync(fd, bytes);
    fs.ftruncateSync(fd, bytes.length);
  } finally {
    fs.closeSync(fd);
  }
}
