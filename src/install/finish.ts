// What is installed once the job has its Go. A run loads only what it asks for.

import type { Options } from '../config/options.js';
import type { GoSetup } from './setup.js';
import type { ToolsCache } from './tools/tools.js';

/** Downloads the modules and installs the tools, as far as the options ask for that. */
export async function finishSetup(
  options: Options,
  setup: GoSetup,
  cache?: ToolsCache,
): Promise<void> {
  if (options.downloadModules) {
    const { downloadModules } = await import('./dependencies.js');
    await downloadModules(setup);
  }
  if (options.tools.length > 0) {
    const { installTools } = await import('./tools/tools.js');
    await installTools(options.tools, setup, cache);
  }
}
