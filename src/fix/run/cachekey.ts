// Keeping a warm GOCACHE from giving wrong answers.
//
// The go command's key for an analysis leaves out three things:
//
// - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
//   checking an importer first makes the package pass;
// - files that build constraints exclude, which some analyzers read;
// - under -trimpath, which checkout the result is about.
//
// A package's -gcflags are part of its key, and an include path that nothing uses does not change
// its code. So the checked packages get one that is derived from those three things. Dependencies
// and the standard library get none, and share their analysis with every other module.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { actual } from '../../go/overlay.js';
import type { Listing, Package } from '../plan/packages.js';

/** The compiler flag for the packages of a listing. */
function cacheKey(listing: Listing): string {
  return `-I=gotoolchain-${hashOf(keyParts(listing), 32)}`;
}

function* keyParts({ cmd, packages }: Listing) {
  // An answer may name an overlay's stand-ins, which an earlier release would not understand.
  yield* ['2', cmd.module.root];
  for (const { importPath, hasInternalTests, ignored } of packages) {
    // Such a package is checked as its test variant, and is itself only a dependency.
    if (hasInternalTests) yield importPath;
    for (const file of ignored) {
      const content = actual(file, cmd.overlay);
      if (isFile(content)) yield* [file, fs.readFileSync(content)];
    }
  }
}

const MAX_FLAGS = 50;

/** Flags with which a command on a few packages reuses what checking all of them has cached. */
export function reuseFlags(listing: Listing, key = cacheKey(listing)): string[] {
  const patterns = listing.patterns(listing.packages);
  return (patterns.length > MAX_FLAGS ? ['./...'] : patterns).map(
    (pattern) => `-gcflags=${pattern}=${key}`,
  );
}

/**
 * The flags to analyze the `chosen` packages with, and those to try if an answer is missing.
 *
 * The go command takes a cached analysis whose output is missing for one that found nothing. The
 * output is missing after Go has trimmed its cache, or if the package was seen as a dependency.
 * Even a clean package prints {}, so counting shows this, and another key makes Go analyze again.
 * The second key is fixed, so that its results can be used next time.
 *
 * In a run on only some of the packages, their dependencies may print their cached output too, which
 * spoils the count. So those packages get a key for which no output can be missing: one that holds
 * only for this choice of packages, and until the next trim.
 */
export function keysToTry(listing: Listing, chosen: Package[]): string[][] {
  const key = cacheKey(listing);
  const flag = (suffix: string) => `-gcflags=${key}${suffix}`;
  const fresh = flag(`-${randomUUID()}`);
  if (chosen.length === listing.packages.length) return [[flag('')], [flag('-again')], [fresh]];
  const stamp = path.join(listing.gocache, 'trim.txt');
  const parts = listing.gocache &&
    isFile(stamp) && [fs.readFileSync(stamp), ...chosen.map(({ dir }) => dir)];
  const keys = parts ? [flag(`-${hashOf(parts, 32)}`), fresh] : [fresh];
  return keys.map((last) => [...reuseFlags(listing, key), last]);
}
