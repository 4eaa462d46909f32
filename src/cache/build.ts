// The build cache: moving entries into it, and choosing which of its results to keep.

import fs from 'node:fs';
import path from 'node:path';
import { stat } from '../base/files.js';
import type { CachedAction } from '../go/buildcache.js';
import { filesOf, kindOf, listResults, subkey } from './gocache.js';
import { bytesOf, type Contents, type Item, type EntryListing } from './layers.js';
import { checkManifest } from './manifest.js';
import type { PendingBuilds } from './plan.js';
import { shareableIn } from './shareable.js';
import { listFiles, moveInto } from './tree.js';
import { untrackedIn } from './untracked.js';

/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;

/** The size of an action's own file. */
const ACTION_BYTES = 175;

/** How much a job that only adds keeps of unused recent results. Larger bases raise this to their size. */
const MAX_UNUSED_BYTES = 256 << 20;

/** How a job ended. */
export interface BuildRules {
  /** The job did only part of its work, so a result that it did not use may still be needed. */
  addOnly: boolean;
  /** What the job saves serves only one pull request. */
  pullRequest: boolean;
}

/** A short name for "XX/ID-a" or "XX/ID-d", since the post step and the index list every file. */
function idOf(file: string): string {
  return file.slice(3, 19);
}

/** The IDs of the files in a build cache. */
export function listBuilds(gocache: string): string[] {
  return listFiles(gocache).map(idOf);
}

/**
 * Moves a restored entry into a build cache. No file is read: only whole results are saved, and the
 * manifest shows that they have all arrived.
 */
export function installBuilds(
  entry: string,
  gocache: string,
  now: number,
  layer: 'base' | 'recent',
): EntryListing {
  const { files, bytes } = checkManifest(entry);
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
  // Where a base has the same action, the recent entry's output is the later.
  if (layer === 'recent') removeActions();
  try {
    moveInto(entry, gocache);
  } catch (error) {
    removeActions(); // Some may have arrived without their outputs.
    throw error;
  }
  // There is nothing to trim, so the first go command need not look.
  fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
  return { ids: files.map(idOf), bytes };
}

/** The results that the next job should find, or nothing if the saved entries will do. */
export function buildsToSave(
  { dir, restored, preexisting, start, cacheTests }: PendingBuilds,
  { addOnly, pullRequest }: BuildRules,
): Contents | undefined {
  const inBases = new Set(restored.bases.flatMap(({ ids }) => ids));
  const [inRecent, earlier] = [new Set(restored.recent), new Set(preexisting)];
  const found = listResults(dir);
  if (found.length === 0 && listFiles(dir).some((file) => file.endsWith('-a'))) {
    throw new Error("we cannot read the files of this Go's build cache");
  }
  const [isUntracked, isShareable] = [untrackedIn(dir, found), shareableIn(dir, found)];

  const all = withStdout(found).flatMap((results) => {
    const [result] = results;
    const files = filesOf(results);
    const ids = files.map(idOf);
    // The outputs count too: a test that opens other files than before rewrites its action.
    const isInBase = ids.every((id) => inBases.has(id));
    const isOld = isInBase || ids.every((id) => inRecent.has(id));
    const isUsed = (stat(`${dir}/${result.action}`)?.mtimeMs ?? 0) > start - HOUR_MS;
    if (!isOld && (!isUsed || ids.every((id) => earlier.has(id)) || isUntracked(result))) return [];
    // The packages that show which Go made an unused result may be gone, so it stays where it is.
    const canShare = () => isInBase || (isUsed && isShareable(result));
    const bytes = bytesOf(results) + results.length * ACTION_BYTES;
    return { result, files, ids, bytes, isInBase, isOld, isUsed, canShare };
  });
  // Go keys these on modification times, so without `cache-tests` a new checkout makes most again.
  const isBuild = ({ result }: BuildItem) => !['test', 'index'].includes(kindOf(dir, result));
  const used = all.filter(({ isUsed }) => isUsed);
  const didWork = used.some(isBuild);
  const addsResults = didWork && used.some((item) => !item.isOld && (cacheTests || isBuild(item)));
  const lenient = pullRequest || addOnly;

  if (!restored.own) {
    if (!addsResults && (addOnly || restored.bases.length === 0)) return undefined;
    // A job that had little use for another's bases records that, so as not to download them again.
    return { items: didWork ? used : [], changed: addsResults || !pullRequest, lenient };
  }
  if (addsResults && !addOnly) return { items: used, changed: true, lenient };
  if (!addsResults && !restored.mark) return undefined;
  // A job with `fix-packages: changed` may never do all its work, so there has to be a limit.
  const room = Math.max(MAX_UNUSED_BYTES, bytesOf(restored.bases));
  const unusedRecent = all.filter((item) => !item.isUsed && !item.isInBase);
  const items = all.filter((item) => item.isUsed || item.isInBase);
  return { items: items.concat(newest(unusedRecent, room)), changed: addsResults, lenient };
}

type BuildItem = Item & { result: CachedAction };

/**
 * Each result, with its "stdout" if it has one. `go vet` takes a missing "stdout" for "nothing found",
 * so the two must never be in different entries, of which one could be evicted.
 */
function withStdout(results: CachedAction[]): [CachedAction, ...CachedAction[]][] {
  const byAction = new Map(results.map((result) => [result.action, result]));
  const pairs = results.map((r) => [r, byAction.get(subkey(r.action, 'stdout'))] as const);
  const paired = new Set(pairs.map(([, stdout]) => stdout));
  return pairs.filter(([r]) => !paired.has(r)).map(([r, stdout]) => (stdout ? [r, stdout] : [r]));
}

/** The newest results that fit in `room` bytes. */
function newest<T extends BuildItem>(items: T[], room: number): T[] {
  const sorted = items.toSorted((a, b) => b.result.created - a.result.created);
  return sorted.filter(({ bytes }) => (room -= bytes) >= 0);
}
