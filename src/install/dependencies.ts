// The input `download-modules`: fills the module cache with the project's dependencies.

import { groupBy } from '../base/collections.js';
import { noteOf, UserError } from '../base/error.js';
import { allInParallel } from '../base/settle.js';
import { since } from '../base/words.js';
import { optionName } from '../config/names.js';
import { downloadFor, usesVendor } from '../go/download.js';
import type { ModuleFile } from '../go/modfile.js';
import { findModules } from '../go/modules.js';
import { explainFailure } from '../go/retry.js';
import { builds } from '../select/decide.js';
import { moduleToolchain } from '../select/lines.js';
import type { GoSetup } from './setup.js';

/** Downloads what the modules at or below the working directory need. */
export async function downloadModules(setup: GoSetup): Promise<void> {
  const { context } = setup;
  const { log } = context;
  const option = context.login
    ? 'download-modules, which modules-token turns on,'
    : optionName(context, 'download-modules');
  const { modules, broken } = findModules(context);
  for (const { error } of broken) {
    log.note({ ...noteOf(error, 'warning'), message: `${option} skips ${error.message}` });
  }
  if (modules.length + broken.length === 0) {
    const message = `${option} found no go.mod. Check the working directory, and that the repository is checked out first.`;
    log.note({ level: 'warning', message });
  }

  // One command serves all the members of a workspace.
  const files = modules.map(({ file, work }) => work ?? file);
  await allInParallel(groupBy(files, (file) => file.path).values(), async ([file]) => {
    if (usesVendor(file, context)) {
      return log.info(`Nothing to download for ${file.name}, which is vendored`);
    }
    const start = performance.now();
    const result = await download(file, setup);
    if (result.status !== 0) {
      throw new UserError(`${option} failed for ${file.name}:\n${explainFailure(result)}`);
    }
    log.info(`Downloaded the dependencies of ${file.name} (${since(start)})`);
  });
}

async function download(file: ModuleFile, { context, installer, go, pathOnly }: GoSetup) {
  const { goroot } = builds(go.toolchain.version, file)
    ? go
    : await installer.install({ toolchain: moduleToolchain(file).toolchain, pathOnly });
  return downloadFor(file, goroot, context);
}
