// Package patterns, such as ./a/..., for the go command's arguments.

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { relative, within } from '../base/files.js';

/**
 * A short list of patterns, relative to `root`, that match every `wanted` directory and no
 * `unwanted` one. If a, a/b and c/d are wanted and c is not, the patterns are ./a/... and ./c/d.
 */
export function patternsFor(root: string, wanted: string[], unwanted: string[]): string[] {
  // The directories that are unwanted or have an unwanted one below them, and so cannot take
  // "/...".
  const mixed = new Set<string>();
  for (let dir of unwanted) {
    for (; within(root, dir) && !mixed.has(dir); dir = path.dirname(dir)) mixed.add(dir);
  }
  const topOf = (dir: string): string =>
    dir === root || mixed.has(path.dirname(dir)) ? dir : topOf(path.dirname(dir));
  const name = (dir: string) => (dir === root ? '.' : `./${relative(root, dir)}`);
  if (mixed.size === 0) return wanted.length > 0 ? ['./...'] : [];
  return Array.from(groupBy(wanted, topOf), ([top, dirs]) =>
    dirs.length > 1 ? `${name(top)}/...` : name(dirs[0]),
  );
}

/** Windows allows a command line 32,767 characters. The rest is left for flags. */
const MAX_ARGUMENT_CHARS = 20_000;

/** Splits patterns among as few command lines as will hold them. */
export function inBatches(patterns: string[]): string[][] {
  const batches: string[][] = [];
  let room = 0;
  for (const pattern of patterns) {
    if ((room -= pattern.length + 3) < 0) {
      batches.push([]);
      room = MAX_ARGUMENT_CHARS;
    }
    batches.at(-1)?.push(pattern);
  }
  return batches;
}
