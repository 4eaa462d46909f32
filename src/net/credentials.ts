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

/**
 * Puts a .netrc `machine` in the form that `fromNetrc` looks up: "https://Host:443/path/" becomes
 * "host/path".
 */
function normalize(machine: string): string {
  return machine
    .replace(/^https:\/\/|\/$/g, '')
    .replace(/^[^/]*/, (host) => host.toLowerCase().replace(/:443$/, ''));
}

/**
 * Maps each machine in a .netrc to its Authorization header, reading the file as Go 1.26 does. Each
 * line is a list of key-value pairs, and a pair with an unknown key is skipped. There is no syntax
 * for comments: "# text" is ignored only because "#" is an unknown key.
 */
export function parseNetrc(text: string): Map<string, string> {
  const machines = new Map<string, string>();
  let entry: Record<string, string | undefined> = {};
  let inMacro = false;
  for (const line of text.split('\n')) {
    if (inMacro) {
      inMacro = line !== '';
      continue;
    }
    const words = line.match(/\S+/g) ?? [];
    for (let i = 0; i + 1 < words.length; i += 2) {
      const [key, value] = [words[i], words[i + 1]];
      if (key === 'machine') entry = { machine: value };
      if (key === 'login' || key === 'password') entry[key] = value;
      if (key === 'macdef') inMacro = true;
      const { machine, login, password } = entry;
      if (!machine || !login || !password) continue;
      const name = normalize(machine);
      if (!machines.has(name)) machines.set(name, basic(login, password));
      entry = {};
    }
    if (words.length % 2 === 1 && words.at(-1) === 'default') break;
  }
  return machines;
}

/**
 * The Authorization header of the longest machine that matches the URL: host/a/b, then host/a, then
 * host. If the URL has a port, the machine must have the same port.
 */
export function fromNetrc(machines: Map<string, string>, url: URL): string | undefined {
  for (const parts = `${url.host}${url.pathname}`.split('/'); parts.length > 0; parts.pop()) {
    const header = machines.get(parts.join('/'));
    if (header) return header;
  }
  return undefined;
}
