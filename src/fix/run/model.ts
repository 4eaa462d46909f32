// What the gate finds, and the runs that find it. Paths are absolute.

import type { Change } from '../../base/lines.js';
import type { Context } from '../../config/context.js';
import type { Platform } from '../../go/platform.js';
import type { GoCommand } from '../../go/command.js';
import type { Place } from '../../base/log.js';
import type { Package } from '../plan/packages.js';
import type { Scope } from '../plan/scope.js';
import type { Sources } from './sources.js';

export type { Change };

/** An analyzer's replacement of a range of bytes. */
export interface Edit {
  file: string;
  start: number;
  end: number;
  text: string;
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

/** A package in which `go fix` refuses to work. */
export interface Conflict {
  /** From the workspace. */
  dir: string;
  analyzers: string[];
  /** Plain go commands that get past it. There are none when an analyzer overlaps itself. */
  command?: string;
}

/** The outcome for one module and target. */
export interface TargetResult {
  target: string;
  /** The packages that were to be checked. With none, the target was skipped. */
  packages: Package[];
  /** How to see the same locally. */
  commands: string[];
  findings: Finding[];
  rewrites: Rewrite[];
  conflicts: Conflict[];
  problems: Problem[];
}

/** What a run needs. */
export interface TargetPlan {
  cmd: GoCommand;
  target: Platform;
  flags: string[];
  scope: Scope;
  sources: Sources;
  context: Context;
}
