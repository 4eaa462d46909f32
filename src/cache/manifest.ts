// Detects incomplete entries. tar unpacks some truncated archives without an error, so an entry
// carries a manifest: a hash of the names and sizes of its files.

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

/** Writes the manifest into the directory `entry`. */
export function writeManifest(entry: string, files: string[]): void {
  fs.writeFileSync(path.join(entry, MANIFEST), measure(entry, files).hash);
}

/** Lists a restored entry's files and removes its manifest. Throws if the two do not match. */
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
