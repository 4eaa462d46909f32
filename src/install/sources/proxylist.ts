// The GOPROXY list, and when to fall back to its next entry. See go.dev/ref/mod#goproxy-protocol.

import { UserError } from '../../base/error.js';
import { Unavailable } from '../../net/unavailable.js';

/** One entry. After `|` any error leads to the next entry; after `,` only "not found" does. */
export interface ProxyEntry {
  proxy: URL | 'direct' | 'off';
  fallBackOnError: boolean;
}

/** Parses GOPROXY. Errors give an entry's position, since its text may hold a credential. */
export function parseProxyList(goproxy: string): ProxyEntry[] {
  const entries: ProxyEntry[] = [];
  for (const [, raw = '', separator] of (goproxy || 'direct').matchAll(/([^,|]*)([,|]|$)/g)) {
    const text = raw.trim();
    if (text === '') continue;
    if (text === 'direct' || text === 'off') {
      return [...entries, { proxy: text, fallBackOnError: false }];
    }
    const isBareHost = /[.:/]/.test(text) && !text.includes(':/') && !text.startsWith('/');
    const address = isBareHost ? `https://${text}` : text;
    const fault = (what: string) => new UserError(`GOPROXY: entry ${entries.length + 1} ${what}.`);
    if (!/^(https?|file):\/\//i.test(address) || !URL.canParse(address)) {
      throw fault('is not valid. Use an https, http or file:/// URL, direct, or off');
    }
    const proxy = new URL(address);
    if (proxy.protocol === 'http:' && (proxy.username || proxy.password)) {
      throw fault('has credentials, which Go never sends over http. Use https');
    }
    if (proxy.protocol === 'file:' && proxy.host) {
      throw fault('is a file URL with a host. Write file:///path');
    }
    entries.push({ proxy, fallBackOnError: separator === '|' });
  }
  if (entries.length === 0) throw new UserError('GOPROXY has no entries. Add one, or unset it.');
  return entries;
}

/** Tries the entries in turn. If all fail, the error has every message, and the last status. */
export async function tryProxies<T>(
  entries: readonly ProxyEntry[],
  attempt: (proxy: ProxyEntry['proxy']) => Promise<T>,
): Promise<T> {
  const failures: Unavailable[] = [];
  for (const { proxy, fallBackOnError } of entries) {
    try {
      return await attempt(proxy);
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      failures.push(error);
      if (!error.notFound && !fallBackOnError) break;
    }
  }
  const status = failures.at(-1)?.detail.status;
  throw new Unavailable(failures.map(({ message }) => message).join('; '), { status });
}

/** Whether a list like GOPRIVATE has a glob that matches a prefix of a module's path. */
export function matchesPrefix(globs: string, modulePath: string): boolean {
  const elements = modulePath.split('/');
  return globs.split(',').some((glob) => {
    const parts = glob.replace(/\/$/, '').split('/');
    return parts.every((part, i) => matchesElement(part, elements[i]));
  });
}

function matchesElement(glob: string, element: string | undefined): boolean {
  const source = glob
    .replace(/[.+(){}|$]/g, '\\$&')
    .replace(/\*+/g, '.*')
    .replaceAll('?', '.');
  try {
    return element !== undefined && new RegExp(`^${source}$`).test(element);
  } catch {
    return false; // The go command skips a malformed pattern too.
  }
}
