import type { Env } from '../base/process.js';
import type { Login } from './login.js';
import type { Overlay } from './overlay.js';
import type { Platform } from './platform.js';
import type { Settings } from './settings.js';
import type { Tree } from './tree.js';

/** Where the go command runs, and with which settings. Paths are absolute, with links resolved. */
export interface GoEnvironment {
  /** What paths in inputs, outputs and messages are relative to. */
  workspace: string;
  /** The working directory. */
  dir: string;
  /** The root of the repository. Paths in patches, annotations and baselines are relative to it. */
  repository: string;
  /** The directory from which the user would run a command that a message suggests. */
  cwd: string;
  host: Platform;
  /** The environment for child processes, which `childEnv` has already cleared of secrets. */
  env: Env;
  settings: Settings;
  /** The token for private modules. Only `runDownload` passes it to a go command. */
  login?: Login;
  /**
   * Content to use in place of some files of the working tree, such as the index's under --staged.
   */
  overlay?: Overlay;
  /** Lists the module files and Go files below a directory. Each directory is walked only once. */
  tree: (root: string) => Tree;
}
