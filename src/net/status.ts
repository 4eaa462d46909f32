// Turns a response with an error status into an error that gives the server's reason, and says
// whether to retry.

import http from 'node:http';
import { isRecord, textOf } from '../base/json.js';
import { clip } from '../base/words.js';
import { withTimeout, parseJsonAnswer, readAll } from './response.js';
import { Unavailable } from './unavailable.js';
import { redact } from './url.js';

/** Limits on reading the body of an error response, which only adds detail to the message. */
const REASON_TIMEOUT_MS = 2000;
const MAX_REASON_BYTES = 64 << 10;

export async function statusError(
  url: URL,
  response: http.IncomingMessage,
  sentCredentials: boolean,
): Promise<Unavailable> {
  const { statusCode: status = 0, headers } = response;
  const reason = await reasonOf(url, response);
  const wait = requestedWaitMs(headers);
  // GitHub may report a rate limit as 403. Only the headers that ask for a wait, or the text of the
  // reason, distinguish that from a lack of permission.
  const isBusy = status === 429 || (status === 403 && (wait > 0 || 'retry-after' in headers));
  const limited = isBusy || (status === 403 && /rate limit/i.test(reason ?? ''));
  const answer = `${redact(url)} answered ${status} ${http.STATUS_CODES[status] ?? ''}`.trim();
  const hint = status === 401 && !sentCredentials ? ' (no credentials were sent)' : '';
  return new Unavailable(`${answer}${reason ? `: ${reason}` : ''}${hint}`, {
    status,
    reason,
    limited,
    transient: isBusy || status >= 500 || status === 408,
    notActedOn: limited && wait > 0,
    wait,
  });
}

/** The wait that Retry-After or GitHub's x-ratelimit-reset header asks for, or else 0. */
function requestedWaitMs(headers: http.IncomingHttpHeaders): number {
  const asked = 1000 * Number(headers['retry-after']) || 0;
  if (asked > 0 || headers['x-ratelimit-remaining'] !== '0') return Math.max(0, asked);
  const now = Date.parse(headers.date ?? '') || Date.now();
  return Math.max(0, 1000 * Number(headers['x-ratelimit-reset']) - now) || 0;
}

/**
 * The reason in the body of an error response: plain text from a module proxy, or a JSON message
 * from GitHub.
 */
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

/**
 * Joins the `message` of a JSON error with the items of its `errors`, each of which is a string or
 * an object with a `message` of its own.
 */
function jsonMessage(json: unknown): string {
  if (!isRecord(json)) return '';
  return [json, json.errors]
    .flat()
    .map((part) => textOf(isRecord(part) ? part.message : part))
    .filter(Boolean)
    .join(': ');
}
