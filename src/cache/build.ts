// A job's build cache is kept as two entries: a large base that is seldom replaced, and the recent
// results that it lacks. A commit then uploads what it compiled, not all that it used.

import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../collections.js';
import { isFile, stat } from '../files.js';
import {
  filesOf,
  isEphemeral,
  isPortable,
  listActions,
  listResults,
  type Result,
} from './gocache.js';
import { moveInto } from './tree.js';

/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;

/** When the go command last deleted old results. */
const TRIM = 'trim.txt';

/** The base is replaced once this share of a job's results would be better placed or dropped. */
const MAX_DRIFT = 0.2;

/** The actions that each entry brought, if it was there. A borrowed base is another job's. */
export interface Restored {
  base?: string[];
  recent?: string[];
  borrowed?: boolean;
}

/** Moves a restored entry into place, aged so that use will show, and returns its actions. */
export function adoptBuilds(entry: string, gocache: string, now: number): string[] {
  const restored = listActions(entry);
  const aged = new Date(now - 2 * HOUR_MS);
  for (const action of restored) fs.utimesSync(path.join(entry, action), aged, aged);
  moveInto(entry, gocache);
  // Otherwise the first go command would trim outputs that were last used five days ago.
  fs.writeFileSync(path.join(gocache, TRIM), `${Math.floor(now / 1000)}`);
  return restored;
}

/** Takes out of another job's entry what might not hold for this one. */
export function keepPortable(entry: string): void {
  for (const result of listResults(entry)) {
    if (!isPortable(entry, result)) fs.rmSync(path.join(entry, result.action));
  }
}

/** The files for each entry that has to be saved anew, of those that the job used since `start`. */
export function buildsToSave(
  gocache: string,
  restored: Restored,
  start: number,
): { base?: string[]; recent?: string[] } {
  const [inBase, inRecent] = [new Set(restored.base), new Set(restored.recent)];
  const isOld = ({ action }: Result) => inBase.has(action) || inRecent.has(action);
  const isUsed = memoize(
    ({ action }: Result) => (stat(path.join(gocache, action))?.mtimeMs ?? 0) > start - HOUR_MS,
  );
  // With this file, an entry that has no results is not taken for a broken one.
  const pack = (results: Result[]) => [
    ...(isFile(path.join(gocache, TRIM)) ? [TRIM] : []),
    ...filesOf(gocache, results),
  ];

  const all = listResults(gocache);
  const hasNews = all.some((result) => !isOld(result) && !isEphemeral(gocache, result));
  // Even a job that builds nothing saves a base of its own, so that it borrows only once.
  if (!hasNews && !restored.borrowed) return {};
  const used = all.filter(isUsed);
  if (!restored.base || restored.borrowed) {
    return { base: pack(used), ...(restored.recent && { recent: pack([]) }) };
  }

  const unused = all.filter((result) => inBase.has(result.action) && !isUsed(result));
  const notInBase = used.filter(({ action }) => !inBase.has(action));
  const drift = bytesOf(unused) + bytesOf(notInBase.filter(isOld));
  if (drift <= MAX_DRIFT * bytesOf(used)) return { recent: pack(notInBase) };
  // What this commit compiled is the likeliest to be compiled again, so it stays out of the base.
  return { base: pack(used.filter(isOld)), recent: pack(used.filter((result) => !isOld(result))) };
}

function bytesOf(results: Result[]): number {
  return results.reduce((sum, { bytes }) => sum + bytes, 0);
}
