// The releases of Go that this version of the action knows. Being fixed, they keep every result
// independent of the date. The table is JSON so that tests, benchmarks and scripts can read it too.

import table from './releases.json' with { type: 'json' };
import {
  type GoVersion,
  older,
  release,
  sameLanguage,
  type Toolchain,
  version,
} from './version.js';

/** A row of the table: the releases of one Go version, such as 1.26. */
export interface Family {
  /** Its latest patch. */
  pinned: Toolchain;
  /** The OS releases for which the official golang image has that patch, as its tags spell them. */
  images: string[];
  /** The first release of golangci-lint that was built with it. */
  golangciLint: string;
  /** The version of golang.org/x/tools whose analyzers judge its fixes. */
  xtools: string;
  /** The analyzers of `go fix` that the family before it lacks. */
  added: string[];
  renamed: { from: string; to: string }[];
  /** The analyzers that it has lost, and those that it still has but its x/tools has lost. */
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

/** The Go for a module that names none. */
export const DEFAULT_RELEASE = pinnedFor(table.default);

/** The Go that runs the gate for older modules. Before its family, `go fix` has no analyzers. */
export const OLDEST_FOR_FIX = pinnedFor(table.oldestForFix);
