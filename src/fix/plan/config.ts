import type { Context } from '../../config/context.js';
import type { FixOptions } from '../../config/options.js';
import type { Installer } from '../../install/installer.js';
import type { Selection } from '../../select/select.js';

/** What the gate works with. */
export interface FixConfig {
  options: FixOptions;
  context: Context;
  installer: Installer;
  /** The job's toolchain, which matters where a setting chose the go on PATH. */
  selection?: Selection;
}
