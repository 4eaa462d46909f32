// tar takes some truncated archives for whole ones, so an entry carries a hash of its own listing.

import fs from 'node:fs';
import path from 'node:path';
import { isFile, stat } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import { listFiles } from './tree.js';

const MANIFEST = 'inventory';

function measure(entry: string, files: string[]): { hash: string; bytes: number } {
  let bytes = 0;
  const lines = files.toSorted().map((file) => {
    const size = stat(`${entry}/${file}`)?.size;
    bytes += size ?? 0;
    return `${file} ${size ?? ''}\0`;
  });
  return { hash: hashOf(lines.join(''), 16), bytes };
}

/** Records the files that an entry holds. */
export function writeManifest(entry: string, files: string[]): void {
  fs.writeFileSync(path.join(entry, MANIFEST), measure(entry, files).hash);
}

/** Returns an entry's files, and removes their record. Throws unless they are what was recorded. */
export function checkManifest(entry: string): { files: string[]; bytes: number } {
  const manifest = path.join(entry, MANIFEST);
  const files = listFiles(entry).filter((file) => file !== MANIFEST);
  const { hash, bytes } = measure(entry, files);
  if (!isFile(manifest) || fs.readFileSync(manifest, 'utf8') !== hash) {
    throw new Error('the entry is incomplete');
  }
  fs.rmSync(manifest);
  return { files, bytes };
}
