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
  /** The job's toolchain. The gate uses it only if GOTOOLCHAIN chose the go on PATH. */
  selection?: Selection;
}

/** The configuration of one run of the gate. */
export interface GateConfig extends FixConfig {
  /** Looks up what changed, for fix-only-new, `fix-packages: changed` and the baseline. */
  findChanges: FindChanges;
  /**
   * The --base that gives the same changes, for the commands that we print. Empty for the default
   * base, or before the first commit. A raised baseline is noticed only if this is set.
   */
  base: string;
  /** The file names that a hook was given, if any. Only their packages are checked. */
  files?: string[];
}
