// The fingerprint by which GitHub code scanning follows an alert from commit to commit.

import { counter } from '../../base/collections.js';

/** A line's hash covers this many characters from its start, running on into later lines. */
const WINDOW = 100;
const BASE = 37;
const END_OF_FILE = '\uffff';

/** Hashes `WINDOW` UTF-16 units from `start`, as the digits of a number in `BASE`, modulo 2^64. */
function hashAt(text: string, start: number): string {
  // Two 32-bit halves, since BigInt arithmetic for each character is many times slower.
  let [high, low] = [0, 0];
  for (let at = start; at < start + WINDOW; at++) {
    const sum = low * BASE + (at < text.length ? text.charCodeAt(at) : 0);
    high = (high * BASE + Math.floor(sum / 2 ** 32)) >>> 0;
    low = sum >>> 0;
  }
  return ((BigInt(high) << 32n) | BigInt(low)).toString(16);
}

/**
 * Each line's `primaryLocationLineHash`, as github/codeql-action's upload-sarif computes it. That
 * action warns about any other value. Index 0 is line 1, and the empty line after a final newline
 * has a hash too. Pass the file decoded as UTF-8, with its byte order mark if it has one.
 */
export function lineHashes(text: string): string[] {
  const dense = text.replace(/\r\n?/g, '\n').replace(/[ \t]+/g, '') + END_OF_FILE;
  const occurrence = counter();
  let start = 0;
  return dense.split('\n').map((line) => {
    const hash = hashAt(dense, start);
    start += line.length + 1;
    return `${hash}:${occurrence(hash)}`;
  });
}
