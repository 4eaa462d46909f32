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

import fs from 'node:fs';
import { isFile } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import type { Listing } from '../plan/packages.js';

const keys = new WeakMap<Listing, string>();

/** The compiler flag for the packages of a listing. */
export function cacheKey(listing: Listing): string {
  const key = keys.get(listing) ?? `-I=gotoolchain-${hashOf(keyParts(listing), 32)}`;
  keys.set(listing, key);
  return key;
}

function* keyParts({ cmd, packages }: Listing) {
  yield cmd.module.root;
  for (const { importPath, hasInternalTests, ignored } of packages) {
    // Such a package is checked as its test variant, and is itself only a dependency.
    if (hasInternalTests) yield importPath;
    for (const file of ignored.filter(isFile)) yield* [file, fs.readFileSync(file)];
  }
}

const MAX_FLAGS = 50;

/** Flags with which a command on a few packages reuses what checking all of them has cached. */
export function reuseFlags(listing: Listing): string[] {
  const patterns = listing.patterns(listing.packages);
  return (patterns.length > MAX_FLAGS ? ['./...'] : patterns).map(
    (pattern) => `-gcflags=${pattern}=${cacheKey(listing)}`,
  );
}
