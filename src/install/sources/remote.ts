// Gets toolchains and the list of releases, by trying each source in order. A source (source.ts) is
// either the module proxies (moduleproxy.ts), or go.dev/dl or a mirror of it (site.ts). This file
// is loaded only when the network is needed.

import path from 'node:path';
import type { Context } from '../../config/context.js';
import { UserError } from '../../base/error.js';
import { discard, isFile } from '../../base/files.js';
import { type Platform, platformName } from '../../go/platform.js';
import type { Toolchain } from '../../go/version.js';
import { fromUrl } from '../../net/credentials.js';
import { Unavailable } from '../../net/unavailable.js';
import { NoReleaseList, whatExists } from '../../select/resolve.js';
import { VerificationError } from '../failure.js';
import type { Mirror } from '../mirror.js';
import { proxySource } from './moduleproxy.js';
import { GO_DEV, siteSource } from './site.js';
import type { FetchResult, FetchRequest, Source } from './source.js';

/** Toolchains that are not on this machine. */
export interface Remote {
  releases(enough?: (list: Toolchain[]) => boolean): Promise<Toolchain[]>;
  /** `kept` says whether `keepDir` now has every file that a later job needs. */
  download(wanted: FetchRequest): Promise<FetchResult & { kept: boolean }>;
  /** Unpacks and verifies what an earlier job downloaded. */
  reuse(wanted: FetchRequest & { saved: string }): Promise<FetchResult>;
}

function mirrorSource({ url, token }: Mirror, platform: Platform): Source {
  const credential = token ? `token ${token}` : fromUrl(url);
  const authorize = ({ origin }: URL) => (origin === url.origin ? credential : undefined);
  return siteSource(url, { authorize }, platform);
}

function hasFiles(dir: string, { files }: Source): boolean {
  return files.every((file) => isFile(path.join(dir, file)));
}

/** The sources are the mirror alone, if there is one, or else the proxies and then go.dev/dl. */
export function openRemote(context: Context, platform: Platform, mirror?: Mirror): Remote {
  const sources = mirror
    ? [mirrorSource(mirror, platform)]
    : [proxySource(context, platform), siteSource(GO_DEV, {}, platform)];
  const bullets = (failures: Unavailable[]) => failures.map((f) => `\n- ${f.message}`).join('');
  const lists = new Map<Source, Promise<Toolchain[]>>();

  async function releases(enough = (list: Toolchain[]) => list.length > 0): Promise<Toolchain[]> {
    const failures: Unavailable[] = [];
    let all: Toolchain[] = [];
    for (const source of sources) {
      const list = lists.get(source) ?? source.releases();
      lists.set(source, list);
      try {
        all = all.concat(await list);
        if (enough(all)) break;
      } catch (error) {
        if (!(error instanceof Unavailable)) throw error;
        failures.push(error);
      }
    }
    if (all.length > 0 || failures.length === 0) return all;
    throw new NoReleaseList(
      `The list of Go releases is unavailable:${bullets(failures)}\nCheck the network. To install Go without the list, name an exact version.`,
    );
  }

  async function download(wanted: FetchRequest) {
    const { keepDir } = wanted;
    const what = `${wanted.toolchain.name} for ${platformName(platform)}`;
    const failures: Unavailable[] = [];
    for (const source of sources) {
      try {
        const result = await source.fetch(wanted);
        for (const { message } of failures) wanted.log.info(`Skipped a source: ${message}`);
        return { ...result, kept: keepDir !== undefined && hasFiles(keepDir, source) };
      } catch (error) {
        if (error instanceof VerificationError) {
          throw new VerificationError(
            `Verification of ${what} failed: ${error.message}. Nothing was installed. Its source may be faulty or tampered with; tell whoever runs it.`,
          );
        }
        if (!(error instanceof Unavailable)) throw error;
        if (keepDir) for (const file of source.files) discard(path.join(keepDir, file));
        failures.push(error);
      }
    }
    const known = failures.some((f) => f.notFound) ? await releases().catch(() => []) : [];
    const remedy =
      known.length > 0 && !known.some(({ name }) => name === wanted.toolchain.name)
        ? `No such release is listed. ${whatExists(known)}`
        : `Check the version, the network and ${mirror ? 'the mirror' : 'GOPROXY'}.`;
    throw new UserError(`Cannot get ${what}:${bullets(failures)}\n${remedy}`);
  }

  return {
    releases,
    download,
    async reuse(wanted) {
      const source = sources.find((each) => hasFiles(wanted.saved, each));
      if (!source) throw new UserError('it is incomplete');
      return source.fetch(wanted);
    },
  };
}
