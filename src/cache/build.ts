// A job's build cache is kept as two entries: a large base that is seldom replaced, and the recent
// results that the base lacks. A commit then uploads what it compiled, not all that it used.

import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../base/collections.js';
import { stat } from '../base/files.js';
import type { CachedAction } from '../go/buildcache.js';
import { filesOf, kindOf, listResults } from './gocache.js';
import { checkManifest } from './manifest.js';
import { listFiles, moveInto } from './tree.js';
import { untrackedIn } from './untracked.js';

/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;

/** The base is replaced once this share of a job's results should be added to it or dropped. */
const MAX_DRIFT = 0.2;

/** How much a job that only adds keeps of unused recent results. A larger base raises this to its size. */
const MAX_UNUSED_BYTES = 256 << 20;

/** What the build cache held when the main step was done with it. Files are listed by their IDs. */
export interface RestoredBuilds {
  /** Absent if there was no such entry. */
  base?: string[];
  recent: string[];
  /** What an earlier step had built. It is not saved, since that step will build it again. */
  preexisting: string[];
  start: number;
}

/** What limits a save. */
export interface BuildRules {
  /** The job did only part of its work, so a result that it did not use may still be needed. */
  addOnly: boolean;
  /** The base is another branch's or job's, and a copy of it would be a waste of space. */
  keepBase: boolean;
  /** Test results and module indexes will be of use to the next job. */
  cacheTests: boolean;
}

/** The results for each entry that has to be saved anew. */
type Entries<T> = { base?: T[]; recent?: T[] };

/** A short name for "XX/ID-a" or "XX/ID-d", since the post step is told of every file. */
function idOf(file: string): string {
  return file.slice(3, 19);
}

/** The IDs of the files in a build cache. */
export function listBuilds(gocache: string): string[] {
  return listFiles(gocache).map(idOf);
}

/**
 * Moves a restored entry into a build cache, and returns the IDs of its files. None is read: only
 * whole results are saved, and the manifest shows that they have all arrived. `unwanted` may pick
 * results to leave out.
 */
export function installBuilds(
  entry: string,
  gocache: string,
  now: number,
  kind: 'base' | 'recent',
  unwanted: () => CachedAction[] = () => [],
): string[] {
  const listed = checkManifest(entry);
  const dropped = new Set(unwanted().map(({ action }) => action));
  for (const action of dropped) fs.rmSync(`${entry}/${action}`);
  const files = listed.filter((file) => !dropped.has(file));
  // Actions are aged, so that their times show which ones the job uses. Outputs are made new, so
  // that Go's trim cannot remove one before its action.
  for (const file of files) {
    const seconds = (file.endsWith('-a') ? now - 2 * HOUR_MS : now) / 1000;
    fs.utimesSync(`${entry}/${file}`, seconds, seconds);
  }
  const removeActions = () => {
    const actions = files.filter((file) => file.endsWith('-a'));
    for (const action of actions) fs.rmSync(path.join(gocache, action), { force: true });
  };
  // Where both entries have an action, the recent one's output is the later.
  if (kind === 'recent') removeActions();
  try {
    moveInto(entry, gocache);
  } catch (error) {
    removeActions(); // Some may have arrived without their outputs.
    throw error;
  }
  // There is nothing to trim, so the first go command need not look.
  fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
  return files.map(idOf);
}

/** The files for each entry that has to be saved anew. */
export function buildsToSave(
  gocache: string,
  restored: RestoredBuilds,
  rules: BuildRules,
): Entries<string> {
  const { base, recent } = chooseResults(gocache, restored, rules);
  return { ...(base && { base: filesOf(base) }), ...(recent && { recent: filesOf(recent) }) };
}

function chooseResults(
  gocache: string,
  { start, ...restored }: RestoredBuilds,
  { addOnly, keepBase, cacheTests }: BuildRules,
): Entries<CachedAction> {
  const [inBase, inRecent] = [listedIn(restored.base ?? []), listedIn(restored.recent)];
  const isPreexisting = listedIn(restored.preexisting);
  const isOld = (result: CachedAction) => inBase(result) || inRecent(result);
  // Go keys these on modification times, so without `cache-tests` a new checkout makes most again.
  const isBuild = memoize((r: CachedAction) => !['test', 'index'].includes(kindOf(gocache, r)));
  const isUsed = memoize(
    ({ action }: CachedAction) => (stat(`${gocache}/${action}`)?.mtimeMs ?? 0) > start - HOUR_MS,
  );
  // Test results change with most commits, so with `cache-tests` they stay in the recent entry.
  const fitsBase = (result: CachedAction) => !cacheTests || isBuild(result);
  const withNewBase = (results: CachedAction[], toBase = fitsBase) => {
    const recent = results.filter((result) => !toBase(result));
    const replacesRecent = recent.length > 0 || restored.recent.length > 0;
    return { base: results.filter(toBase), ...(replacesRecent && { recent }) };
  };

  const found = listResults(gocache);
  const isUntracked = untrackedIn(gocache, found);
  // A borrowed result counts as new, once it has been used.
  const isNew = (r: CachedAction) => isUsed(r) && !isPreexisting(r) && !isUntracked(r);
  const all = found.filter((result) => isOld(result) || isNew(result));
  if (!all.some((result) => !isOld(result) && (cacheTests || isBuild(result)))) return {};
  const used = all.filter(isUsed);
  if (!used.some(isBuild)) return {};
  const beyondBase = used.filter((result) => !inBase(result));

  if (addOnly) {
    const baseBytes = bytesOf(all.filter(inBase));
    const outgrewBase = bytesOf(beyondBase.filter(fitsBase)) > baseBytes;
    if (outgrewBase && !keepBase) return withNewBase(all);
    // A job with `fix-packages: changed` may never do all its work, so there has to be a limit.
    const unused = all.filter((result) => !inBase(result) && !isUsed(result));
    return { recent: beyondBase.concat(newest(unused, Math.max(MAX_UNUSED_BYTES, baseBytes))) };
  }

  if (keepBase) return { recent: beyondBase };
  if (!restored.base) return withNewBase(used);
  const stale = all.filter((result) => inBase(result) && !isUsed(result));
  // A recent result that was used again is likely to stay in use, and so belongs in the base.
  const lasting = (result: CachedAction) => isOld(result) && fitsBase(result);
  const drift = bytesOf(stale) + bytesOf(beyondBase.filter(lasting));
  if (drift <= MAX_DRIFT * bytesOf(used)) return { recent: beyondBase };
  // What this commit compiled is likely to change again soon, so it stays out of the base.
  return withNewBase(used, lasting);
}

/** The output counts too: a test that opens other files than before rewrites its action. */
function listedIn(ids: string[]): (result: CachedAction) => boolean {
  const set = new Set(ids);
  return ({ action, output }) => set.has(idOf(action)) && set.has(idOf(output));
}

function bytesOf(results: CachedAction[]): number {
  return results.reduce((sum, { bytes }) => sum + bytes, 0);
}

/** The newest results that fit in `room` bytes. Go writes "stdout" last, so no action is kept without it. */
function newest(results: CachedAction[], room: number): CachedAction[] {
  return results.toSorted((a, b) => b.created - a.created).filter((r) => (room -= r.bytes) >= 0);
}
