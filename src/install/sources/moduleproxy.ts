// Toolchains as the go command gets them: the module golang.org/toolchain, through GOPROXY,
// checked against the checksum database. GOPROXY=off or GOSUMDB=off makes only this source
// unavailable, so go.dev/dl is tried next.

import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Context } from '../../config/context.js';
import { decode, discard, isFile, readBytes } from '../../base/files.js';
import type { Platform } from '../../go/platform.js';
import { isRecord } from '../../base/json.js';
import { userDirs } from '../../go/settings.js';
import { fromNetrc, fromUrl, parseNetrc } from '../../net/credentials.js';
import { fetchBytes, type Request, request } from '../../net/http.js';
import { Unavailable } from '../../net/unavailable.js';
import { join, redact } from '../../net/url.js';
import { VerificationError } from '../failure.js';
import { matchesPrefix, parseProxyList, type ProxyEntry, tryProxies } from './proxylist.js';
import { escapeModule, TOOLCHAIN_MODULE, moduleVersion, toolchainOf } from '../module.js';
import { type FetchRequest, MAX_LIST_BYTES, type Source } from './source.js';
import { connect, lookUp, parseDatabase } from '../sumdb/sumdb.js';
import type { ReadLog } from '../sumdb/tlog.js';
import { unpack } from '../archive/unpack.js';

/** Where the toolchain module is downloaded from when GOPROXY says `direct`. */
const DIRECT = new URL('https://go.dev/dl/mod');

/** How long to wait for a proxy, which may first have to fetch the whole zip itself. */
const COLD_PROXY_MS = 45_000;

const ARCHIVE = 'module.zip';
/** The checksum database's answers, kept with the archive so that it can be verified offline. */
const PROOF = 'proof.json';

