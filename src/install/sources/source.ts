// What a source of toolchains has to provide. moduleproxy.ts and site.ts are the two sources.

import type { Toolchain } from '../../go/version.js';
import type { Log } from '../../base/log.js';

/** The size limit for a list of releases. Go's own is about 2 MiB. */
export const MAX_LIST_BYTES = 16 << 20;

/** A toolchain to fetch, and the directories to use for it. */
export interface FetchRequest {
  toolchain: Toolchain;
  /** The version as the user gave it, for a mirror without a listing. */
  spelling?: string;
  /** Where to unpack. */
  dir: string;
  /** Where to leave the archive and its proof, for the Actions cache. */
  keepDir?: string;
  /** An earlier job's `keepDir`, to use in place of a download. Its files are verified again. */
  saved?: string;
  log: Log;
}

/** Where an unpacked toolchain came from. */
export interface FetchResult {
  from: string;
  bytes: number;
  /** How it was verified. Absent only where the go command would not verify it either. */
  verified?: string;
}

/** A place that publishes toolchains. After an `Unavailable`, the next source is tried. */
export interface Source {
  releases(): Promise<Toolchain[]>;
  fetch(wanted: FetchRequest): Promise<FetchResult>;
  /** The names of the files that the source writes to `keepDir`, and needs to find in `saved`. */
  files: string[];
}
