import type { Context } from '../../config/context.js';
import type { FixOptions } from '../../config/options.js';
import type { FindChanges } from '../../git/changes.js';
import type { Installer } from '../../install/installer.js';
import type { Selection } from '../../select/select.js';

/** The gate's options, and what it needs to get a Go. */
export interface FixConfig {
  options: FixOptions;
  context: Context;
  installer: Installer;
  /** The job's toolchain, which matters where a setting chose the go on PATH. */
  selection?: Selection;
}

/** One run of the gate. */
export interface GateConfig extends FixConfig {
  /** For fix-only-new and `fix-packages: changed`. */
  findChanges: FindChanges;
  /** The --base that gives the same changes; empty for the default. */
  base: string;
  /** If a hook is given file names, only their packages are checked. */
  files?: string[];
}
