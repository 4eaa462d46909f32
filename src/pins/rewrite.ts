// Writing new values in place of pins.

import { groupBy } from '../base/collections.js';
import { decode, detectEncoding } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import type { StalePin } from './stale.js';

/**
 * The edits that rewrite the pins without an obstacle. An edit's `from` is the content in which its
 * pins were found.
 */
export function pinEdits(pins: StalePin[]): FileEdit[] {
  const writable = pins.filter(({ obstacle }) => !obstacle);
  return Array.from(
    groupBy(writable, (pin) => pin.path),
    ([file, own]) => ({ file, from: own[0].bytes, to: rewritePins(own[0].bytes, own) }),
  );
}

/** A file with its pins rewritten, and every other byte as it was, whatever its encoding. */
function rewritePins(bytes: Buffer, changes: StalePin[]): Buffer {
  const encoding = detectEncoding(bytes);
  const encode = (ascii: string) => {
    const encoded = Buffer.from(ascii, encoding?.startsWith('utf-16') ? 'utf16le' : 'latin1');
    return (encoding === 'utf-16be' ? encoded.swap16() : encoded).toString('latin1');
  };
  const text = decode(bytes);
  let raw = bytes.toString('latin1');
  for (const { version, to, offset } of changes.toSorted((a, b) => b.offset - a.offset)) {
    // `offset` counts characters of the decoded text, not bytes. So count how often the version
    // occurs up to there, and replace the occurrence with the same number in the bytes.
    const nth = text.slice(0, offset).split(version).length;
    const parts = raw.split(encode(version));
    raw = [parts.slice(0, nth), parts.slice(nth)]
      .map((side) => side.join(encode(version)))
      .join(encode(to));
  }
  return Buffer.from(raw, 'latin1');
}
