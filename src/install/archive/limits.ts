// What an archive may hold. A toolchain is about a sixth of each limit.

import path from 'node:path';
import { quote } from '../../base/words.js';
import { limitError, VerificationError } from '../failure.js';

/** The go command's limit for a module. */
const MAX_ARCHIVE_BYTES = 500 << 20;
const MAX_UNPACKED_BYTES = 1536 << 20;
const MAX_FILES = 100_000;
/** This also bounds what has to be held in memory. */
const MAX_FILE_BYTES = 128 << 20;

/** Refuses an archive of this many bytes, if that is too many. */
export function checkArchiveSize(bytes: number): void {
  if (bytes > MAX_ARCHIVE_BYTES) throw limitError('500 MiB');
}

/** Refuses a file of this many bytes, if that is too many. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw limitError('128 MiB for one file');
}

/** Checks the entries of one archive, and keeps count of them. */
export interface EntryChecker {
  /** Checks an entry, and returns the path to write it to. */
  pathFor(name: string, size: number): string;
  /** Whether an entry lies beside the prefix, as "tmp/x" does beside "go/". It is checked too. */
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
