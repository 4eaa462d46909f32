// The steps that follow the toolchain's install. The code of each is loaded only if it is needed.

import type { Options } from '../config/options.js';
import type { GoSetup } from './setup.js';
import type { ToolsCache } from './tools/tools.js';

/** Downloads the modules and installs the tools, if the options ask for them. */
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
