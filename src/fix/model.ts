// What the gate finds. Paths are absolute.

import type { Place } from '../log.js';

/** An analyzer's replacement of a range of bytes. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
}

/** A replacement of whole lines. `start` and `end` count from 0, and `end` is not included. */
export interface Change {
  file: string;
  start: number;
  end: number;
  /** The lines that go and the lines that come, each with its line end. */
  removed: string[];
  added: string[];
}

/** One thing that `go fix` would change. */
export interface Finding {
  /** The same for every target that reports it. */
  key: string;
  file: string;
  line: number;
  endLine: number;
  analyzer: string;
  message: string;
  /** The fix as the analyzer gives it, before imports are tidied and the file is formatted. */
  edits: Edit[];
  /** The lines that change at this place, as `go fix` would leave them. */
  changes: Change[];
  /** The targets that want it. */
  targets: string[];
  /** Targets that build the file, but want it left alone or changed in another way. */
  objectors: string[];
}

/** Changes that have to be made together: their findings share a line or an import. */
export interface Fix {
  keys: string[];
  changes: Change[];
}

/** What one run of `go fix` would do to one file. */
export interface Rewrite {
  file: string;
  lines: string[];
  /** Exactly what `go fix` would change, formatting included. */
  whole: Change[];
  /** The same, less the formatting, in parts that can be applied alone. */
  fixes: Fix[];
}

/** A reason why some code could not be checked. */
export interface Problem extends Place {
  message: string;
  targets: string[];
}
