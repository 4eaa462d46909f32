// Decides which files go into which cache entry. It does no I/O.
//
// An entry of the Actions cache cannot be changed once it is saved. With one entry for each job,
// every commit would upload everything again. So the module cache and the build cache are each
// stored in layers:
//
// - A base is a large entry that any number of jobs can use.
// - A job's recent entry is small. Its key lists the job's bases, and it holds the files that those
//   bases lack.
// - The index is a small entry that lists the newest bases of all jobs, and the files in each. A
//   base that is in the index is called "listed".
//
// An example, for the build cache of two jobs on the same system and toolchain:
//
// 1. The job "test" runs for the first time and compiles 90 MB. It saves the compiled packages as
//    base A, a recent entry that names A, and an index that lists A. Its test results go in the
//    recent entry, because they are not shareable: another job must not reuse them.
// 2. A commit changes one package, of 2 MB. "test" restores A and its recent entry. 2 MB is too
//    little for a base, so the only upload is a new recent entry, which names A again.
// 3. A new job, "build", has no recent entry. It borrows: it restores the bases that the recent
//    entry of "test" names, but not that entry itself. It uses most of A, so it saves only a recent
//    entry of its own that names A.
// 4. A commit adds a dependency of 20 MB. "test" ends first, and saves those files as base B.
//    "build" then finds B in the index, and names B instead of uploading a copy.
// 5. Many commits later, "test" uses only half of A. It saves that half as base C and stops naming
//    A. GitHub evicts A once no job restores it.
//
// restore/fetch.ts restores layers, and save/layers.ts uploads them. shareable.ts says which build
// results may go in a base.

import { groupBy, memoize } from '../base/collections.js';

/**
 * Files that are in none of a job's bases become a new base once they make up this share of the
 * job's cache. Until then they stay in the recent entry, and are uploaded with every commit. There
 * are three groups, which get separate bases if they are large enough:
 *
 * - common: a listed base has these files too, so they are likely to serve other jobs.
 * - old: these files were restored, so they are likely to stay in use.
 * - new: this job made these files, and the next commit may replace them.
 */
const NEW_BASE_SHARE = { common: 0.03, old: 0.03, new: 0.1 };

/** A base is worth a download of its own while it provides this share of a job's cache. */
const MIN_GAIN = 0.015;

/**
 * The share of a base that a job must use to keep the base. Below that, the job drops the base and
 * saves the files that it does use again.
 */
const MIN_USE = { normal: 2 / 3, lenient: 1 / 5 };

/** The most bases that a job may have. Each costs a request, and its name must fit in a key. */
const MAX_BASES = 6;

/** Files that must stay together in one entry, such as a build action and its output. */
export interface Item {
  files: string[];
  /** The short names by which entries list these files. */
  ids: string[];
  bytes: number;
  /** Whether the item was restored, which means that an earlier job made it. */
  isOld: boolean;
  /** Whether the item may go in a base. This can read files, so call it only when needed. */
  canShare(): boolean;
}

/** The IDs and total size of the files in an entry. */
export interface EntryListing {
  ids: string[];
  /** The size once unpacked. */
  bytes: number;
}

/** A saved base. */
export interface Base extends EntryListing {
  /** The base's key without the prefix that all bases share, such as "base-3f9a0c1d5e7b2a48". */
  name: string;
}

/** The items that a job's next run should find, and the rules for storing them. */
export interface Contents {
  items: Item[];
  /** Whether to save a new recent entry even if the job's bases stay the same. */
  changed: boolean;
  /**
   * Whether to keep a base of which the job used little. Only the build cache sets it: for a
   * pull request, whose smaller copy no other branch could read, and for a job that did only part of
   * its work.
   */
  lenient?: boolean;
  /** The smallest size that is worth a base. */
  minBytes?: number;
}

/** The bases that a job can choose from. */
export interface AvailableBases {
  /** The bases that the job restored. */
  restored: Base[];
  /** The bases in the index. This is empty if the job has not read the index. */
  listed: Base[];
  /**
   * Whether the restored bases were chosen by a cold job: one that had no recent entry of its own.
   * Cold jobs often save the same files at the same time, so such a base may be a copy of a listed
   * one.
   */
  cold?: boolean;
}

/** Where a job's items go: into saved `bases`, into `newBases`, or into the `recent` entry. */
export interface LayerPlan {
  bases: Base[];
  newBases: Item[][];
  recent: Item[];
}

export function bytesOf(items: { bytes: number }[]): number {
  return items.reduce((sum, { bytes }) => sum + bytes, 0);
}

/**
 * Chooses the saved bases that are worth using, and divides the items that they lack between new
 * bases and the recent entry.
 */
export function planLayers(
  contents: Contents,
  { restored, listed, cold }: AvailableBases,
): LayerPlan {
  const { items, lenient, minBytes = 1 } = contents;
  const total = bytesOf(items);
  const heldBy = memoize((base: Base) => {
    const ids = new Set(base.ids);
    return items.filter((item) => item.ids.every((id) => ids.has(id)));
  });
  const inListedBase = new Set(listed.flatMap(heldBy));

  // Every job tries the listed bases first, in the same order. So if several jobs saved copies of
  // one base at the same time, they all move to the copy that is in the index.
  const largestFirst = (bases: Base[]) => bases.toSorted((a, b) => b.bytes - a.bytes);
  const unlisted = restored.filter(({ name }) => !listed.some((base) => base.name === name));
  const covered = new Set<Item>();
  const worthwhile = [...largestFirst(listed), ...largestFirst(unlisted)].filter((base) => {
    const mayBeCopy = cold && unlisted.includes(base);
    const adds = heldBy(base).filter((i) => !covered.has(i) && !(mayBeCopy && inListedBase.has(i)));
    const minUse = base.bytes * MIN_USE[lenient ? 'lenient' : 'normal'];
    if (bytesOf(adds) < Math.max(minUse, MIN_GAIN * total, minBytes)) return false;
    for (const item of heldBy(base)) covered.add(item);
    return true;
  });
  // With too many bases, keep only the first few, so that the files of the others are merged. If
  // just one were dropped, every run would upload its files again as a new base.
  const bases = worthwhile.length > MAX_BASES ? worthwhile.slice(0, MAX_BASES / 2) : worthwhile;

  const held = new Set(bases.flatMap(heldBy));
  const rest = items.filter((item) => !held.has(item));
  const newBases = makeNewBases(rest, inListedBase, (share) => Math.max(share * total, minBytes));
  const moved = new Set(newBases.flat());
  return { bases, newBases, recent: rest.filter((item) => !moved.has(item)) };
}

/**
 * Makes new bases from the groups of `NEW_BASE_SHARE`, in order. A group that is too small for a
 * base joins the next group. Items that end up in no base are left for the recent entry.
 */
function makeNewBases(
  items: Item[],
  inListedBase: Set<Item>,
  minSize: (share: number) => number,
): Item[][] {
  const groups = groupBy(items, (i): string =>
    inListedBase.has(i) ? 'common' : i.isOld ? 'old' : 'new',
  );
  const bases: Item[][] = [];
  let next: Item[] = [];
  for (const [group, share] of Object.entries(NEW_BASE_SHARE)) {
    next = next.concat(groups.get(group) ?? []);
    const shared = bytesOf(next) >= minSize(share) ? next.filter((item) => item.canShare()) : [];
    if (bytesOf(shared) < minSize(share)) continue;
    bases.push(shared);
    next = [];
  }
  return bases;
}
