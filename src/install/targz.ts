// Splits a tar.gz file into entries as it arrives.

import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { codeOf, messageOf } from '../error.js';
import { Unavailable } from '../net/http.js';
import { quote } from '../words.js';
import { VerificationError } from './failure.js';
import { type Entry, entryTooLarge, MAX_ENTRY_BYTES } from './zip.js';

/** Inflating runs on another thread, but waits for this one between pieces. So they are large. */
const PIECE_BYTES = 512 << 10;
const GUNZIP = { chunkSize: 4 * PIECE_BYTES, highWaterMark: 4 * PIECE_BYTES };

async function* inPieces(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  const chunks = [];
  let bytes = 0;
  for await (const chunk of body) {
    chunks.push(chunk);
    if ((bytes += chunk.length) < PIECE_BYTES) continue;
    yield Buffer.concat(chunks.splice(0));
    bytes = 0;
  }
  yield Buffer.concat(chunks);
}

/** Hands each file to `take`, and lets `pace` hold the stream back after so many inflated bytes. */
export async function splitTarGz(
  body: AsyncIterable<Buffer>,
  take: (entry: Entry, executable: boolean) => void,
  pace: (bytes: number) => Promise<void>,
): Promise<void> {
  let failure: Error | undefined;
  const ready: [Entry, boolean][] = [];
  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  parser.on('error', (error: Error) => {
    failure ??= new VerificationError(`the archive is damaged: ${error.message}`);
  });
  parser.on('entry', (entry: ReadEntry) => {
    const { path: name, type, size, mode = 0 } = entry;
    if (size > MAX_ENTRY_BYTES) failure ??= entryTooLarge();
    if (type !== 'File' && type !== 'OldFile') {
      // Go's archives have no links, and refusing them leaves no way out of the directory.
      const fault = `the archive's entry ${quote(name)} is a ${type}, not a plain file`;
      if (type !== 'Directory') failure ??= new VerificationError(fault);
      entry.resume();
      return;
    }
    const parts: Buffer[] = [];
    entry.on('end', () =>
      ready.push([{ name, parts, deflated: false, size }, (mode & 0o100) !== 0]),
    );
    entry.on('data', (part) => parts.push(part));
  });

  const consume = async (chunks: AsyncIterable<Buffer>) => {
    let bytes = 0;
    for await (const chunk of chunks) {
      // The parser would inflate a second layer of gzip by itself, past our limits.
      if (bytes === 0 && chunk[0] === 0x1f) throw new VerificationError('it is compressed twice');
      parser.write(chunk);
      if (failure) throw failure;
      for (const item of ready.splice(0)) take(...item);
      await pace((bytes += chunk.length));
    }
    parser.end();
    if (failure) throw failure;
  };
  // The pipeline reports whichever error it sees first, which may be only the echo of ours.
  let own: unknown;
  try {
    await pipeline(inPieces(body), createGunzip(GUNZIP), (chunks) =>
      consume(chunks as AsyncIterable<Buffer>).catch((error: unknown) => {
        own = error;
        throw error;
      }),
    );
  } catch (reported) {
    const error = own ?? reported;
    const code = codeOf(error);
    if (code === 'Z_BUF_ERROR')
      throw new Unavailable('the archive ends early', { transient: true });
    if (code.startsWith('Z_')) throw new VerificationError(`it is not gzip: ${messageOf(error)}`);
    throw error;
  }
}
