// Downloads, hashes, inflates and writes an archive in one pass.
//
// For a zip file, zip.ts splits the download into entries, and pool.ts hands them to threads
// (worker.ts) that write them. targz.ts unpacks a tar.gz file. Both ways check each entry with
// limits.ts.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { byText } from '../../base/collections.js';
import { discard } from '../../base/files.js';
import { sha256 } from '../../base/hash.js';
import type { Log } from '../../base/log.js';
import type { Response } from '../../net/response.js';
import { entryChecker, checkArchiveSize } from './limits.js';
import { WriterPool } from './pool.js';
import { ZipSplitter } from './zip.js';

/**
 * An archive's format. The digest of a "module" zip is its `h1:` hash. That of the other two
 * formats, which go.dev/dl uses, is the archive's SHA-256.
 */
export interface ArchiveLayout {
  format: 'module' | 'zip' | 'tar.gz';
  /** What every name starts with, slash included. */
  prefix: string;
}

/** Where an archive goes. */
export interface Destination {
  /** Becomes the GOROOT. It is emptied first. */
  dir: string;
  /** Where to leave a copy of the archive. A failure to do so is not an error. */
  copy?: string;
  log: Log;
}

/** The executable files. Module zips have no file modes, so the go command uses this rule too. */
const EXECUTABLE = /^(bin\/|pkg\/tool\/|lib\/(.*\/)?go_[^/]+_[^/]+_exec$)/;

/** The `h1:` hash: the SHA-256 of a listing of each file's SHA-256, sorted by name as bytes. */
function dirhash(sums: Map<string, string>): string {
  const lines = Array.from(sums, ([name, sum]) => ({ name, sum, key: byteOrderKey(name) }))
    .sort((a, b) => byText(a.key, b.key))
    .map(({ name, sum }) => `${sum}  ${name}\n`);
  return `h1:${sha256(lines.join('')).toString('base64')}`;
}

/** A string with one character for each UTF-8 byte of `name`, so that it sorts as in Go. */
function byteOrderKey(name: string): string {
  return /^[ -~]*$/.test(name) ? name : Buffer.from(name).toString('latin1');
}

/** Unpacks an archive and returns its digest, for the caller to check before anything runs. */
export async function unpack(
  response: Response,
  { format, prefix }: ArchiveLayout,
  { dir, copy, log }: Destination,
): Promise<{ digest: string; bytes: number }> {
  checkArchiveSize(response.length ?? 0);
  fs.rmSync(dir, { recursive: true, force: true });

  const hash = format === 'module' ? undefined : createHash('sha256');
  const copier = copy === undefined ? undefined : fs.createWriteStream(copy);
  const copied = new Promise<void>((resolve) => (copier ? copier.on('close', resolve) : resolve()));
  copier?.on('error', () => discard(String(copier.path)));
  let bytes = 0;
  async function* body() {
    for await (const chunk of response.body) {
      checkArchiveSize((bytes += chunk.length));
      hash?.update(chunk);
      copier?.write(chunk);
      log.progress?.(bytes, response.length);
      yield chunk;
    }
  }

  let sums = new Map<string, string>();
  try {
    if (format !== 'tar.gz') sums = await unpackZip(body(), dir, prefix);
    else await (await import('./targz.js')).unpackTarGz(body(), entryChecker(dir, prefix));
  } finally {
    log.progress?.();
    copier?.end();
    await copied;
  }
  if (hash) return { digest: hash.digest('hex'), bytes };

  // A module zip cannot hold another module's go.mod, so a toolchain's are named _go.mod.
  for (const name of [...sums.keys()].filter((name) => name.endsWith('/_go.mod'))) {
    const file = path.join(dir, name.slice(prefix.length));
    fs.copyFileSync(file, path.join(path.dirname(file), 'go.mod'));
  }
  return { digest: dirhash(sums), bytes };
}

/** Unpacks a zip file on worker threads, and returns each entry's SHA-256 by its name. */
async function unpackZip(body: AsyncIterable<Buffer>, dir: string, prefix: string) {
  const checker = entryChecker(dir, prefix);
  const zip = new ZipSplitter();
  const pool = new WriterPool();
  try {
    for await (const chunk of body) {
      for (const entry of zip.push(chunk)) {
        const { name, size } = entry;
        const file = checker.pathFor(name, size);
        if (name.endsWith('/')) pool.sums.set(name, sha256().toString('hex'));
        else pool.add(entry, file, EXECUTABLE.test(name.slice(prefix.length)));
      }
      await pool.ready();
    }
    zip.end();
    await pool.finish();
    return pool.sums;
  } finally {
    await pool.close();
  }
}
