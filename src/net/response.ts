// Reading a response, within limits of size and time.

import type http from 'node:http';
import { decodeUnicode } from '../base/files.js';
import { scaled } from '../base/time.js';
import { networkError, Unavailable } from './unavailable.js';
import { redact } from './url.js';

/** A connection that sends nothing for this long has stalled. */
const STALL_MS = 15_000;

/** The size limit for a response body that is read into memory. */
export const MAX_ANSWER_BYTES = 64 << 20;

/** A successful response. */
export interface Response {
  url: URL;
  body: AsyncIterable<Buffer>;
  length?: number;
  headers: http.IncomingHttpHeaders;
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

/** Parses the body of a response from `url`. All JSON from the network goes through this. */
export function parseJsonAnswer(url: URL, body: Buffer): unknown {
  try {
    return JSON.parse(decodeUnicode(body));
  } catch {
    throw new Unavailable(`the answer of ${redact(url)} is not JSON`);
  }
}

/**
 * Yields the chunks of a body, and fails if the connection stalls. Only the waits for the network
 * are timed, so that a slow consumer is not mistaken for a stall.
 */
export async function* chunksWithTimeout(
  url: URL,
  response: http.IncomingMessage,
): AsyncGenerator<Buffer> {
  const chunks = response[Symbol.asyncIterator]() as AsyncIterator<Buffer, undefined>;
  for (;;) {
    const { done, value } = await withTimeout(url, chunks.next());
    if (done) return;
    yield value;
  }
}

/** Waits for one step of a request, and fails if that takes longer than the limit. */
export async function withTimeout<T>(url: URL, step: Promise<T>, limitMs = STALL_MS): Promise<T> {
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
    throw error instanceof Unavailable ? error : networkError(url, error);
  } finally {
    clearTimeout(timer);
  }
}
