// An answer that is not a success: what the server says, and whether to try again.

import http from 'node:http';
import { isRecord, textOf } from '../base/json.js';
import { clip } from '../base/words.js';
import { withTimeout, parseJsonAnswer, readAll } from './response.js';
import { Unavailable } from './unavailable.js';
import { redact } from './url.js';

/** A refusal's reason is worth only a short wait, and a short read. */
const REASON_TIMEOUT_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;

/** The error for an answer that is not a success. */
export async function statusError(
  url: URL,
  response: http.IncomingMessage,
  sentCredentials: boolean,
): Promise<Unavailable> {
  const { statusCode: status = 0, headers } = response;
  const reason = await reasonOf(url, response);
  const wait = requestedWaitMs(headers);
  // GitHub's rate limits may be a 403, which only a wait or the reason tells from a refusal.
  const isBusy = status === 429 || (status === 403 && (wait > 0 || 'retry-after' in headers));
  const limited = isBusy || (status === 403 && /rate limit/i.test(reason ?? ''));
  const answer = `${redact(url)} answered ${status} ${http.STATUS_CODES[status] ?? ''}`.trim();
  const hint = status === 401 && !sentCredentials ? ' (no credentials were sent)' : '';
  return new Unavailable(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
    status,
    reason,
    limited,
    transient: isBusy || status >= 500 || status === 408,
    unsent: limited && wait > 0,
    wait,
  });
}

/** The milliseconds until the server will answer again, if it says. */
function requestedWaitMs(headers: http.IncomingHttpHeaders): number {
  const asked = 1000 * Number(headers['retry-after']) || 0;
  if (asked > 0 || headers['x-ratelimit-remaining'] !== '0') return Math.max(0, asked);
  const now = Date.parse(headers.date ?? '') || Date.now();
  return Math.max(0, 1000 * Number(headers['x-ratelimit-reset']) - now) || 0;
}

/** A refusal's plain text, as module proxies give it, or its JSON message, as GitHub gives it. */
async function reasonOf(url: URL, response: http.IncomingMessage): Promise<string | undefined> {
  const { headers } = response;
  const [, type] =
    /^(?:text\/|application\/.*)(plain|json)/.exec(headers['content-type'] ?? '') ?? [];
  try {
    if (!type) return undefined;
    const reading = readAll({ url, body: response, headers }, MAX_REASON_BYTES);
    const body = await withTimeout(url, reading, REASON_TIMEOUT_MS);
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
