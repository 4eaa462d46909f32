// The HTTP client, for both small responses and large downloads. Start reading this folder here.
//
// `request` sends a request, follows redirects and retries. response.ts reads a successful response
// within limits of size and time. status.ts turns any other response into an `Unavailable` error
// (unavailable.ts), which says whether to retry. Callers get Authorization headers from
// credentials.ts, and url.ts keeps credentials out of messages.
//
// The Actions toolkit supplies only the runner's proxy settings. Its own client is not used, since
// it waits 10 s between tries and 3 minutes on a stalled connection.

import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { HttpClient } from '@actions/http-client';
import { memoize } from '../base/collections.js';
import { stat } from '../base/files.js';
import { scaled } from '../base/time.js';
import { statusError } from './status.js';
import { withTimeout, readAll, type Response, chunksWithTimeout } from './response.js';
import { networkError, Unavailable } from './unavailable.js';
import { redact } from './url.js';

const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_WAIT_MS = 5000;
const MAX_REDIRECTS = 10;

/** What to send besides the URL. */
export interface Request {
  /** Returns the Authorization header for a URL. It is called again for each redirect. */
  authorize?: (url: URL) => string | undefined;
  headers?: Record<string, string>;
  /** By default GET, or POST if there is a body. */
  method?: 'DELETE';
  /** A request with a body is retried only if the server is known not to have acted on it. */
  body?: string;
  signal?: AbortSignal;
  /**
   * How long to wait for the response to start, for a server that needs more than the usual 15 s.
   */
  patienceMs?: number;
  /**
   * The most time to wait in total when the server asks for a pause, as with Retry-After. The
   * default is `MAX_WAIT_MS`.
   */
  maxWaitMs?: number;
}

/**
 * Sends a request and passes the response to `consume`. After a transient failure, even one in the
 * middle of the body, the request is sent again and `consume` is called again.
 */
export async function request<T>(
  url: URL,
  options: Request,
  consume: (response: Response) => Promise<T>,
): Promise<T> {
  if (url.protocol === 'file:') return consume(openFile(url));
  let stalls = 0;
  let waitLeft = options.maxWaitMs ?? MAX_WAIT_MS;
  for (let attempt = 0; ; attempt++) {
    const done = new AbortController();
    try {
      return await consume(await followRedirects(url, options, done));
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const { transient, stalled, notActedOn, wait = 0 } = error.detail;
      const delay = RETRY_DELAYS_MS[attempt];
      const giveUp = !transient || (waitLeft -= wait) < 0 || (stalled && ++stalls > 1);
      const repeatable = options.body === undefined || notActedOn;
      if (giveUp || !delay || !repeatable || options.signal?.aborted) throw error;
      await sleep(scaled(Math.max(delay, wait)));
    } finally {
      done.abort();
    }
  }
}

/** Fetches a response body of at most `limit` bytes into memory. */
export function fetchBytes(url: URL, options: Request, limit?: number): Promise<Buffer> {
  return request(url, options, (response) => readAll(response, limit));
}

function openFile(url: URL): Response {
  const file = fileURLToPath(url);
  const info = stat(file);
  if (!info?.isFile()) throw new Unavailable(`${redact(url)}: no such file`, { status: 404 });
  const body = fs.createReadStream(file, { highWaterMark: 1 << 20 });
  return { url, body, length: info.size, headers: {} };
}

function methodOf({ method, body }: Request): string {
  return method ?? (body === undefined ? 'GET' : 'POST');
}

async function followRedirects(
  start: URL,
  options: Request,
  done: AbortController,
): Promise<Response> {
  const isGet = methodOf(options) === 'GET';
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await withTimeout(url, send(url, options, done), options.patienceMs);
    const { statusCode: status = 0, headers } = response;
    if (status === 200 || (!isGet && status > 200 && status < 300)) {
      const length = Number(headers['content-length']) || undefined;
      return { url, body: chunksWithTimeout(url, response), length, headers };
    }
    const redirected = [301, 302, 303, 307, 308].includes(status) && isGet;
    if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
      throw await statusError(url, response, options.authorize?.(url) !== undefined);
    }
    response.destroy();
    const next = new URL(headers.location, url);
    if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
      throw new Unavailable(`${redact(url)} redirects to the insecure ${redact(next)}`);
    }
    url = next;
  }
  throw new Unavailable(`${redact(start)} redirects more than ${MAX_REDIRECTS} times`);
}

/**
 * One client per protocol. An `HttpClient` reuses the first agent that it creates, and an agent
 * works for either http or https, not both.
 */
const clientFor = memoize<string, HttpClient>(
  () => new HttpClient('setup-gotoolchain', [], { keepAlive: true }),
);

function send(url: URL, options: Request, done: AbortController): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    const authorization = options.authorize?.(url);
    const bare = Object.assign(new URL(url), { username: '', password: '' });
    const outgoing = (url.protocol === 'https:' ? https : http).request(bare, {
      method: methodOf(options),
      agent: clientFor(url.protocol).getAgent(bare.href),
      headers: {
        'user-agent': 'setup-gotoolchain',
        ...options.headers,
        ...(authorization && { authorization }),
      },
      signal: options.signal,
    });
    // Node treats a finished request as already destroyed, so this closes the connection only if
    // the request is unfinished. Otherwise the connection stays open for reuse.
    done.signal.addEventListener('abort', () => outgoing.destroy());
    outgoing.on('error', (error) => {
      // Without a socket, nothing was sent. Either the tunnel through a proxy failed, or Node 24
      // reset the tunnel, as it does if the proxy answers before Node is ready.
      reject(outgoing.socket ? error : networkError(url, error, true));
    });
    outgoing.on('response', resolve).end(options.body);
  });
}
