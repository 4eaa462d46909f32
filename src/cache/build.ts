// The build cache: moving restored entries into GOCACHE, and choosing which results to save.
//
// A result is one record of GOCACHE: an action file, "XX/ID-a", and the output that it names,
// "XX/ID-d". "Action" here is the go command's word for a build step. "Entry" always means an entry
// of the Actions cache.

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

/** When the go command uses a file, it updates the file's time if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;

/** The size of an action's own file. */
const ACTION_BYTES = 175;

/**
 * How many bytes of unused results the recent entry may keep when the job does not prune. If the
 * job's bases are larger than this, their size is the limit.
 */
const MAX_UNUSED_BYTES = 256 << 20;

/** How a job ended. */
export interface BuildRules {
  /** The job failed or skipped packages, so a result that it did not use may still be needed. */
  addOnly: boolean;
  /** What the job saves serves only one pull request. */
  pullRequest: boolean;
}

/** The first 16 digits of the ID in "XX/ID-a". Short, since the plan and index list every file. */
function idOf(file: string): string {
  return file.slice(3, 19);
}

/** The IDs of the files in a build cache. */
export function listBuilds(gocache: string): string[] {
  return listFiles(gocache).map(idOf);
}

/**
 * Moves a restored entry into GOCACHE. The results need no check of their own: only complete
 * results are saved, and the manifest shows that every file has arrived.
 */
export function installBuilds(
  entry: string,
  gocache: string,
  now: number,
  layer: 'base' | 'recent',
): EntryListing {
  const { files, bytes } = checkManifest(entry);
  // Action files are dated two hours back. The go command updates the time of each one that it
  // uses, which tells the post step what the job used. Outputs get the current time, so that when
  // Go trims old files it cannot remove an output before its action.
  for (const file of files) {
    const seconds = (file.endsWith('-a') ? now - 2 * HOUR_MS : now) / 1000;
    fs.utimesSync(`${entry}/${file}`, seconds, seconds);
  }
  const removeActions = () => {
    const actions = files.filter((file) => file.endsWith('-a'));
    for (const action of actions) fs.rmSync(path.join(gocache, action), { force: true });
  };
  // If a base has the same action file, the recent entry's copy is newer and must win. `moveInto`
  // replaces nothing, so remove the base's copy first.
  if (layer === 'recent') removeActions();
  try {
    moveInto(entry, gocache);
  } catch (error) {
    removeActions(); // Some action files may have arrived without their outputs.
    throw error;
  }
  // Tell Go that the cache was just trimmed, so that the first go command does not scan it.
  fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
  return { ids: files.map(idOf), bytes };
}

/** The results that the next job should find, or undefined if nothing needs to be saved. */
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
    // Compare the outputs' IDs too. When a test opens other files than before, its action file
    // keeps its name but points to a new output.
    const isInBase = ids.every((id) => inBases.has(id));
    const isOld = isInBase || ids.every((id) => inRecent.has(id));
    const isUsed = (stat(`${dir}/${result.action}`)?.mtimeMs ?? 0) > start - HOUR_MS;
    if (!isOld && (!isUsed || ids.every((id) => earlier.has(id)) || isUntracked(result))) return [];
    // `isShareable` learns which Go made a result from the compiled packages in GOCACHE. For an
    // unused result, those packages may be gone, so it never moves from the recent entry to a base.
    const canShare = () => isInBase || (isUsed && isShareable(result));
    const bytes = bytesOf(results) + results.length * ACTION_BYTES;
    return { result, files, ids, bytes, isInBase, isOld, isUsed, canShare };
  });
  // Go keys test results and module indexes on modification times. Without `cache-tests`, every
  // checkout makes most of them again, so they alone are no reason to save.
  const isBuild = ({ result }: BuildItem) => !['test', 'index'].includes(kindOf(dir, result));
  const used = all.filter(({ isUsed }) => isUsed);
  const didWork = used.some(isBuild);
  const addsResults = didWork && used.some((item) => !item.isOld && (cacheTests || isBuild(item)));
  const lenient = pullRequest || addOnly;

  if (!restored.own) {
    if (!addsResults && (addOnly || restored.bases.length === 0)) return undefined;
    // The job may have borrowed bases and used little of them. A recent entry of its own records
    // that, so that the next run does not download those bases again.
    return { items: didWork ? used : [], changed: addsResults || !pullRequest, lenient };
  }
  // The usual case: the job did all of its work, so results that it did not use are pruned.
  if (addsResults && !addOnly) return { items: used, changed: true, lenient };
  if (!addsResults && !restored.mark) return undefined;
  // Unused results are kept here: the job did only part of its work, or it built nothing and is only
  // choosing its bases again (see `Mark`). A job with `fix-packages: changed` may never do all of
  // its work, so the unused results need a size limit.
  const room = Math.max(MAX_UNUSED_BYTES, bytesOf(restored.bases));
  const unusedRecent = all.filter((item) => !item.isUsed && !item.isInBase);
  const items = all.filter((item) => item.isUsed || item.isInBase);
  return { items: items.concat(newest(unusedRecent, room)), changed: addsResults, lenient };
}

type BuildItem = Item & { result: CachedAction };

/**
 * Pairs each result with its "stdout" result, if it has one. `go vet` keeps its findings there, and
 * takes a missing "stdout" to mean that it found nothing. So the two must be in the same entry: if
 * they were in two, GitHub could evict just one.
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
