// The Actions cache service, in both versions of its protocol.

import { serve } from './server.js';

export const RUNTIME_TOKEN = 'runtime-secret';

/** `earlier` are entries that another service saved. */
export async function cacheService(protocol = 'v2', earlier = []) {
  /** Oldest first. An entry counts once it is final. */
  const entries = earlier.map((entry) => ({ ...entry }));
  // The token stands in for the ref: a run reads its own entries, then the default branch's.
  const refOf = ({ headers }) => headers.authorization.split('@')[1];
  const find = (request, keys, version) => {
    for (const ref of [refOf(request), 'main']) {
      const visible = entries.filter((e) => e.final && e.ref === ref && e.version === version);
      for (const key of keys) {
        const found =
          visible.find((e) => e.key === key) ?? visible.findLast((e) => e.key.startsWith(key));
        if (found) return found;
      }
    }
    return undefined;
  };
  const reserve = (request, { key, version }) => {
    const ref = refOf(request);
    if (entries.some((e) => e.key === key && e.version === version && e.ref === ref)) {
      return undefined;
    }
    return entries.push({ key, version, ref, blocks: new Map() }) - 1;
  };
  const blob = (id) => `${site.url}/account/container/${id}?sig=signature-secret`;

  const v2 = {
    GetCacheEntryDownloadURL(request, { key, restore_keys: rest = [], version }) {
      const entry = find(request, [key, ...rest], version);
      if (!entry) return { json: { ok: false } };
      return {
        json: {
          ok: true,
          matched_key: entry.key,
          signed_download_url: blob(entries.indexOf(entry)),
        },
      };
    },
    CreateCacheEntry(request, body) {
      const id = reserve(request, body);
      if (id === undefined) return { status: 409, json: { code: 'already_exists', msg: 'exists' } };
      return { json: { ok: true, signed_upload_url: blob(id) } };
    },
    FinalizeCacheEntryUpload(request, { key }) {
      entries.find((e) => e.key === key && e.ref === refOf(request)).final = true;
      return { json: { ok: true, entry_id: '1' } };
    },
  };

  function v1(request, route) {
    const { method, url, body, headers } = request;
    if (route === 'cache') {
      const entry = find(
        request,
        url.searchParams.get('keys').split(','),
        url.searchParams.get('version'),
      );
      return entry
        ? { json: { cacheKey: entry.key, archiveLocation: blob(entries.indexOf(entry)) } }
        : 204;
    }
    if (route === 'caches') {
      const id = reserve(request, JSON.parse(body));
      return id === undefined ? 409 : { json: { cacheId: id + 1 } };
    }
    const entry = entries[route.split('/')[1] - 1];
    if (method === 'PATCH') {
      entry.blocks.set(Number(/\d+/.exec(headers['content-range'])), body);
    } else {
      entry.data = Buffer.concat(
        [...entry.blocks].sort(([a], [b]) => a - b).map(([, data]) => data),
      );
      entry.final = true;
    }
    return 204;
  }

  function storage({ method, url, body }, entry) {
    if (method === 'GET') return entry.data;
    const part = url.searchParams.get('comp');
    const listed = () =>
      Array.from(`${body}`.matchAll(/<Latest>(.*?)</g), ([, id]) => entry.blocks.get(id));
    if (part === 'block') entry.blocks.set(url.searchParams.get('blockid'), body);
    else entry.data = part === 'blocklist' ? Buffer.concat(listed()) : body;
    return 201;
  }

  const site = await serve((request) => {
    const last = request.path.split('/').at(-1);
    if (request.path.startsWith('/account/')) return storage(request, entries[last]);
    if (!request.headers.authorization?.startsWith(`Bearer ${RUNTIME_TOKEN}@`)) return 401;
    if (protocol === 'v2') return v2[last](request, JSON.parse(request.body));
    return v1(request, request.path.split('/artifactcache/')[1]);
  });

  return Object.assign(site, {
    /** The saved entries of a kind, which is the second word of a key, oldest first. */
    saved: (kind) =>
      entries.filter(({ final, key }) => final && (!kind || key.split('-')[1] === kind)),
    env: (ref = 'main') => ({
      ACTIONS_RUNTIME_TOKEN: `${RUNTIME_TOKEN}@${ref}`,
      ...(protocol === 'v2'
        ? { ACTIONS_RESULTS_URL: site.url, ACTIONS_CACHE_SERVICE_V2: 'True' }
        : { ACTIONS_CACHE_URL: `${site.url}/`, GITHUB_SERVER_URL: 'https://enterprise.test' }),
    }),
  });
}
