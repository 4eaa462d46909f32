// tar takes some truncated archives for whole ones, so an entry carries a hash of its own listing.

import fs from 'node:fs';
import path from 'node:path';
import { isFile, stat } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import { listFiles } from './tree.js';

const MANIFEST = 'inventory';

function hashListing(entry: string): string {
  const files = listFiles(entry).filter((file) => file !== MANIFEST);
  const lines = files.sort().map((file) => `${file} ${stat(path.join(entry, file))?.size ?? ''}`);
  return hashOf(lines, 16);
}

/** Records what an entry holds. */
export function writeManifest(entry: string): void {
  fs.writeFileSync(path.join(entry, MANIFEST), hashListing(entry));
}

/** Throws unless an entry holds what was recorded, and removes the record. */
export function checkManifest(entry: string): void {
  const file = path.join(entry, MANIFEST);
  if (!isFile(file) || fs.readFileSync(file, 'utf8') !== hashListing(entry)) {
    throw new Error('the entry is incomplete');
  }
  fs.rmSync(file);
}
