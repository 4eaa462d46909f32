// Keeps a warm GOCACHE from giving wrong answers.
//
// The go command's cache key for an analysis leaves out three things:
//
// - whether a package was checked or only seen as a dependency (through Go 1.26.8 at least), so
//   that checking an importer first makes the package pass;
// - files that build constraints exclude, which some analyzers read;
// - under -trimpath, which checkout the result is about.
//
// A package's -gcflags are part of its cache key, and an include path that nothing uses does not
// change its code. So the checked packages get -gcflags=-I=gotoolchain-HASH. The flag itself marks
// a package as checked, and the hash covers the other two things. In this file, "key" means that
// flag. Dependencies and the standard library get no key, and so share their cached analysis with
// every other module.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { contentPath } from '../../go/overlay.js';
import type { Listing, Package } from '../plan/packages.js';

/** The compiler flag for the packages of a listing. */
function cacheKey(listing: Listing): string {
  return `-I=gotoolchain-${hashOf(keyParts(listing), 32)}`;
}

function* keyParts({ cmd, packages }: Listing) {
  // '2' is the version of the key. A cached result may name the temporary files of an overlay (see
  // go/overlay.ts), which a release of this action with another version would not understand.
  yield* ['2', cmd.module.root];
  for (const { importPath, hasInternalTests, ignored } of packages) {
    // A package with internal tests is checked as its test variant, "p [p.test]". The plain package
    // p is then only seen as a dependency, so the key must change when p gains or loses its tests.
    if (hasInternalTests) yield importPath;
    for (const file of ignored) {
      const content = contentPath(file, cmd.overlay);
      if (isFile(content)) yield* [file, fs.readFileSync(content)];
    }
  }
}

const MAX_FLAGS = 50;

/**
 * Flags that give every package of the listing the key, even a package that the command does not
 * name. A command on a few packages can then reuse what the check of all of them has cached.
 */
export function reuseFlags(listing: Listing, key = cacheKey(listing)): string[] {
  const patterns = listing.patterns(listing.packages);
  return (patterns.length > MAX_FLAGS ? ['./...'] : patterns).map(
    (pattern) => `-gcflags=${pattern}=${key}`,
  );
}

/**
 * The sets of flags to analyze the `chosen` packages with. The caller tries them in order, until
 * every package has a result.
 *
 * If a cached analysis has lost its output, the go command acts as if it had found nothing. That
 * happens after Go has trimmed its cache, or if the package was first seen as a dependency. Even a
 * clean package prints {}, so the caller can count the results to detect this, and another key
 * makes Go analyze again. The second key is fixed, so that the next run can reuse its results. The
 * last key is random.
 *
 * When only some of the listing's packages are chosen, counting does not work, since their
 * dependencies may print cached output too. So the chosen packages get a key under which no output
 * can be missing. It depends on the choice of packages, and on GOCACHE/trim.txt, which changes each
 * time Go trims its cache.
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
