// Restores one cache, either as a single entry or in layers, and records how that went.
// ../layers.ts explains the layers.

import { randomUUID } from 'node:crypto';
import { messageOf } from '../../base/error.js';
import { readIndex } from '../baseindex.js';
import {
  describeDifference,
  type Key,
  type LayerPrefixes,
  parseRecentKey,
  prefixOf,
} from '../keys.js';
import type { Base, EntryListing } from '../layers.js';
import type { OutcomeLog, TransferOutcome } from '../outcomes.js';
import type { NewEntry, RestoredLayers } from '../plan.js';
import type { Prefixes } from '../transport/protocol.js';
import { download, type Service } from '../transport/service.js';

const NO_ENTRY = 'no similar entry was saved on this branch, its base or the default branch';
const BORROWED = "this job has no entry of its own, so it starts from another job's";
const EVICTED = 'a base entry has been evicted';

/** How a restore went, and the key that it found. */
type RestoreResult = Pick<TransferOutcome, 'result' | 'why' | 'bytes'> & { key?: string };

/** One cache to restore. `restore` does the downloads, and may throw. */
export interface RestoreRequest {
  label: string;
  key: Key;
  restore(service: Service): Promise<RestoreResult>;
}

/**
 * Restores a cache, and returns what the key of its next entry is made from. An error is logged as
 * a warning, and not thrown.
 */
export type Fetch = (wanted: RestoreRequest) => Promise<NewEntry>;

/** Fetches from a service, and records each outcome. */
export function fetchFrom(service: Service, outcomes: OutcomeLog): Fetch {
  return async (wanted) => {
    const { label } = wanted;
    const start = performance.now();
    const { key = '', ...outcome } = await wanted.restore(service).catch((error: unknown) => ({
      result: 'not restored' as const,
      why: messageOf(error),
      fault: true,
      key: randomUUID(), // So that the next save cannot get the key of a damaged entry.
    }));
    outcomes.add({ label, ...outcome, ms: performance.now() - start });
    return { label, prefix: prefixOf(wanted.key), restoredKey: key };
  };
}

/**
 * A request for a cache that is a single entry. The entry is unpacked into a temporary directory
 * under `near`, from which `install` must move its files.
 */
export function wholeEntryRequest(
  label: string,
  key: Key,
  near: string,
  install: (entry: string) => void,
): RestoreRequest {
  const restore = async (service: Service): Promise<RestoreResult> => {
    const found = await download(service, near, [prefixOf(key)], install);
    return found ? { result: 'hit', ...found } : { result: 'miss', why: NO_ENTRY };
  };
  return { label, key, restore };
}

/** A cache that is kept in layers. */
export interface LayeredCache {
  label: string;
  /** The key of the recent entry. */
  key: Key;
  prefixes: LayerPrefixes;
  /** Where to unpack. It must be on the same volume as the cache, so that files can be renamed. */
  near: string;
  /**
   * What to do if there is no recent entry for `key`, but there is one that differs only in the
   * key's last part. "partial", for modules, restores that entry and its bases. "borrowed", for
   * builds, restores only its bases, since the entry itself has another job's test results.
   */
  fallback: 'partial' | 'borrowed';
  /** Moves the files of an unpacked entry into the cache. `entry` is removed afterward. */
  install(entry: string, layer: 'base' | 'recent'): EntryListing;
}

/**
 * Restores a recent entry and the bases that its key names. If one download fails, the bases that
 * have already been restored stay.
 */
