// Installs a toolchain. The files of this folder work together in this order:
//
// 1. present.ts looks for the toolchain on this machine. If it is there, nothing is downloaded.
// 2. sources/remote.ts gets its archive from the Actions cache, or else from a source: a module
//    proxy, go.dev/dl or a mirror.
// 3. archive/ unpacks and hashes the archive as it arrives. The source then checks the hash, for a
//    module with the checksum database (sumdb/).
// 4. store.ts moves the verified files into the tool cache.
//
// Once the job has its Go, finish.ts downloads modules and installs tools (tools/).

import path from 'node:path';
import { once } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { messageOf, UserError } from '../base/error.js';
import { discard, isFile } from '../base/files.js';
import { type Go, identify, program, readVersionFile } from '../go/goroot.js';
import { type Platform, platformName, toolCacheArch, withArchitecture } from '../go/platform.js';
import * as go from '../go/version.js';
import type { SourceOptions } from '../config/options.js';
import type { Catalog, Resolved } from '../select/resolve.js';
import { quote, since, size } from '../base/words.js';
import { parseMirror, toolCacheName } from './mirror.js';
import { findPresent, listPresent } from './present.js';
import type { FetchResult, FetchRequest } from './sources/source.js';
import { publish, stagingPath, type Store } from './store.js';

/** Keeps toolchain archives from one job for the next. A restored archive is verified again. */
export type ArchiveCache = (name: string) => Promise<{
  /** The restored directory, if an earlier job saved one under this name. */
  saved: string | undefined;
  /** Returns an empty directory, to be saved if `commit` is called. */
  reserve(): { dir: string; commit(): void } | undefined;
}>;

/** Provides toolchains for one platform. */
export interface Installer extends Catalog {
  platform: Platform;
  /** Go's name in the tool cache, which tells a mirror's builds from the official ones. */
  toolCacheName: string;
  /** Finds or downloads a toolchain, and checks that it runs. The result is remembered. */
  install(wanted: Resolved & { pathOnly?: boolean }): Promise<Go>;
}

/** Creates the installer for a run. */
export function createInstaller(
  options: SourceOptions,
  context: Context,
  store: Store,
  archiveCache?: ArchiveCache,
): Installer {
  const { host, env, log } = context;
  const platform = withArchitecture(host, options.architecture);
  const mirror = parseMirror(options, env);
  const search = { context, store, platform, mirror };
  const tool = toolCacheName(mirror);
  const archives = mirror ? undefined : archiveCache;
  const remote = once(async () =>
    (await import('./sources/remote.js')).openRemote(context, platform, mirror),
  );
  const installs = new Map<string, Promise<Go>>();

  async function fetch(request: FetchRequest): Promise<FetchResult> {
    const name = `${request.toolchain.name}-${platform.goos}-${platform.goarch}`;
    const [sources, archive] = await Promise.all([remote(), archives?.(name)]);
    const saved = archive?.saved;
    if (saved) {
      try {
        return { ...(await sources.reuse({ ...request, saved })), from: 'the Actions cache' };
      } catch (error) {
        const message = `Dropped the cached ${request.toolchain.name}, which could not be verified: ${messageOf(error)}.`;
        log.note({ level: 'warning', message });
      } finally {
        discard(saved);
      }
    }
    const slot = archive?.reserve();
    const result = await sources.download({ ...request, keepDir: slot?.dir });
    if (result.kept) slot?.commit();
    return result;
  }

  async function download({ toolchain, spelling }: Resolved): Promise<string> {
    if (!/^[\w.+-]{1,100}$/.test(toolchain.name)) {
      throw new UserError(
        `${quote(toolchain.name)} is not on PATH, and cannot be downloaded under that name.`,
      );
    }
    const start = performance.now();
    const dir = stagingPath(store, tool);
    try {
      const { from, bytes, verified } = await fetch({ toolchain, spelling, dir, log });
      const actual = toolchainIn(dir, toolchain, from);
      const goroot = path.join(store.root, tool, go.toSemver(actual), toolCacheArch(platform));
      await publish(dir, goroot);
      log.info(`Fetched ${actual.name} from ${from} (${size(bytes)}, ${since(start)})`);
      const message = `${actual.name} is not verified: GOPROXY is a directory, and the checksum database is turned off.`;
      if (verified) log.info(`Verified ${verified}`);
      else log.note({ level: 'warning', message });
      return goroot;
    } finally {
      discard(dir);
    }
  }

  async function install(wanted: Resolved, pathOnly: boolean): Promise<Go> {
    const { name } = wanted.toolchain;
    const found = await findPresent(search, wanted, pathOnly);
    if (!found && pathOnly) {
      throw new UserError(
        `cannot find "${name}" in PATH, and the path setting forbids a download. Install it, or use auto.`,
      );
    }
    if (found) log.info(`Found ${name} ${found.where}: ${found.goroot}`);
    const goroot = found?.goroot ?? (await download(wanted));
    const seen = await identify(goroot, env, host, platform);
    if (!provides(seen.toolchain, wanted.toolchain)) {
      throw new UserError(
        `${goroot} should hold ${name} for ${platformName(platform)}, but runs as ${seen.toolchain.name} for ${seen.platform}. Delete it.`,
      );
    }
    return { toolchain: seen.toolchain, goroot };
  }

  return {
    platform,
    toolCacheName: tool,
    takesSpelling: mirror !== undefined,
    installed: () =>
      listPresent(search)
        .map(({ toolchain }) => toolchain)
        .filter((toolchain) => !go.suffixOf(toolchain)),
    releases: async (enough) => (await remote()).releases(enough),
    install(wanted) {
      const { name } = wanted.toolchain;
      const result = installs.get(name) ?? install(wanted, wanted.pathOnly ?? false);
      installs.set(name, result);
      return result;
    },
  };
}

/**
 * Whether a toolchain is the wanted version. If that names only a family, such as go1.24, any
 * release of the family will do.
 */
function provides({ version: actual }: go.Toolchain, { version: wanted }: go.Toolchain): boolean {
  const onlyFamily = wanted.text === go.language(wanted).text;
  return onlyFamily ? go.sameLanguage(actual, wanted) : go.compare(actual, wanted) === 0;
}

/**
 * Checks that the unpacked archive in `dir` holds the wanted toolchain, and returns the toolchain
 * under whose name it goes into the tool cache.
 */
function toolchainIn(dir: string, wanted: go.Toolchain, from: string): go.Toolchain {
  const declared = readVersionFile(dir) ?? wanted;
  if (!isFile(program(dir)) || !provides(declared, wanted)) {
    const holds = isFile(program(dir)) ? declared.name : 'no go command';
    throw new UserError(`The archive of ${wanted.name} from ${from} holds ${holds}. Replace it.`);
  }
  return go.suffixOf(wanted) ? wanted : go.release(declared.version);
}
