// Reads what @actions/cache, "the library", prints. Its functions return the same value for a miss,
// a refusal and an error, and only its log tells them apart. We depend on the log's wording, so the
// library's version is pinned exactly.

import { isRecord, textOf } from '../../base/json.js';
import { clip } from '../../base/words.js';
import type { TransferFailure } from './protocol.js';

/** Whether a connection was reset before any data moved. The library does not retry that. */
export function wasResetEarly(log: string): boolean {
  return /(DownloadURL|CreateCacheEntry): Unable to make request: ECONNRESET/.test(log);
}

/** The size of the archive that was packed or downloaded. */
export function archiveBytes(log: string): number {
  return Number(/(?:File Size: |Cache Size: .*\()(\d+)/.exec(log)?.[1] ?? 0);
}

/** Whether a restore has found its entry. */
export function hasFoundEntry(log: string): boolean {
  return /^::debug::Archive path:/im.test(log);
}

/** Whether a restore has found its entry, and does not have all of it yet. */
export function isDownloading(log: string): boolean {
  return hasFoundEntry(log) && !log.includes('Cache Size:');
}

/** A message from the log as one line. URLs lose their query, which may hold a signature. */
function plain(text: string): string {
  const unescaped = text.replace(/%0[AD]/g, ' ').replaceAll('%25', '%');
  return clip(unescaped.replace(/\?\S+/g, '').trim(), 300);
}

function lastMatch(log: string, pattern: RegExp): string | undefined {
  return Array.from(log.matchAll(pattern)).at(-1)?.[1];
}

/** The message in the service's last answer. The library rewords or drops most of these. */
function serviceMessage(log: string): string {
  const body = lastMatch(log, /^::debug::Body: (.*)/gm);
  if (!body) return lastMatch(log, /More details: (?!undefined)(.*)/g) ?? ''; // Version 1.
  const answer: unknown = JSON.parse(body.replaceAll('%0A', ''));
  return isRecord(answer) ? textOf(answer.msg) || textOf(answer.message) : '';
}

function tarFailure(log: string): TransferFailure | undefined {
  if (log.includes('BusyBox') || log.includes('Unable to locate executable file: tar')) {
    const why =
      'caching needs GNU tar. Install it before this step; on Alpine, run "apk add tar zstd".';
    return { status: 'failed', why, permanent: true };
  }
  const tarOutput =
    log.includes('failed with exit code') && /^\[command\].*\r?\n(?!::)(.+)/m.exec(log);
  const what = `the entry could not be ${hasFoundEntry(log) ? 'unpacked' : 'packed'}`;
  return tarOutput ? { status: 'failed', why: `${what}: ${plain(tarOutput[1] ?? '')}` } : undefined;
}

/** What went wrong, if anything did. `httpStatus` is that of the last answer. */
export function failureIn(
  log: string,
  httpStatus: number,
): TransferFailure | { status: 'taken' } | undefined {
  const complaint = lastMatch(log, /^(?:::warning::|::error::|(?=Failed to save))(.*)/gm);
  if (complaint === undefined) return undefined;
  const byTar = tarFailure(log);
  if (byTar) return byTar;

  const message = plain(serviceMessage(log));
  const declined = log.includes('Response was not ok'); // With no reason given.
  if (httpStatus === 409 || declined || /already exists/i.test(message)) return { status: 'taken' };
  const code = httpStatus >= 400 ? ` (HTTP ${httpStatus})` : '';
  if (message || (code && complaint.includes('Unable to reserve'))) {
    return {
      status: 'failed',
      why: `the cache service refused${code}${message && `: ${message}`}`,
    };
  }
  // After a network error, the library's warning wrongly blames another job. A debug line has the
  // real cause.
  const cause =
    lastMatch(log, /^::debug::Failed to reserve cache: (?:Error: )?(.*)/gm) ?? complaint;
  return {
    status: 'failed',
    why: plain(cause.replace(/^Failed to (save|restore): /, '')) || 'no reason was given',
  };
}
