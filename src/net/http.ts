// HTTP for small answers and large downloads alike. The toolkit supplies the runner's proxy
// settings; its own client is not used, since it waits 10 s between tries and 3 minutes on a stall.

import fs from 'node:fs';
import http from 'node:http';
import https from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { HttpClient } from '@actions/http-client';
import { memoize } from '../base/collections.js';
import { codeOf, messageOf, UserError } from '../base/error.js';
import { stat } from '../base/files.js';

const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_RETRY_AFTER_MS = 5000;
const STALL_MS = 15_000;
const MAX_REDIRECTS = 10;

/** The most that an answer held in memory may be. */
export const MAX_ANSWER_BYTES = 64 << 20;

/** A source did not deliver. This is never a failed verification, so another source may be tried. */
export class Unavailable extends UserError {
  constructor(
    message: string,
    readonly detail: {
      status?: number;
      transient?: boolean;
      stalled?: boolean;
      unsent?: boolean;
      wait?: number;
    } = {},
  ) {
    super(message);
  }

  /** Whether the source answered that it has no such thing. */
  get notFound(): boolean {
    return this.detail.status === 404 || this.detail.status === 410;
  }
}

/** What to send besides the URL. */
export interface Request {
  /** The Authorization header for a URL. Asked again at each redirect. */
  authorize?: (url: URL) => string | undefined;
  headers?: Record<string, string>;
  /** A body makes the request a POST, which is never repeated once it may have been sent. */
  body?: string;
  signal?: AbortSignal;
  /** How long the answer may take to begin, if that is longer than a stall. */
  patienceMs?: number;
}

/** A successful answer. */
export interface Response {
  url: URL;
  body: AsyncIterable<Buffer>;
  length?: number;
  headers: http.IncomingHttpHeaders;
}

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

/** Hands an answer to `consume`, starting afresh after a transient fault, even midway. */
export async function request<T>(
  url: URL,
  options: Request,
  consume: (response: Response) => Promise<T>,
): Promise<T> {
  if (url.protocol === 'file:') return consume(openFile(url));
  let stalls = 0;
  for (let attempt = 0; ; attempt++) {
    const done = new AbortController();
    try {
      return await consume(await follow(url, options, done));
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const { transient, stalled, unsent, wait = 0 } = error.detail;
      const delay = RETRY_DELAYS_MS[attempt];
      const hopeless = !transient || wait > MAX_RETRY_AFTER_MS || (stalled && ++stalls > 1);
      const repeatable = options.body === undefined || unsent;
      if (hopeless || !delay || !repeatable || options.signal?.aborted) throw error;
      await sleep(Math.max(delay, wait));
    } finally {
      done.abort();
    }
  }
}

/** Reads a whole body of bounded size. */
export async function readAll({ url, body }: Response, limit = MAX_ANSWER_BYTES): Promise<Buffer> {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of body) {
    if ((bytes += chunk.length) > limit) {
      throw new Unavailable(`the answer of ${redact(url)} exceeds the limit of ${limit >> 20} MiB`);
    }
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** Fetches a small answer. */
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

async function follow(start: URL, options: Request, done: AbortController): Promise<Response> {
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await inTime(url, send(url, options, done), options.patienceMs);
    const { statusCode: status = 0, headers } = response;
    if (status === 200) {
      const length = Number(headers['content-length']) || undefined;
      return { url, body: watch(url, response), length, headers };
    }
    response.destroy();
    const redirected = [301, 302, 303, 307, 308].includes(status) && options.body === undefined;
    if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
      throw new Unavailable(
        `${redact(url)} answered ${status} ${http.STATUS_CODES[status] ?? ''}`,
        {
          status,
          transient: status >= 500 || status === 408 || status === 429,
          wait: 1000 * Number(headers['retry-after']) || 0,
        },
      );
    }
    const next = new URL(headers.location, url);
    if (next.protocol !== 'https:' && next.protocol !== url.protocol) {
      throw new Unavailable(`${redact(url)} redirects to the insecure ${redact(next)}`);
    }
    url = next;
  }
  throw new Unavailable(`${redact(start)} redirects more than ${MAX_REDIRECTS} times`);
}

/** A client keeps the first agent that it makes, which serves only one protocol. */
const clientFor = memoize<string, HttpClient>(
  () => new HttpClient('setup-gotoolchain', [], { keepAlive: true }),
);

function send(url: URL, options: Request, done: AbortController): Promise<http.IncomingMessage> {
  return new Promise((resolve, reject) => {
    const authorization = options.authorize?.(url);
    const bare = Object.assign(new URL(url), { username: '', password: '' });
    const outgoing = (url.protocol === 'https:' ? https : http).request(bare, {
      method: options.body === undefined ? 'GET' : 'POST',
      agent: clientFor(url.protocol).getAgent(bare.href),
      headers: {
        'user-agent': 'setup-gotoolchain',
        ...options.headers,
        ...(authorization && { authorization }),
      },
      signal: options.signal,
    });
    // A request that has finished counts as destroyed, so this leaves its connection for reuse.
    done.signal.addEventListener('abort', () => outgoing.destroy());
    outgoing.on('error', (error) => {
      // Without a socket nothing was sent: a proxy's tunnel failed, or Node 24 would not take it.
      reject(outgoing.socket ? error : unavailable(url, error, true));
    });
    outgoing.on('response', resolve).end(options.body);
  });
}

/** Times only the waits for the network, so that a slow consumer is not taken for a stall. */
async function* watch(url: URL, response: http.IncomingMessage): AsyncGenerator<Buffer> {
  const chunks = response[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  for (;;) {
    const { done, value } = await inTime(url, chunks.next());
    if (done) return;
    yield value;
  }
}

async function inTime<T>(url: URL, step: Promise<T>, limitMs = STALL_MS): Promise<T> {
  let timer: NodeJS.Timeout | undefined;
  const stall = new Promise<never>((_, reject) => {
    timer = setTimeout(() => {
      const message = `${redact(url)} sent nothing for ${limitMs / 1000} s`;
      reject(new Unavailable(message, { transient: true, stalled: true }));
    }, limitMs);
  });
  try {
    return await Promise.race([step, stall]);
  } catch (error) {
    throw error instanceof Unavailable ? error : unavailable(url, error);
  } finally {
    clearTimeout(timer);
  }
}

function unavailable(url: URL, error: unknown, unsent = false): Unavailable {
  const code = codeOf(error);
  const untrusted = /CERT|SIGNATURE/.test(code);
  const hint = untrusted ? ' (name a private CA in NODE_EXTRA_CA_CERTS)' : '';
  return new Unavailable(`${redact(url)}: ${messageOf(error) || code}${hint}`, {
    transient: !untrusted && code !== 'ENOTFOUND' && !code.startsWith('ERR_'),
    unsent,
  });
}
