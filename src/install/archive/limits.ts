// Limits on an archive's size and file names. A real toolchain is about a sixth of each size limit.

import path from 'node:path';
import { quote } from '../../base/words.js';
import { limitError, VerificationError } from '../failure.js';

/** The go command's limit for a module. */
const MAX_ARCHIVE_BYTES = 500 << 20;
const MAX_UNPACKED_BYTES = 1536 << 20;
const MAX_FILES = 100_000;
/** The limit for one file, which also bounds how much is held in memory. */
const MAX_FILE_BYTES = 128 << 20;

/** Throws if an archive is too large. */
export function checkArchiveSize(bytes: number): void {
  if (bytes > MAX_ARCHIVE_BYTES) throw limitError('500 MiB');
}

/** Throws if a file in an archive is too large. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw limitError('128 MiB for one file');
}

/** Checks the entries of one archive, and keeps count of them. */
export interface EntryChecker {
  /** Checks an entry, and returns the path to write it to. */
  pathFor(name: string, size: number): string;
  /**
   * Whether an entry has a safe name outside the prefix, such as "tmp/x" for the prefix "go/". The
   * caller skips such an entry, but it still counts toward the limits.
   */
  isOutsidePrefix(name: string, size: number): boolean;
  checkUnpacked(bytes: number): void;
}

/** Whether a name could lead out of its directory on any system, as "..", "C:" and "a\\b" could. */
function isUnsafe(name: string): boolean {
  const elements = name.replace(/\/$/, '').split('/');
  return elements.some((element) => /^[. ]*$|[\\:\p{Cc}]/u.test(element));
}

/** A checker for an archive whose entries under `prefix` go into `dir`. */
export function entryChecker(dir: string, prefix: string): EntryChecker {
  let [files, unpacked] = [0, 0];
  const checkUnpacked = (bytes: number) => {
    if (bytes > MAX_UNPACKED_BYTES) throw limitError('1.5 GiB unpacked');
  };
  const count = (size: number) => {
    if (++files > MAX_FILES) throw limitError('100,000 files');
    checkFileSize(size);
    checkUnpacked((unpacked += size));
  };
  return {
    checkUnpacked,
    isOutsidePrefix(name, size) {
      if (name.startsWith(prefix) || isUnsafe(name)) return false;
      count(size);
      return true;
    },
    pathFor(name, size) {
      const rest = name.slice(prefix.length);
      if (!name.startsWith(prefix) || (rest !== '' && isUnsafe(rest))) {
        throw new VerificationError(`the archive's entry ${quote(name)} lies outside ${prefix}`);
      }
      count(size);
      return path.join(dir, rest);
    },
  };
}
