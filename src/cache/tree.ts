// Moving files between a staging directory and a cache directory on the same volume.

import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, rename } from '../base/files.js';

/** The regular files below a directory, with forward slashes. */
export function listFiles(dir: string, prefix = ''): string[] {
  return entriesOf(dir).flatMap((entry) => {
    if (entry.isDirectory()) {
      return listFiles(path.join(dir, entry.name), `${prefix}${entry.name}/`);
    }
    return entry.isFile() ? prefix + entry.name : [];
  });
}

/** Moves a tree into place with as few renames as possible, and replaces nothing. */
export function moveInto(from: string, to: string): void {
  const existing = fs.lstatSync(to, { throwIfNoEntry: false });
  if (!existing) return rename(from, to);
  if (!existing.isDirectory()) return;
  for (const { name } of entriesOf(from)) {
    moveInto(path.join(from, name), path.join(to, name));
  }
}

/**
 * Hard-links, or else copies, the named files from one directory into another. This lets an entry
 * hold only a part of a cache, without deleting the rest.
 */
export function linkFiles(from: string, names: string[], to: string): void {
  for (const dir of new Set(names.map((name) => path.dirname(name)))) {
    fs.mkdirSync(path.join(to, dir), { recursive: true });
  }
  for (const name of names) {
    try {
      fs.linkSync(path.join(from, name), path.join(to, name));
    } catch {
      fs.copyFileSync(path.join(from, name), path.join(to, name));
    }
  }
}
