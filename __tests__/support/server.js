// Loopback servers. None of them keeps the test process alive.

import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import net from 'node:net';
import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { fixtures } from './fixtures.js';

function listen(server) {
  server.on('connection', (socket) => socket.unref().on('error', () => {}));
  return new Promise((resolve) =>
    server.unref().listen(0, '127.0.0.1', () => resolve(server.address().port)),
  );
}

/**
 * Starts a server. `handler` returns a status, a body, `{ status, headers, body or json }`,
 * or true if it has answered by itself; nothing means 404. A test may set `intercept`, which is asked first.
 */
export async function serve(handler, { tls = false } = {}) {
  const scheme = tls ? 'https' : 'http';
  const site = { handler, requests: [], intercept: undefined };
  const respond = async (request, response) => {
    const { method, headers } = request;
    const url = new URL(request.url, `${scheme}://${headers.host}`);
    const seen = { method, headers, url, path: decodeURIComponent(url.pathname) };
    site.requests.push(seen);
    seen.body = await buffer(request).catch(() => Buffer.alloc(0));
    const answer =
      (await site.intercept?.(seen, response)) ?? (await handler(seen, response)) ?? 404;
    if (answer === true) return;
    const isBody = typeof answer === 'string' || answer instanceof Uint8Array;
    const full =
      typeof answer === 'number' ? { status: answer } : isBody ? { body: answer } : answer;
    const body = full.json === undefined ? (full.body ?? '') : JSON.stringify(full.json);
    response.writeHead(full.status ?? 200, {
      'content-length': Buffer.byteLength(body),
      ...(full.json !== undefined && { 'content-type': 'application/json; charset=utf-8' }),
      ...full.headers,
    });
    response.end(body);
  };
  const pem = (name) => fs.readFileSync(fixtures()[name]);
  const server = tls
    ? https.createServer({ key: pem('key'), cert: pem('cert') }, respond)
    : http.createServer(respond);
  site.port = await listen(server);
  site.url = `${scheme}://127.0.0.1:${site.port}`;
  return site;
}

/**
 * Stands in for every outside host: an HTTPS proxy that ends all tunnels at one loopback server.
 * `hosts` maps a name to its handler. Anything else is not found. A test may set `refuses`, which
 * is asked about each tunnel.
 */
export async function internet(hosts = {}) {
  const site = await serve(
    (request, response) => hosts[request.headers.host]?.(request, response),
    {
      tls: true,
    },
  );
  const proxy = http.createServer((_, response) => response.writeHead(403).end());
  proxy.on('connect', (_, client) => {
    if (site.refuses?.()) return client.destroy();
    const upstream = net.connect(site.port, '127.0.0.1').unref();
    upstream.on('error', () => client.destroy());
    client.write('HTTP/1.1 200 OK\r\n\r\n');
    // Node 24 resets a tunnel that answers before the client is ready, as no distant host does.
    client.once('readable', () => setTimeout(() => client.pipe(upstream).pipe(client), 20));
  });
  const url = `http://127.0.0.1:${await listen(proxy)}`;
  site.env = {
    https_proxy: url,
    http_proxy: url,
    no_proxy: '127.0.0.1',
    NODE_EXTRA_CA_CERTS: fixtures().cert,
  };
  return site;
}

/** A module proxy and checksum database over what the go command left in a download cache. */
export function replay(dir = fixtures().replay) {
  return ({ path: name }) => {
    if (/^\/sumdb\/[^/]+\/supported$/.test(name)) return 200;
    const file = path.join(dir, name);
    return fs.existsSync(file) ? fs.promises.readFile(file) : undefined;
  };
}

/** Answers with the first half of a body that was promised whole, then hangs up or hangs. */
export function half(response, body, ending = 'cut') {
  response.writeHead(200, { 'content-length': body.length });
  response.write(body.subarray(0, body.length >> 1), () => ending === 'cut' && response.destroy());
  return true;
}
