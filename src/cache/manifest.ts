// tar takes some truncated archives for whole ones, so an entry carries a hash of its own listing.

import fs from 'node:fs';
import path from 'node:path';
import { isFile, stat } from '../base/files.js';
import { digest } from './keys.js';
import { listFiles } from './tree.js';

const INVENTORY = 'inventory';

function inventory(entry: string): string {
  const files = listFiles(entry).filter((file) => file !== INVENTORY);
  return digest(files.sort().map((file) => `${file} ${stat(path.join(entry, file))?.size ?? ''}`));
}

/** Records what an entry holds. */
export function seal(entry: string): void {
  fs.writeFileSync(path.join(entry, INVENTORY), inventory(entry));
}

/** Throws unless an entry holds what was recorded, and removes the record. */
export function unseal(entry: string): void {
  const file = path.join(entry, INVENTORY);
  if (!isFile(file) || fs.readFileSync(file, 'utf8') !== inventory(entry)) {
    throw new Error('the entry is incomplete');
  }
  fs.rmSync(file);
}
