import type { Context } from '../config/context.js';
import type { Go } from '../go/goroot.js';
import type { Installer } from './installer.js';

/** What is needed to download modules and install tools, once the job has its Go. */
export interface GoSetup {
  context: Context;
  installer: Installer;
  go: Go;
  /** Whether the toolchain setting, such as GOTOOLCHAIN=path, forbids downloading another Go. */
  pathOnly: boolean;
}