export async function fetchLayers(
  fetch: Fetch,
  layered: LayeredCache,
): Promise<{ to: NewEntry; restored: RestoredLayers }> {
  const { label, key, prefixes, near, fallback } = layered;
  const prefix = prefixOf(key);
  const restored: RestoredLayers = { own: false, bases: [], lost: [], recent: [] };
  let bytes = 0;

  // One base at a time: starting a second transfer process takes longer than a small base does.
  async function restoreBases(service: Service, names: string[]): Promise<void> {
    for (const name of names) {
      // The base counts as lost until it is installed.
      restored.lost.push(name);
      const found = await download(service, near, [prefixes.base + name], (entry) => {
        restored.bases.push({ name, ...layered.install(entry, 'base') });
        restored.lost.pop();
      });
      bytes += found?.bytes ?? 0;
    }
  }

  async function borrow(service: Service): Promise<RestoreResult> {
    // This lookup cannot be a fallback prefix of the first request. GitHub tries every prefix on a
    // pull request's own entries first, so the pull request's entry for another job would win over
    // the base branch's entry for this job.
    const other = await service.find(near, [prefixes.recent]);
    if (other.status === 'failed') throw new Error(other.why);
    if (other.status === 'done') {
      const { bases, mark } = parseRecentKey(prefixes, other.key);
      restored.mark = mark;
      await restoreBases(service, bases);
      // The job that saved last may have compiled nothing, and so have no bases. Try the index.
      if (restored.bases.length === 0) await restoreBases(service, await largestListed(service));
    }
    if (restored.bases.length > 0) return { result: 'borrowed', why: BORROWED, bytes };
    const why = restored.lost.length > 0 ? EVICTED : await explainMiss(service, key, near);
    return { result: 'miss', why };
  }

  /** The name of the largest base in the index that is not known to be lost, if there is one. */
  async function largestListed(service: Service): Promise<string[]> {
    let listed: Base[] = [];
    await download(service, near, [prefixes.index], (entry) => (listed = readIndex(entry)));
    const names = listed.toSorted((a, b) => b.bytes - a.bytes).map(({ name }) => name);
    return names.filter((name) => !restored.lost.includes(name)).slice(0, 1);
  }

  async function restore(service: Service): Promise<RestoreResult> {
    const wanted: Prefixes = fallback === 'partial' ? [prefix, prefixes.recent] : [prefix];
    const found = await download(service, near, wanted, async (entry, recentKey) => {
      const { name, bases, mark } = parseRecentKey(prefixes, recentKey);
      restored.mark = mark;
      // Install the bases first. While the cache is empty, a base moves in as whole directories,
      // which is much faster than file by file.
      await restoreBases(service, bases);
      const listing = layered.install(entry, 'recent');
      if (prefixes.wholeIsBase && bases.length === 0) restored.bases.push({ name, ...listing });
      else restored.recent = listing.ids;
    }).catch(async (error: unknown) => {
      // A damaged module entry may also be a base in the index. Record it as lost, so that the post
      // step does not choose that base.
      const bad = prefixes.wholeIsBase ? await service.find(near, wanted) : undefined;
      if (bad?.status === 'done') restored.lost.push(parseRecentKey(prefixes, bad.key).name);
      throw error;
    });
    if (!found) return fallback === 'partial' ? { result: 'miss', why: NO_ENTRY } : borrow(service);
    restored.own = found.key.startsWith(prefix);
    const evicted = restored.lost.length > 0 ? EVICTED : undefined;
    const why = evicted ?? (restored.own ? undefined : describeDifference(key, found.key));
    return { result: why ? 'partial' : 'hit', why, key: found.key, bytes: bytes + found.bytes };
  }

  return { to: await fetch({ label, key, restore }), restored };
}

/** Says why there was no entry, from the saved key that shares the most leading parts. */
async function explainMiss(service: Service, key: Key, dir: string): Promise<string | undefined> {
  const fixed = key.findIndex(({ name }) => name);
  const shorter = key.slice(fixed).map((_, i) => prefixOf(key.slice(0, -1 - i)));
  const found = await service.find(dir, [prefixOf(key), ...shorter]);
  if (found.status === 'miss') return NO_ENTRY;
  const differs = found.status === 'done' && !found.key.startsWith(prefixOf(key));
  return differs ? describeDifference(key, found.key) : undefined;
}
