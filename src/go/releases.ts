// The releases of Go that this version of the action knows, called the "pinned releases". The table
// is fixed, so no result that uses it depends on the date. It is JSON so that tests, benchmarks and
// scripts can read it too.

import table from './releases.json' with { type: 'json' };
import {
  type GoVersion,
  older,
  release,
  sameLanguage,
  type Toolchain,
  version,
} from './version.js';

/** A row of the table. A family is all the releases of one Go version, such as 1.26. */
export interface Family {
  /** The family's latest patch release, such as go1.26.8. */
  pinned: Toolchain;
  /**
   * The variants of the official golang Docker image that exist for `pinned`, such as "bookworm".
   */
  images: string[];
  /** The first release of golangci-lint that was built with this version of Go. */
  golangciLint: string;
  /** The version of golang.org/x/tools whose analyzers double-check the fixes of this `go fix`. */
  xtools: string;
  /** The analyzers of `go fix` that are new in this family. */
  added: string[];
  renamed: { from: string; to: string }[];
  /**
   * The analyzers that the Go team has dropped: either from this family's `go fix`, or so far only
   * from the version of x/tools in `xtools`.
   */
  withdrawn: string[];
}

/** Oldest first. */
export const FAMILIES: readonly Family[] = table.families.map((row) => ({
  ...row,
  pinned: release(version(row.pinned.replace('go', ''))),
}));

/** The row for a version, if the table has one. */
export function familyOf(v: GoVersion): Family | undefined {
  return FAMILIES.find(({ pinned }) => sameLanguage(pinned.version, v));
}

/** Whether a version is of a later family than any that we know. */
export function isNewerThanTable(v: GoVersion): boolean {
  return !familyOf(v) && FAMILIES.every(({ pinned }) => older(pinned.version, v));
}

function pinnedFor(language: string): Toolchain {
  const family = familyOf(version(language));
  if (!family) throw new Error(`releases.json has no row for Go ${language}`);
  return family.pinned;
}

/** The toolchain for a module whose lines select none, as with `go 1.19` and no toolchain line. */
export const DEFAULT_RELEASE = pinnedFor(table.default);

/**
 * The toolchain that runs the gate for modules on an older Go. In earlier families, `go fix` has no
 * analyzers.
 */
export const OLDEST_FOR_FIX = pinnedFor(table.oldestForFix);
