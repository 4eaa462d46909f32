// URLs that may hold credentials.

/** A URL without the parts that may hold a credential. */
export function redact(url: URL): string {
  return `${url.protocol}//${url.host}${url.pathname}`.replace(/\/$/, '');
}

/** Adds to a URL's path, keeping its credentials and query. */
export function join(base: URL, rest: string): URL {
  const url = new URL(base);
  url.pathname = `${base.pathname.replace(/\/+$/, '')}/${rest}`;
  return url;
}
