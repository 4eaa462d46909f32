// What an archive may hold. A toolchain is about a sixth of each limit.

import path from 'node:path';
import { quote } from '../../base/words.js';
import { pastLimit, VerificationError } from '../failure.js';

/** The go command's limit for a module. */
const MAX_ARCHIVE_BYTES = 500 << 20;
const MAX_UNPACKED_BYTES = 1536 << 20;
const MAX_FILES = 100_000;
/** This also bounds what has to be held in memory. */
const MAX_FILE_BYTES = 128 << 20;

/** Refuses an archive of this many bytes, if that is too many. */
export function checkArchiveSize(bytes: number): void {
  if (bytes > MAX_ARCHIVE_BYTES) throw pastLimit('500 MiB');
}

/** Refuses a file of this many bytes, if that is too many. */
export function checkFileSize(bytes: number): void {
  if (bytes > MAX_FILE_BYTES) throw pastLimit('128 MiB for one file');
}

/** Lets one archive's entries in. */
export interface Admission {
  /** Returns where an entry goes. Names that could leave the directory on any system are refused. */
  admit(name: string, size: number): string;
  checkUnpacked(bytes: number): void;
}

/** Admits entries whose names start with `prefix` into `dir`. */
export function admitInto(dir: string, prefix: string): Admission {
  let [files, unpacked] = [0, 0];
  const checkUnpacked = (bytes: number) => {
    if (bytes > MAX_UNPACKED_BYTES) throw pastLimit('1.5 GiB unpacked');
  };
  return {
    checkUnpacked,
    admit(name, size) {
      const rest = name.slice(prefix.length);
      const elements = rest.replace(/\/$/, '').split('/');
      const unsafe = (element: string) => /^[. ]*$|[\\:\p{Cc}]/u.test(element);
      if (!name.startsWith(prefix) || (rest !== '' && elements.some(unsafe))) {
        throw new VerificationError(`the archive's entry ${quote(name)} lies outside ${prefix}`);
      }
      if (++files > MAX_FILES) throw pastLimit('100,000 files');
      checkFileSize(size);
      checkUnpacked((unpacked += size));
      return path.join(dir, rest);
    },
  };
}
