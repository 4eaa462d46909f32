import path from 'node:path';
import { decode, isFile, readBytes } from '../../base/files.js';
import type { Context } from '../../config/context.js';
import { userDirs } from '../../go/settings.js';
import { fromNetrc, fromUrl, parseNetrc } from '../../net/credentials.js';

/** Authorizes requests as the go command does: over https only, and per origin. */
export function goCredentials(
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
