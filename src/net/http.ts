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
import { decodeUnicode, stat } from '../base/files.js';
import { isRecord, type JsonCount, JsonLimitError, parseJson, textOf } from '../base/json.js';
import { scaled } from '../base/time.js';
import { clip } from '../base/words.js';

const RETRY_DELAYS_MS = [250, 1000, 2000];
const MAX_RETRY_AFTER_MS = 5000;
const STALL_MS = 15_000;
const MAX_REDIRECTS = 10;
/** A refusal's reason is worth only a short wait, and a short read. */
const REASON_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;

/** The most that an answer held in memory may be. */
export const MAX_ANSWER_BYTES = 64 << 20;

/** A source did not deliver. This is never a failed verification, so another source may be tried. */
export class Unavailable extends UserError {
  constructor(
    message: string,
    readonly detail: {
      status?: number;
      /** The server's own words for a refusal. They are in the message too. */
      reason?: string;
      /** Whether another try may succeed. */
      transient?: boolean;
      stalled?: boolean;
      /** Whether the request is known not to have been carried out. */
      unsent?: boolean;
      /** The wait that the server asked for, in milliseconds. */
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
  /** By default GET, or POST if there is a body. */
  method?: 'DELETE';
  /** A request with a body is never repeated once it may have been carried out. */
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

/** Hands an answer to `consume`, and starts again after a transient fault, even one in the body. */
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
      const giveUp = !transient || wait > MAX_RETRY_AFTER_MS || (stalled && ++stalls > 1);
      const repeatable = options.body === undefined || unsent;
      if (giveUp || !delay || !repeatable || options.signal?.aborted) throw error;
      await sleep(scaled(Math.max(delay, wait)));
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

/** Parses the body of an answer from `url`. All JSON from the network goes through this. */
export function parseJsonAnswer(url: URL, body: Buffer, count?: JsonCount): unknown {
  try {
    return parseJson(decodeUnicode(body), count);
  } catch (error) {
    const fault = error instanceof JsonLimitError ? `is refused: ${error.message}` : 'is not JSON';
    throw new Unavailable(`the answer of ${redact(url)} ${fault}`);
  }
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

function methodOf({ method, body }: Request): string {
  return method ?? (body === undefined ? 'GET' : 'POST');
}

async function follow(start: URL, options: Request, done: AbortController): Promise<Response> {
  const isGet = methodOf(options) === 'GET';
  for (let url = start, hops = 0; hops <= MAX_REDIRECTS; hops++) {
    const response = await inTime(url, send(url, options, done), options.patienceMs);
    const { statusCode: status = 0, headers } = response;
    if (status === 200 || (!isGet && status > 200 && status < 300)) {
      const length = Number(headers['content-length']) || undefined;
      return { url, body: watch(url, response), length, headers };
    }
    const redirected = [301, 302, 303, 307, 308].includes(status) && isGet;
    if (!redirected || !headers.location || !URL.canParse(headers.location, url.href)) {
      throw await refusal(url, response, options);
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

/** The error for an answer that is not a success. */
async function refusal(url: URL, response: http.IncomingMessage, { authorize }: Request) {
  const { statusCode: status = 0, headers } = response;
  const reason = await reasonOf(url, response);
  const wait = 1000 * Number(headers['retry-after']) || 0;
  // GitHub's secondary rate limit may be a 403, which only its Retry-After tells from a refusal.
  const limited = status === 429 || (status === 403 && 'retry-after' in headers);
  const answer = `${redact(url)} answered ${status} ${http.STATUS_CODES[status] ?? ''}`.trim();
  const hint = status === 401 && !authorize?.(url) ? ' (no credentials were sent)' : '';
  return new Unavailable(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
    status,
    reason,
    transient: limited || status >= 500 || status === 408,
    unsent: limited && wait > 0,
    wait,
  });
}

/** A refusal's plain text, as module proxies give it, or its JSON message, as GitHub gives it. */
async function reasonOf(url: URL, response: http.IncomingMessage): Promise<string | undefined> {
  const { headers } = response;
  const [, type] =
    /^(?:text\/|application\/.*)(plain|json)/.exec(headers['content-type'] ?? '') ?? [];
  try {
    if (!type) return undefined;
    const reading = readAll({ url, body: response, headers }, MAX_REASON_BYTES);
    const body = await inTime(url, reading, REASON_MS);
    const text = type === 'json' ? jsonMessage(parseJsonAnswer(url, body)) : body.toString();
    // A server may repeat the address that it was asked for, whose query may hold a credential.
    return clip(text.replace(/\?\S+/g, '').replace(/\s+/g, ' ').trim(), 300) || undefined;
  } catch {
    return undefined; // The status says enough.
  } finally {
    response.destroy();
  }
}

/** `message`, followed by the details under `errors`, each of which may be a string or an object. */
function jsonMessage(json: unknown): string {
  if (!isRecord(json)) return '';
  return [json, json.errors]
    .flat()
    .map((part) => textOf(isRecord(part) ? part.message : part))
    .filter(Boolean)
    .join(': ');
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
      method: methodOf(options),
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
    }, scaled(limitMs));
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
