// Restoring one entry, and saying how that went.

import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { messageOf } from '../../base/error.js';
import { discard, entriesOf } from '../../base/files.js';
import { describeDifference, type Key, prefixOf } from '../keys.js';
import type { OutcomeLog } from '../outcomes.js';
import type { NewEntry } from '../plan.js';
import type { Prefixes } from '../transport/protocol.js';
import { createStage, ENTRY, type Service } from '../transport/service.js';

const NO_ENTRY = 'no similar entry was saved on this branch, its base or the default branch';

/** An entry to look for. */
export interface Wanted<T> {
  label: string;
  key: Key;
  /** Whether an entry that differs in the key's last part is better than none. */
  fallback?: boolean;
  /** Whether a miss is normal. */
  optional?: boolean;
  /** Whether the caller gives the reason for a miss, through `explainMiss`. */
  explainedLater?: boolean;
  /** A directory on the volume that the files are going to. */
  near: string;
  /** Takes the files out of a directory that is about to be removed. */
  install(entry: string): T | Promise<T>;
}

/** Gets entries from the cache. */
export interface Fetcher {
  /** Restores an entry. A fault costs a warning, and gives no value. */
  fetch<T>(wanted: Wanted<T>): Promise<{ to: NewEntry; value?: T }>;
  /** Says why there was no entry for a key, from the nearest one that there is. */
  explainMiss(label: string, key: Key, nearestKey?: string): Promise<void>;
}

/** Fetches from a service. An entry is unpacked aside, so that a broken one leaves nothing. */
export function createFetcher(service: Service, outcomes: OutcomeLog, temp: string): Fetcher {
  /** The saved key that shares the most leading parts with this one. */
  async function findNearest(key: Key) {
    const fixed = key.findIndex(({ name }) => name);
    const shorter = key.slice(fixed).map((_, i) => prefixOf(key.slice(0, -1 - i)));
    const found = await service.find(temp, [prefixOf(key), ...shorter]);
    return found.status === 'done' ? found.key : found.status === 'miss' ? '' : undefined;
  }

  return {
    async fetch(wanted) {
      const { label, key, fallback, optional, explainedLater } = wanted;
      const prefix = prefixOf(key);
      const prefixes: Prefixes = fallback ? [prefix, prefixOf(key.slice(0, -1))] : [prefix];
      const to = (restoredKey: string) => ({ label, prefix, restoredKey });
      const start = performance.now();
      const ms = () => performance.now() - start;
      const stage = createStage(wanted.near);
      const entry = path.join(stage, ENTRY);
      try {
        const found = await service.restore(stage, prefixes);
        if (found.status === 'failed') throw new Error(found.why);
        if (found.status !== 'done') {
          const why = optional || explainedLater ? undefined : NO_ENTRY;
          outcomes.add({ label, result: 'miss', why, optional, ms: ms() });
          return { to: to('') };
        }
        if (entriesOf(entry).length === 0) throw new Error('the entry is empty');
        const value = await wanted.install(entry);
        const why = found.key.startsWith(prefix) ? undefined : describeDifference(key, found.key);
        outcomes.add({ label, result: why ? 'partial' : 'hit', why, bytes: found.bytes, ms: ms() });
        return { to: to(found.key), value };
      } catch (error) {
        const why = messageOf(error);
        outcomes.add({ label, result: 'not restored', why, fault: true, ms: ms() });
        // A random key, so that the next save cannot get the same key as the damaged entry.
        return { to: to(randomUUID()) };
      } finally {
        discard(stage);
      }
    },

    async explainMiss(label, key, nearestKey) {
      const nearest = nearestKey ?? (await findNearest(key));
      if (nearest === undefined || nearest.startsWith(prefixOf(key))) return;
      outcomes.explain(label, nearest ? describeDifference(key, nearest) : NO_ENTRY);
    },
  };
}

/** Stands in where a job may only save. */
export const noFetcher: Fetcher = {
  fetch: ({ label, key }) =>
    Promise.resolve({ to: { label, prefix: prefixOf(key), restoredKey: '' } }),
  explainMiss: () => Promise.resolve(),
};