/** The module proxies as a source. */
export function proxySource(context: Context, platform: Platform): Source {
  const { settings } = context;
  const isPrivate = (name: string) =>
    matchesPrefix(settings.get(name) || settings.get('GOPRIVATE'), TOOLCHAIN_MODULE);
  const goproxy = settings.get('GOPROXY');
  const gosumdb = settings.get('GOSUMDB');
  const entries = parseProxyList(goproxy);
  const route = isPrivate('GONOPROXY') ? parseProxyList('direct') : entries;
  // The go command skips verification in only this case, which is for trying out a local build.
  const skipsVerification =
    /^file:\/\/[^,|]*$/.test(goproxy) && (gosumdb === 'off' || isPrivate('GONOSUMDB'));
  const requestFor = (base: URL, signal?: AbortSignal): Request => ({
    authorize: goCredentials(base, context),
    signal,
  });

  function baseOf(proxy: ProxyEntry['proxy']): URL {
    if (proxy === 'off') throw new Unavailable('GOPROXY is off');
    return proxy === 'direct' ? DIRECT : proxy;
  }

  async function expectedHash(
    { saved, keepDir }: FetchRequest,
    version: string,
    signal: AbortSignal,
  ) {
    if (skipsVerification && !saved) return undefined;
    if (gosumdb === 'off') throw new Unavailable('GOSUMDB=off leaves no way to verify a module');
    const database = parseDatabase(gosumdb);
    const read = saved
      ? savedProof(saved)
      : await connect(database, entries, (base) => requestFor(base, signal));
    const proof: Record<string, string> = {};
    const hash = await lookUp(TOOLCHAIN_MODULE, version, database.verifier, async (file) => {
      const data = await read(file);
      proof[file] = data.toString('base64');
      return data;
    });
    if (keepDir) {
      const file = path.join(keepDir, PROOF);
      await fs.promises.writeFile(file, JSON.stringify(proof)).catch(() => discard(file));
    }
    return { hash, by: database.verifier.name };
  }

  async function download(wanted: FetchRequest, version: string, signal: AbortSignal) {
    const { dir, keepDir, saved, log } = wanted;
    const layout = { format: 'module', prefix: `${TOOLCHAIN_MODULE}@${version}/` } as const;
    const copy = keepDir && !skipsVerification ? path.join(keepDir, ARCHIVE) : undefined;
    const from = async (base: URL, url: URL) => ({
      from: redact(base),
      ...(await request(
        url,
        { ...requestFor(base, signal), patienceMs: COLD_PROXY_MS },
        (response) => unpack(response, layout, { dir, copy, log }),
      )),
    });
    if (saved) return from(pathToFileURL(saved), pathToFileURL(path.join(saved, ARCHIVE)));
    return tryProxies(route, async (proxy) => {
      const base = baseOf(proxy);
      return from(base, join(base, `${TOOLCHAIN_MODULE}/@v/${escapeModule(version)}.zip`));
    });
  }

  return {
    files: [ARCHIVE, PROOF],

    async releases() {
      const list = await tryProxies(route, async (proxy) => {
        const base = baseOf(proxy);
        return fetchBytes(
          join(base, `${TOOLCHAIN_MODULE}/@v/list`),
          requestFor(base),
          MAX_LIST_BYTES,
        );
      });
      const words = list.toString().split(/\s+/);
      return words.flatMap((version) => toolchainOf(version, platform) ?? []);
    },

    async fetch(wanted) {
      if (route[0]?.proxy === 'off' && !wanted.saved) throw new Unavailable('GOPROXY is off');
      const version = moduleVersion(wanted.toolchain, platform);
      // The proof and the archive are fetched at the same time. If one fails, the other is
      // canceled.
      const cancel = new AbortController();
      const failures: unknown[] = [];
      const onFailure = (error: unknown) => {
        // "Not found" from the database does not cancel the download, since the proxy's answer says
        // more about a missing module.
        const missing = error instanceof Unavailable && error.notFound;
        if (!cancel.signal.aborted || error instanceof VerificationError) failures.push(error);
        if (!missing) cancel.abort();
        return undefined;
      };
      const [expected, got] = await Promise.all([
        expectedHash(wanted, version, cancel.signal).catch(onFailure),
        download(wanted, version, cancel.signal).catch((error: unknown) => {
          onFailure(error);
          cancel.abort();
        }),
      ]);
      if (!got || failures.length > 0) {
        throw failures.find((error) => !(error instanceof Unavailable)) ?? failures.at(-1);
      }
      if (expected && expected.hash !== got.digest) {
        throw new VerificationError(
          `the archive from ${got.from} has hash ${got.digest}, but ${expected.by} records ${expected.hash}`,
        );
      }
      return { ...got, verified: expected && `${expected.hash}, in the log of ${expected.by}` };
    },
  };
}

/** Reads the database's answers from a saved proof. They are verified just as fresh ones are. */
function savedProof(dir: string): ReadLog {
  const files: unknown = JSON.parse(readBytes(path.join(dir, PROOF), PROOF).toString());
  return (file) => {
    const data = isRecord(files) ? files[file] : undefined;
    return typeof data === 'string'
      ? Promise.resolve(Buffer.from(data, 'base64'))
      : Promise.reject(new Unavailable(`the saved proof lacks ${file}`));
  };
}

/**
 * Returns a function that gives the credentials for a URL, from the proxy's URL `base` or from
 * .netrc. As in the go command, they are sent only over https, and only to their own origin.
 */
function goCredentials(
  base: URL,
  { env, host, settings }: Context,
): (url: URL) => string | undefined {
  const { home } = userDirs(env, host);
  const names = host.goos === 'windows' ? ['_netrc', '.netrc'] : ['.netrc'];
  const file = (env.NETRC ? [env.NETRC] : names.map((name) => path.join(home, name))).find(isFile);
  const enabled = /(^|;)\s*netrc\s*(;|$)/.test(settings.get('GOAUTH') || 'netrc');
  const netrc = parseNetrc(file && enabled ? decode(readBytes(file, file)) : '');
  return (url) => {
    if (url.protocol !== 'https:') return undefined;
    if (url.origin !== base.origin) return fromNetrc(netrc, url);
    // The last case is a redirect to another path of the same server.
    return fromUrl(base) ?? fromNetrc(netrc, url) ?? fromNetrc(netrc, base);
  };
}
