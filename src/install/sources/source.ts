import type { Toolchain } from '../../go/version.js';
import type { Log } from '../../base/log.js';

/** The most that a list of releases may be. Go's own is about 2 MiB. */
export const MAX_LIST_BYTES = 16 << 20;

/** A toolchain to fetch, and the places that a source may use for it. */
export interface FetchRequest {
  toolchain: Toolchain;
  /** The version as the user gave it, for a mirror without a listing. */
  spelling?: string;
  /** Where to unpack. */
  dir: string;
  /** Where to leave the archive and its proof, for the Actions cache. */
  keepDir?: string;
  /** What an earlier job left in its `keep`, to use in place of a download. It is not trusted. */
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
  /** The files that it leaves in `keep`, and needs in `saved`. */
  files: string[];
}
