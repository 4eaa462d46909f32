// Modules and builds are each kept in layers. A base is a large entry that never changes, and that
// any number of jobs use. A small recent entry names a job's bases, and holds what they lack.
// This file decides what goes where. It does no I/O.

import { groupBy, memoize } from '../base/collections.js';

/**
 * Files become a new base once they are this share of a job's cache. Until then they are recent, and
 * are uploaded with every commit. What another base has too is likely to serve other jobs, and what is
 * old is likely to stay in use. So each is kept apart from what is new, which may soon change again.
 */
const NEW_BASE_SHARE = { common: 0.03, old: 0.03, new: 0.1 };

/** A base is worth a download of its own while it provides this share of a job's cache. */
const MIN_GAIN = 0.015;

/** How much of a base a job has to use. Otherwise it saves a copy of the part that it does use. */
const MIN_USE = { normal: 2 / 3, lenient: 1 / 5 };

/** Each base costs a request, and its name has to fit in a key. */
const MAX_BASES = 6;

/** Files that are saved in one entry or not at all. */
export interface Item {
  files: string[];
  /** The short names by which entries list these files. */
  ids: string[];
  bytes: number;
  /** Whether it was restored, and so has lasted for more than one commit. */
  isOld: boolean;
  /** Whether another job may use it. This may read files, so it is asked only when it matters. */
  canShare(): boolean;
}

/** What an entry holds. */
export interface EntryListing {
  ids: string[];
  /** The size of its files, unpacked. */
  bytes: number;
}

/** A saved base. */
export interface Base extends EntryListing {
  /** The end of its key. */
  name: string;
}

/** What a job wants to find next time, and the rules for storing that. */
export interface Contents {
  items: Item[];
  /** Whether that is worth a new recent entry, even if the bases stay the same. */
  changed: boolean;
  /** Keeps a base of which the job used little, since a copy would serve too few jobs. */
  lenient?: boolean;
  /** The least that is worth a base. */
  minBytes?: number;
}

/** The bases that a job can choose from. */
export interface AvailableBases {
  /** Those that it restored. */
  restored: Base[];
  /** Those that the index offers to all jobs. */
  listed: Base[];
  /** Whether the restored bases were saved by a cold job, and so may be copies of listed ones. */
  cold?: boolean;
}

/** Where a job's items go. */
export interface LayerPlan {
  bases: Base[];
  newBases: Item[][];
  recent: Item[];
}

export function bytesOf(items: { bytes: number }[]): number {
  return items.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** Takes what it can from saved bases, and divides the rest between new bases and the recent entry. */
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

  // Every job tries the listed bases first, in the same order. So jobs that saved copies of one base
  // at the same time all move to the copy that the index has.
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
  // Dropping several at once merges them. Dropping only one would save that one again, in every job.
  const bases = worthwhile.length > MAX_BASES ? worthwhile.slice(0, MAX_BASES / 2) : worthwhile;

  const held = new Set(bases.flatMap(heldBy));
  const rest = items.filter((item) => !held.has(item));
  const newBases = makeNewBases(rest, inListedBase, (share) => Math.max(share * total, minBytes));
  const moved = new Set(newBases.flat());
  return { bases, newBases, recent: rest.filter((item) => !moved.has(item)) };
}

/** Makes new bases. A group that is too small for one joins the next, and the last stays recent. */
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
