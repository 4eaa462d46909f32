// Unpacks a tar.gz file as it arrives. Gzip is one stream, so one thread inflates it while this one
// writes; handing files on to workers would cost more in copying than it saves.

import fs from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { createGunzip } from 'node:zlib';
import { Parser } from 'tar/parse';
import type { ReadEntry } from 'tar/read-entry';
import { codeOf, messageOf } from '../../base/error.js';
import { Unavailable } from '../../net/unavailable.js';
import { quote } from '../../base/words.js';
import { fileCreator } from './create.js';
import { VerificationError, writeFailure } from '../failure.js';
import type { EntryChecker } from './limits.js';

/** zlib's thread waits for the main thread after each piece of input, so the pieces are large. */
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

/** Writes each file where `checker` says. */
export async function unpackTarGz(
  body: AsyncIterable<Buffer>,
  checker: EntryChecker,
): Promise<void> {
  // `pipeline` reports the first error that it sees, which may be just a consequence of an error
  // from `unpackTar`. So remember that error, and prefer it.
  let unpackError: unknown;
  const write = (tar: AsyncIterable<Buffer>) =>
    unpackTar(tar, checker).catch((error: unknown) => {
      unpackError = error;
      throw error;
    });
  try {
    await pipeline(inPieces(body), createGunzip(GUNZIP), write);
  } catch (reported) {
    const error = unpackError ?? reported;
    const code = codeOf(error);
    if (code === 'Z_BUF_ERROR') {
      throw new Unavailable('the archive ends early', { transient: true });
    }
    if (code.startsWith('Z_')) throw new VerificationError(`it is not gzip: ${messageOf(error)}`);
    throw error;
  }
}

async function unpackTar(tar: AsyncIterable<Buffer>, checker: EntryChecker): Promise<void> {
  const create = fileCreator();
  let fd: number | undefined;
  let failure: Error | undefined;
  const close = () => {
    if (fd !== undefined) fs.closeSync(fd);
    fd = undefined;
  };
  /** Runs `step`, and stores its error in `failure`. The parser's callbacks must not throw. */
  const guarded = (name: string, step: () => void) => {
    try {
      if (!failure) step();
    } catch (error) {
      failure = error instanceof VerificationError ? error : writeFailure(name, error as Error);
    }
  };

  const parser = new Parser({ strict: true, brotli: false, zstd: false });
  parser.on('error', (error: Error) => {
    failure ??= new VerificationError(`the archive is damaged: ${error.message}`);
  });
  // Stop feeding the parser at the archive's end. It would buffer any data after that, and copy the
  // whole buffer for each new chunk.
  let feed = (chunk: Buffer): unknown => parser.write(chunk);
  parser.on('eof', () => (feed = () => undefined));
  parser.on('entry', (entry: ReadEntry) => {
    const { path: name, type, size, mode = 0 } = entry;
    guarded(name, () => {
      close();
      // go1.10.8 and go1.11.5 were published with gocache/ and tmp/ beside go/ (golang/go#29906).
      if (checker.isOutsidePrefix(name, size)) return;
      // Links are refused, since one could lead out of the directory. Go's archives have none.
      if (type === 'File' || type === 'OldFile') {
        fd = create(checker.pathFor(name, size), (mode & 0o100) !== 0);
      } else if (type !== 'Directory') {
        throw new VerificationError(`the archive's entry ${quote(name)} is a ${type}, not a file`);
      }
    });
    entry.on('data', (part) => guarded(name, () => fd !== undefined && fs.writeFileSync(fd, part)));
  });

  try {
    let bytes = 0;
    for await (const chunk of tar) {
      // The parser would inflate a second layer of gzip by itself, where our limits do not apply.
      if (bytes === 0 && chunk[0] === 0x1f) throw new VerificationError('it is compressed twice');
      checker.checkUnpacked((bytes += chunk.length));
      feed(chunk);
      if (failure) break;
    }
    if (!failure) parser.end();
  } finally {
    close();
  }
  if (failure) throw failure;
}
