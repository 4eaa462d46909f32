// The sources in order. This module and all that it needs load only when the network is needed.

import path from 'node:path';
import type { Context } from '../../config/context.js';
import { UserError } from '../../base/error.js';
import { discard, isFile } from '../../base/files.js';
import { type Platform, platformName } from '../../go/platform.js';
import type { Toolchain } from '../../go/version.js';
import { fromUrl } from '../../net/credentials.js';
import { Unavailable } from '../../net/http.js';
import { NoReleaseList, whatExists } from '../../select/resolve.js';
import { VerificationError } from '../failure.js';
import type { Mirror } from '../mirror.js';
import { proxySource } from './moduleproxy.js';
import { GO_DEV, siteSource } from './site.js';
import type { Delivery, FetchRequest, Source } from './source.js';

/** Toolchains that are not on this machine. */
export interface Remote {
  releases(enough?: (list: Toolchain[]) => boolean): Promise<Toolchain[]>;
  /** `kept` says whether all that a later job needs has reached the order's `keep`. */
  download(order: FetchRequest): Promise<Delivery & { kept: boolean }>;
  /** Unpacks and verifies what an earlier job downloaded. */
  reuse(order: FetchRequest & { saved: string }): Promise<Delivery>;
}

function mirrorSource({ url, token }: Mirror, platform: Platform): Source {
  const credential = token ? `token ${token}` : fromUrl(url);
  const authorize = ({ origin }: URL) => (origin === url.origin ? credential : undefined);
  return siteSource(url, { authorize }, platform);
}

function holds(dir: string, { files }: Source): boolean {
  return files.every((file) => isFile(path.join(dir, file)));
}

/** A mirror if there is one; else the module proxies, then go.dev/dl. */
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
      `The list of Go releases cannot be had:${bullets(failures)}\nCheck the network, or ask for an exact version.`,
    );
  }

  async function download(order: FetchRequest) {
    const { keep } = order;
    const what = `${order.toolchain.name} for ${platformName(platform)}`;
    const failures: Unavailable[] = [];
    for (const source of sources) {
      try {
        const delivery = await source.fetch(order);
        for (const { message } of failures) order.log.info(`Passed over a source: ${message}`);
        return { ...delivery, kept: keep !== undefined && holds(keep, source) };
      } catch (error) {
        if (error instanceof VerificationError) {
          throw new VerificationError(
            `Verification of ${what} failed: ${error.message}. Nothing was installed. Its source may be faulty or tampered with; tell whoever runs it.`,
          );
        }
        if (!(error instanceof Unavailable)) throw error;
        if (keep) for (const file of source.files) discard(path.join(keep, file));
        failures.push(error);
      }
    }
    const known = failures.some((f) => f.notFound) ? await releases().catch(() => []) : [];
    const remedy =
      known.length > 0 && !known.some(({ name }) => name === order.toolchain.name)
        ? `No such release is listed. ${whatExists(known)}`
        : `Check the version, the network and ${mirror ? 'the mirror' : 'GOPROXY'}.`;
    throw new UserError(`Cannot get ${what}:${bullets(failures)}\n${remedy}`);
  }

  return {
    releases,
    download,
    async reuse(order) {
      const source = sources.find((each) => holds(order.saved, each));
      if (!source) throw new UserError('it is incomplete');
      return source.fetch(order);
    },
  };
}
