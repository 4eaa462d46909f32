// A job's build cache is kept as two entries: a large base that is seldom replaced, and the recent
// results that it lacks. A commit then uploads what it compiled, not all that it used.

import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../base/collections.js';
import { stat } from '../base/files.js';
import { filesOf, isEphemeral, listActions, listResults, type CachedAction } from './gocache.js';
import { portableActions } from './portable.js';
import { unseal } from './manifest.js';
import { moveInto } from './tree.js';

/** The go command marks an action as used by setting its time, if that is older than this. */
const HOUR_MS = 60 * 60 * 1000;

/** The base is replaced once this share of a job's results would be better placed or dropped. */
const MAX_DRIFT = 0.2;

/** Where a job's base came from: its own series, another job's, or nowhere. */
export type Origin = 'own' | 'borrowed' | 'none';

/** The actions that each entry brought, and when. */
export interface Restored {
  origin: Origin;
  base: string[];
  recent: string[];
  start: number;
}

/** Moves a restored entry into place, aged so that use will show, and returns its actions. */
export function adoptBuilds(entry: string, gocache: string, now: number, origin: Origin = 'own') {
  unseal(entry);
  const all = listActions(entry);
  const kept = origin === 'borrowed' ? portableActions(entry) : new Set(all);
  const aged = new Date(now - 2 * HOUR_MS);
  for (const action of all) {
    if (kept.has(action)) fs.utimesSync(path.join(entry, action), aged, aged);
    else fs.rmSync(path.join(entry, action));
  }
  moveInto(entry, gocache);
  // Otherwise the first go command would trim outputs that were last used five days ago.
  fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
  return all.filter((action) => kept.has(action));
}

/**
 * The files for each entry that has to be saved anew, of those that the job used. `sparing` is for
 * a pull request, which goes on borrowing so as not to upload what is there already.
 */
export function buildsToSave(
  gocache: string,
  { origin, start, ...restored }: Restored,
  sparing: boolean,
): { base?: string[]; recent?: string[] } {
  const [inBase, inRecent] = [new Set(restored.base), new Set(restored.recent)];
  const isOld = ({ action }: CachedAction) => inBase.has(action) || inRecent.has(action);
  const isUsed = memoize(
    ({ action }: CachedAction) =>
      (stat(path.join(gocache, action))?.mtimeMs ?? 0) > start - HOUR_MS,
  );
  const files = (results: CachedAction[]) => filesOf(gocache, results);

  const all = listResults(gocache);
  const hasNews = all.some((result) => !isOld(result) && !isEphemeral(gocache, result));
  if (!hasNews && origin !== 'borrowed') return {};
  const used = all.filter(isUsed);
  // An empty entry tells later runs that this job builds nothing, and need not borrow.
  if (used.every((result) => isEphemeral(gocache, result))) return { recent: [] };

  const notInBase = used.filter(({ action }) => !inBase.has(action));
  if (origin === 'borrowed' && sparing) return hasNews ? { recent: files(notInBase) } : {};
  if (origin !== 'own') return { base: files(used), ...(inRecent.size > 0 && { recent: [] }) };

  const unused = all.filter((result) => inBase.has(result.action) && !isUsed(result));
  const drift = bytesOf(unused) + bytesOf(notInBase.filter(isOld));
  if (drift <= MAX_DRIFT * bytesOf(used)) return { recent: files(notInBase) };
  // What this commit compiled is the likeliest to be compiled again, so it stays out of the base.
  return { base: files(used.filter(isOld)), recent: files(used.filter((r) => !isOld(r))) };
}

function bytesOf(results: CachedAction[]): number {
  return results.reduce((sum, { bytes }) => sum + bytes, 0);
}
