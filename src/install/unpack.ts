// One pass over an archive that downloads, hashes, inflates and writes it.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { byText } from '../collections.js';
import { discard } from '../files.js';
import type { Log } from '../log.js';
import type { Response } from '../net/http.js';
import { quote } from '../words.js';
import { VerificationError } from './failure.js';
import { WriterPool } from './pool.js';
import { type Entry, entryTooLarge, MAX_ENTRY_BYTES, ZipSplitter } from './zip.js';

/** The first is the go command's limit for a module. A toolchain is about a sixth of each. */
const MAX_ARCHIVE_BYTES = 500 << 20;
const MAX_UNPACKED_BYTES = 1536 << 20;
const MAX_FILES = 100_000;

/** A module zip is known by its `h1:` hash, and a go.dev/dl archive by its SHA-256. */
export interface Layout {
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

/** Module zips have no modes, so the go command sets them by this rule. */
const EXECUTABLE = /^(bin\/|pkg\/tool\/|lib\/(.*\/)?go_[^/]+_[^/]+_exec$)/;

/** An entry's path below the prefix. Names that could leave it on any system are refused. */
export function safePath(name: string, prefix: string): string {
  const rest = name.slice(prefix.length);
  const elements = rest.replace(/\/$/, '').split('/');
  const bad = (element: string) => /^[. ]*$|[\\:\p{Cc}]/u.test(element);
  if (!name.startsWith(prefix) || (rest !== '' && elements.some(bad))) {
    throw new VerificationError(`the archive's entry ${quote(name)} lies outside ${prefix}`);
  }
  return rest;
}

/** The `h1:` hash: the SHA-256 of a listing of each file's SHA-256, sorted by name as bytes. */
function dirhash(sums: Map<string, string>): string {
  const lines = Array.from(sums, ([name, sum]) => ({ name, sum, key: latin1(name) }))
    .sort((a, b) => byText(a.key, b.key))
    .map(({ name, sum }) => `${sum}  ${name}\n`);
  return `h1:${createHash('sha256').update(lines.join('')).digest('base64')}`;
}

function latin1(name: string): string {
  return /^[ -~]*$/.test(name) ? name : Buffer.from(name).toString('latin1');
}

/** Unpacks an archive and returns its digest, for the caller to check before anything runs. */
export async function unpack(
  response: Response,
  { format, prefix }: Layout,
  { dir, copy, log }: Destination,
): Promise<{ digest: string; bytes: number }> {
  const exceeds = (limit: string) =>
    new VerificationError(`the archive is past the limit of ${limit}`);
  if ((response.length ?? 0) > MAX_ARCHIVE_BYTES) throw exceeds('500 MiB');
  fs.rmSync(dir, { recursive: true, force: true });

  const sha256 = format === 'module' ? undefined : createHash('sha256');
  const copier = copy === undefined ? undefined : fs.createWriteStream(copy);
  const copied = new Promise<void>((resolve) => (copier ? copier.on('close', resolve) : resolve()));
  copier?.on('error', () => discard(String(copier.path)));
  let bytes = 0;
  async function* body() {
    for await (const chunk of response.body) {
      if ((bytes += chunk.length) > MAX_ARCHIVE_BYTES) throw exceeds('500 MiB');
      sha256?.update(chunk);
      copier?.write(chunk);
      log.progress?.(bytes, response.length);
      yield chunk;
    }
  }

  const pool = new WriterPool(format === 'module');
  const goMods: string[] = [];
  let [files, unpacked] = [0, 0];
  const take = (entry: Entry, executable?: boolean) => {
    const name = safePath(entry.name, prefix);
    if (++files > MAX_FILES) throw exceeds('100,000 files');
    if (entry.size > MAX_ENTRY_BYTES) throw entryTooLarge();
    if ((unpacked += entry.size) > MAX_UNPACKED_BYTES) throw exceeds('1.5 GiB unpacked');
    if (entry.name.endsWith('/')) {
      pool.sums.set(entry.name, createHash('sha256').digest('hex'));
      return;
    }
    const file = path.join(dir, name);
    if (format === 'module' && path.basename(file) === '_go.mod') goMods.push(file);
    pool.add(entry, file, executable ?? EXECUTABLE.test(name));
  };

  try {
    if (format === 'tar.gz') {
      const { splitTarGz } = await import('./targz.js');
      await splitTarGz(body(), take, (inflated) => {
        if (inflated > MAX_UNPACKED_BYTES) throw exceeds('1.5 GiB unpacked');
        return pool.ready();
      });
    } else {
      const zip = new ZipSplitter();
      for await (const chunk of body()) {
        for (const entry of zip.push(chunk)) take(entry);
        await pool.ready();
      }
      zip.end();
    }
    await pool.finish();
  } finally {
    log.progress?.();
    copier?.end();
    await Promise.all([pool.close(), copied]);
  }
  // A module zip cannot hold another module's go.mod, so a toolchain's travel as _go.mod.
  for (const file of goMods) fs.copyFileSync(file, path.join(path.dirname(file), 'go.mod'));
  return { digest: sha256?.digest('hex') ?? dirhash(pool.sums), bytes };
}
