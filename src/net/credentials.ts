// Credentials for module proxies and mirrors, from the URL or from .netrc.

import querystring from 'node:querystring';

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
