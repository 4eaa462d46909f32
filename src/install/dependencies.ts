// download-modules: filling the module cache.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { noteOf, UserError } from '../base/error.js';
import { isFile, readBytes } from '../base/files.js';
import { withScratchDir } from '../base/scratch.js';
import { allInParallel } from '../base/settle.js';
import { since } from '../base/words.js';
import { optionName } from '../config/names.js';
import { splitGoflags } from '../go/flags.js';
import { runGo } from '../go/goroot.js';
import type { ModuleFile } from '../go/modfile.js';
import { findModules } from '../go/modules.js';
import { neutralEnv } from '../go/neutral.js';
import { explainFailure, withRetries } from '../go/retry.js';
import { isVendored, withWorkCopy } from '../go/worksum.js';
import { builds } from '../select/decide.js';
import { moduleToolchain } from '../select/lines.js';
import type { GoSetup } from './setup.js';

/** Downloads what the modules at or below the working directory need. */
export async function downloadModules(setup: GoSetup): Promise<void> {
  const { context } = setup;
  const { log, settings } = context;
  const option = optionName(context, 'download-modules');
  const { modules, broken } = findModules(context);
  for (const { error } of broken) {
    log.note({ ...noteOf(error, 'warning'), message: `${option} skips ${error.message}` });
  }
  if (modules.length + broken.length === 0) {
    const message = `${option} found no go.mod. Check the working directory, and that the repository is checked out first.`;
    log.note({ level: 'warning', message });
  }

  const { mod } = splitGoflags(settings.get('GOFLAGS'));
  // One command serves all the members of a workspace.
  const files = modules.map(({ file, work }) => work ?? file);
  await allInParallel(groupBy(files, (file) => file.path).values(), async ([file]) => {
    if (usesVendor(file, mod)) {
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

/** Whether a module or a workspace is built from its vendor directory, given the flag -mod. */
function usesVendor(file: ModuleFile, mod: string): boolean {
  if (!isFile(path.join(file.dir, 'vendor', 'modules.txt'))) return false;
  return file.kind === 'work' ? isVendored(file, mod) : mod === '' || mod === 'vendor';
}

async function download(file: ModuleFile, { context, installer, go, pathOnly }: GoSetup) {
  const { goroot } = builds(go.toolchain.version, file)
    ? go
    : await installer.install({ toolchain: moduleToolchain(file).toolchain, pathOnly });
  const env = neutralEnv(context, installer.platform, ['modcacherw']);
  const run = (GOWORK: string, ...flags: string[]) =>
    withRetries(context.log, () =>
      runGo(goroot, ['mod', 'download', ...flags], file.dir, { ...env, GOWORK }),
    );
  if (file.kind === 'work') return withWorkCopy(file, run);

  // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
  return withScratchDir('gotoolchain-download-', async (temp) => {
    for (const name of ['go.mod', 'go.sum']) {
      const from = path.join(file.dir, name);
      if (isFile(from)) fs.writeFileSync(path.join(temp, name), readBytes(from, from));
    }
    return await run('off', `-modfile=${path.join(temp, 'go.mod')}`);
  });
}
