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
  /** The root of the repository: what paths in patches, annotations and baselines are relative to. */
  repository: string;
  /** Where a person would run the commands that messages give. */
  cwd: string;
  host: Platform;
  /** The environment, fit to hand to a child process. */
  env: Env;
  settings: Settings;
  /** For private modules. Only `runDownload` passes it on. */
  login?: Login;
  /** Under --staged, what the index has in place of the working tree's files. */
  overlay?: Overlay;
  /** What lies below a directory. Each is walked once, when it is first asked for. */
  tree: (root: string) => Tree;
}
