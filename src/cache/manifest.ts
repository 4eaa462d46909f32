// tar takes some truncated archives for whole ones, so an entry carries a hash of its own listing.

import fs from 'node:fs';
import path from 'node:path';
import { isFile, stat } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import { listFiles } from './tree.js';

const MANIFEST = 'inventory';

function hashListing(entry: string, files: string[]): string {
  const lines = files.toSorted().map((file) => `${file} ${stat(`${entry}/${file}`)?.size ?? ''}\0`);
  return hashOf(lines.join(''), 16);
}

/** Records the files that an entry holds. */
export function writeManifest(entry: string, files: string[]): void {
  fs.writeFileSync(path.join(entry, MANIFEST), hashListing(entry, files));
}

/** Returns an entry's files, and removes their record. Throws unless they are what was recorded. */
export function checkManifest(entry: string): string[] {
  const manifest = path.join(entry, MANIFEST);
  const files = listFiles(entry).filter((file) => file !== MANIFEST);
  if (!isFile(manifest) || fs.readFileSync(manifest, 'utf8') !== hashListing(entry, files)) {
    throw new Error('the entry is incomplete');
  }
  fs.rmSync(manifest);
  return files;
}
