// Unpacks a zip file as it arrives. Node's own threads write the files, and inflate the large ones.

import { createHash, type Hash } from 'node:crypto';
import fs from 'node:fs/promises';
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
        writes.push(fs.writeFile(file, contentOf(entry, hash), options));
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

/** An entry's bytes, which go into `hash` too. */
async function* contentOf(entry: ZipEntry, hash: Hash): AsyncGenerator<Buffer> {
  let bytes = 0;
  for await (const piece of inflate(entry)) {
    if ((bytes += piece.length) > entry.size) break;
    hash.update(piece);
    yield piece;
  }
  if (bytes !== entry.size) throw new Error('its size is not the stated one');
}

function inflate({ data, deflated, size }: ZipEntry): Iterable<Buffer> | AsyncIterable<Buffer> {
  if (!deflated) return [data];
  if (size > PIECE_BYTES) return zlib.createInflateRaw({ chunkSize: PIECE_BYTES }).end(data);
  return [zlib.inflateRawSync(data, { chunkSize: size + 64, maxOutputLength: size + 1 })];
}
