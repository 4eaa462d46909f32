// Downloading modules into the module cache. The go commands that run here get the token for
// private modules, so they must be commands that compile nothing. Every other go command runs
// without the token, and finds those modules in the cache.

import fs from 'node:fs';
import path from 'node:path';
import { isFile, readBytes } from '../base/files.js';
import type { Log } from '../base/log.js';
import type { Env } from '../base/process.js';
import { withScratchDir } from '../base/scratch.js';
import type { GoEnvironment } from './environment.js';
import { splitGoflags } from './flags.js';
import { runGo } from './goroot.js';
import { explainLoginFailure, withLogin } from './login.js';
import type { ModuleFile } from './modfile.js';
import { neutralEnv } from './neutral.js';
import { contentPath, overlayFlag } from './overlay.js';
import { type GoResult, withRetries } from './retry.js';
import { isVendored, withWorkCopy } from './worksum.js';

type Context = GoEnvironment & { log: Log };

/** `runGo` with retries and the login. `env` must come from `neutralEnv`, which drops -toolexec. */
export async function runDownload(
  { log, login }: Context,
  goroot: string,
  args: string[],
  cwd: string,
  env: Env,
): Promise<GoResult> {
  const all = login ? withLogin(env, login) : env;
  const result = await withRetries(log, () => runGo(goroot, args, cwd, all));
  return login ? { ...result, advice: explainLoginFailure(result.stderr, login) } : result;
}

/** Whether a module or a workspace is built from its vendor directory. */
export function usesVendor(file: ModuleFile, { settings }: Context): boolean {
  const { mod } = splitGoflags(settings.get('GOFLAGS'));
  if (!isFile(path.join(file.dir, 'vendor', 'modules.txt'))) return false;
  return file.kind === 'work' ? isVendored(file, mod) : mod === '' || mod === 'vendor';
}

/** Downloads what a module or a workspace needs, as the context's overlay shows it. */
export function downloadFor(file: ModuleFile, goroot: string, context: Context) {
  const { overlay, host } = context;
  const env = neutralEnv(context, host, ['modcacherw']);
  const args = ['mod', 'download'];
  if (overlay) args.push(overlayFlag(overlay.dir, Object.fromEntries(overlay.replace)));
  const run = (GOWORK: string, ...flags: string[]) =>
    runDownload(context, goroot, [...args, ...flags], file.dir, { ...env, GOWORK });
  if (file.kind === 'work') {
    return withWorkCopy(
      file,
      run,
      readBytes(contentPath(file.path, overlay), file.name).toString(),
    );
  }

  // `go mod download` updates a go.mod that is not tidy, and its go.sum, so it gets copies.
  return withScratchDir('gotoolchain-download-', async (temp) => {
    for (const name of ['go.mod', 'go.sum']) {
      const from = contentPath(path.join(file.dir, name), overlay);
      if (isFile(from)) fs.writeFileSync(path.join(temp, name), readBytes(from, from));
    }
    return await run('off', `-modfile=${path.join(temp, 'go.mod')}`);
  });
}
