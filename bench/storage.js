// A cache service for large entries. It keeps them on disk, evicts as GitHub's does, and can be slow.

import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { json, text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { scratch } from '../__tests__/support/fixtures.js';

/** Past `quota` bytes, the entry that was used longest ago goes. All transfers share `bytesPerSecond`. */
export async function storage({ quota = Infinity, bytesPerSecond = Infinity } = {}) {
  const dir = scratch();
  /** Oldest first. An entry is visible while it has `usedAt`. */
  const entries = [];
  const counts = { requests: 0, uploaded: 0, downloaded: 0 };
  const visible = () => entries.filter(({ usedAt }) => usedAt);
  const stored = () => visible().reduce((sum, { bytes }) => sum + bytes, 0);
  const blob = (entry) => `${url}/account/container/${entries.indexOf(entry)}?sig=secret`;
  let [clock, linkFreeAt] = [0, 0];
  let hidden = { from: 0, to: 0 };

  const counted = (direction) =>
    async function* (chunks) {
      for await (const chunk of chunks) {
        counts[direction] += chunk.length;
        const now = performance.now();
        linkFreeAt = Math.max(linkFreeAt, now - 100) + (1000 * chunk.length) / bytesPerSecond;
        if (linkFreeAt > now + 10) await sleep(linkFreeAt - now);
        yield chunk;
      }
    };

  const methods = {
    GetCacheEntryDownloadURL({ key, restore_keys: rest = [], version }) {
      const overlapping = entries.slice(hidden.from, hidden.to);
      const candidates = visible().filter((e) => e.version === version && !overlapping.includes(e));
      const [found] = [key, ...rest].flatMap(
        (prefix) => candidates.findLast((entry) => entry.key.startsWith(prefix)) ?? [],
      );
      if (!found) return { ok: false };
      return { ok: true, matched_key: found.key, signed_download_url: blob(found) };
    },
    CreateCacheEntry({ key, version }) {
      if (entries.some((entry) => entry.key === key && !entry.evicted)) return { ok: false };
      entries.push({ key, version, blocks: new Map() });
      return { ok: true, signed_upload_url: blob(entries.at(-1)) };
    },
    FinalizeCacheEntryUpload({ key, size_bytes: bytes }) {
      const entry = entries.findLast((other) => other.key === key);
      Object.assign(entry, { bytes: Number(bytes), usedAt: ++clock });
      for (const oldest of visible().sort((a, b) => a.usedAt - b.usedAt)) {
        if (stored() <= quota) break;
        Object.assign(oldest, { usedAt: undefined, evicted: true });
      }
      return { ok: true, entry_id: '1' };
    },
  };

  async function upload(request, entry, query) {
    if (query.get('comp') === 'blocklist') {
      const ids = (await text(request)).matchAll(/<Latest>(.*?)</g);
      entry.files = Array.from(ids, ([, id]) => entry.blocks.get(id));
      return;
    }
    const file = path.join(dir, `${++clock}`);
    entry.blocks.set(query.get('blockid'), file);
    entry.files = [file];
    await pipeline(request, counted('uploaded'), fs.createWriteStream(file));
  }

  async function* contentOf({ files }) {
    for (const file of files) yield* fs.createReadStream(file);
  }

  async function respond(request, response) {
    counts.requests++;
    const { pathname, searchParams } = new URL(request.url, url);
    const name = pathname.split('/').at(-1);
    if (request.method === 'POST') {
      const answer = JSON.stringify(methods[name](await json(request)));
      response.writeHead(200, { 'content-type': 'application/json' }).end(answer);
    } else if (request.method === 'PUT') {
      await upload(request, entries[name], searchParams);
      response.writeHead(201).end();
    } else {
      entries[name].usedAt &&= ++clock;
      response.writeHead(200, { 'content-length': entries[name].bytes });
      await pipeline(contentOf(entries[name]), counted('downloaded'), response);
    }
  }

  const server = http.createServer({ requestTimeout: 0 }, (request, response) =>
    respond(request, response).catch(() => response.destroy()),
  );
  await new Promise((resolve) => server.unref().listen(0, '127.0.0.1', resolve));
  const url = `http://127.0.0.1:${server.address().port}`;
  return {
    dir,
    /** The requests and bytes so far, and the bytes that are stored now. */
    counts: () => ({ ...counts, stored: stored() }),
    /** Returns a way to learn the size of the entries that have been saved or downloaded since. */
    watch() {
      const since = clock;
      return () => visible().reduce((sum, e) => sum + (e.usedAt > since ? e.bytes : 0), 0);
    },
    /** Returns a way to hide the entries that have been saved since, as if their uploads had not ended. */
    hider() {
      const from = entries.length;
      return (hides) => (hidden = { from, to: hides ? entries.length : from });
    },
    env: {
      ACTIONS_RUNTIME_TOKEN: 'token',
      ACTIONS_RESULTS_URL: url,
      ACTIONS_CACHE_SERVICE_V2: 'True',
    },
  };
}
