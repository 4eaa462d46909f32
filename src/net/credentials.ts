// Credentials for module proxies and mirrors, from the URL or from .netrc.

import path from 'node:path';
import querystring from 'node:querystring';
import type { Context } from '../config/context.js';
import { decode, isFile, readBytes } from '../base/files.js';
import { userDirs } from '../go/settings.js';

function basic(user: string, password: string): string {
  return `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;
}

/** The Authorization header for the user and password in a URL, if it has them. */
export function fromUrl({ username, password }: URL): string | undefined {
  if (!username && !password) return undefined;
  return basic(querystring.unescape(username), querystring.unescape(password));
}

/** Maps each machine in a .netrc to its Authorization header. Like Go, this ignores `default`. */
export function parseNetrc(text: string): Map<string, string> {
  const machines = new Map<string, string>();
  // A macro runs from the end of its "macdef" line to the next empty line.
  const words = text
    .split(/\n\n/)
    .flatMap((paragraph) => paragraph.replace(/(^|\s)macdef\s.*/s, '').split('\n'))
    .filter((line) => !line.trimStart().startsWith('#'))
    .flatMap((line) => line.split(/\s+/).filter(Boolean));
  let entry = new Map<string, string>();
  for (let i = 0; i < words.length && words[i] !== 'default'; i += 2) {
    if (words[i] === 'machine') entry = new Map();
    entry.set(words[i] ?? '', words[i + 1] ?? '');
    const [machine, login, password] = ['machine', 'login', 'password'].map((k) => entry.get(k));
    if (machine && login && password && !machines.has(machine)) {
      machines.set(machine, basic(login, password));
    }
  }
  return machines;
}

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
    const own = url.origin === base.origin ? fromUrl(base) : undefined;
    return own ?? netrc.get(url.host) ?? netrc.get(url.hostname);
  };
}
