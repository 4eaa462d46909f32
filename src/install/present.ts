// Finds the toolchains that are on this machine: in the tool cache, on PATH or in GOMODCACHE.

import path from 'node:path';
import type { Context } from '../config/context.js';
import { isFile } from '../base/files.js';
import { inCheckout } from '../base/process.js';
import { findOnPath, type Go, program } from '../go/goroot.js';
import { type Platform, toolCacheArch } from '../go/platform.js';
import { goDirs } from '../go/settings.js';
import { fromSemver } from '../go/version.js';
import type { Resolved } from '../select/resolve.js';
import { type Mirror, toolCacheName } from './mirror.js';
import { inModuleCache } from './module.js';
import type { Store } from './store.js';

/** A toolchain on this machine. `where` is for the log, such as "in the tool cache". */
export type Present = Go & { where: string };

/** What to look for, and where. With a mirror, only what came from that mirror counts. */
export interface Search {
  context: Context;
  store: Store;
  platform: Platform;
  mirror: Mirror | undefined;
}

const at = (where: string) => (go: Go) => ({ ...go, where });
const onPath = at('on PATH');

/** The toolchains on this machine, in order of preference. */
export function listPresent({ context, store, platform, mirror }: Search): Present[] {
  const { local, host, env, settings, dir } = context;
  const cached = store.finders
    .flatMap((find) => find(toolCacheName(mirror), toolCacheArch(platform)))
    .flatMap((goroot) => {
      const toolchain = fromSemver(path.basename(path.dirname(goroot)));
      return toolchain && isFile(program(goroot)) ? { toolchain, goroot } : [];
    })
    .map(at('in the tool cache'));
  if (mirror) return cached;
  // Skip toolchains in the checkout. If GOPATH is there, a pull request could add a fake toolchain
  // to the module cache.
  const modules = inModuleCache(goDirs(settings, env, host).gomodcache, platform).filter(
    ({ goroot }) => !inCheckout(env, dir)(goroot),
  );
  return [
    ...cached,
    ...(local && platform.goarch === host.goarch ? [onPath(local)] : []),
    ...modules.map(at('in the module cache')),
  ];
}

/** Finds one toolchain on this machine. With `pathOnly`, it looks only on PATH. */
export async function findPresent(
  search: Search,
  { toolchain, local: chosen }: Resolved,
  pathOnly: boolean,
): Promise<Present | undefined> {
  if (chosen) return onPath(chosen);
  const { local, host, env } = search.context;
  const candidates = pathOnly ? [local && onPath(local)] : listPresent(search);
  const known = candidates.find((go) => go?.toolchain.name === toolchain.name);
  if (known || (search.mirror && !pathOnly) || search.platform.goarch !== host.goarch) return known;
  // Like the go command, look on PATH for a program such as go1.24.3, which golang.org/dl installs.
  const named = await findOnPath(toolchain.name, env, host);
  return named && onPath(named);
}
