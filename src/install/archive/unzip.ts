// Unpacks a zip file as it arrives. Node's own threads write the files, and inflate the large ones.

import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs';
import { promisify } from 'node:util';
import zlib from 'node:zlib';
import pMap from 'p-map';
import { writeFailure } from '../failure.js';
import { filePreparer } from './create.js';
import { entryChecker } from './limits.js';
import { type ZipEntry, ZipSplitter } from './zip.js';

/** Module zips have no modes, so the go command sets them by this rule. */
const EXECUTABLE = /^(bin\/|pkg\/tool\/|lib\/(.*\/)?go_[^/]+_[^/]+_exec$)/;

/** A larger file is inflated in pieces of this size. A smaller one is not worth another thread. */
const PIECE_BYTES = 256 << 10;
const FILES_AT_ONCE = 16;

const WRONG_SIZE = 'its size is not the stated one';

/** It takes much less time for each file than `fs.promises.writeFile`. */
const writeWhole = promisify(fs.writeFile);

/** Writes the files under `prefix` into `dir`, and returns each entry's SHA-256 by its name. */
export async function unpackZip(body: AsyncIterable<Buffer>, dir: string, prefix: string) {
  const [checker, prepare] = [entryChecker(dir, prefix), filePreparer()];
  const writes: Promise<void>[] = [];
  async function unpack(entry: ZipEntry): Promise<[string, string]> {
    const { name, size } = entry;
    const [file, hash] = [checker.pathFor(name, size), createHash('sha256')];
    try {
      if (!name.endsWith('/')) {
        const options = prepare(file, EXECUTABLE.test(name.slice(prefix.length)));
        writes.push(write(entry, hash, file, options));
        await writes.at(-1);
      }
    } catch (error) {
      throw writeFailure(name, error as Error);
    }
    return [name, hash.digest('hex')];
  }
  try {
    return new Map(await pMap(entriesIn(body), unpack, { concurrency: FILES_AT_ONCE }));
  } finally {
    await Promise.allSettled(writes); // After a failure, nothing may be written behind our back.
  }
}

async function* entriesIn(body: AsyncIterable<Buffer>): AsyncGenerator<ZipEntry> {
  const zip = new ZipSplitter();
  for await (const chunk of body) {
    for (const entry of zip.push(chunk)) yield { ...entry, data: Buffer.from(entry.data) };
  }
  zip.end();
}

/** Writes an entry's bytes, which go into `hash` too. */
async function write(entry: ZipEntry, hash: Hash, file: string, options: fs.WriteFileOptions) {
  const { data, deflated, size } = entry;
  let bytes = 0;
  const checked = (piece: Buffer) => {
    if ((bytes += piece.length) > size) throw new Error(WRONG_SIZE);
    hash.update(piece);
    return piece;
  };
  if (deflated && size > PIECE_BYTES) {
    const pieces = zlib.createInflateRaw({ chunkSize: PIECE_BYTES }).end(data);
    pieces.on('error', () => undefined); // It may fail before it is read. Reading it then throws.
    await fs.promises.writeFile(file, pieces.map(checked), options);
  } else {
    const limits = { chunkSize: size + 64, maxOutputLength: size + 1 };
    await writeWhole(file, checked(deflated ? zlib.inflateRawSync(data, limits) : data), options);
  }
  if (bytes < size) throw new Error(WRONG_SIZE);
}
