import type { Context } from '../config/context.js';
import type { Go } from '../go/goroot.js';
import type { Installer } from './installer.js';

/** What modules and tools are installed with, once the job has its Go. */
export interface GoSetup {
  context: Context;
  installer: Installer;
  go: Go;
  /** Whether the setting forbids the download of another toolchain. */
  pathOnly: boolean;
}
