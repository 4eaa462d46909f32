// Restoring one entry, and saying how that went.

import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { messageOf } from '../../base/error.js';
import { discard, entriesOf } from '../../base/files.js';
import { describeDifference, type Key, prefixOf } from '../keys.js';
import type { OutcomeLog } from '../outcomes.js';
import type { NewEntry } from '../plan.js';
import { createStage, ENTRY, type Service } from '../transport/service.js';

const NO_ENTRY = 'no similar entry was saved on this branch, its base or the default branch';
const BORROWED = "this job has no entry of its own, so it starts from another job's";

/** An entry to look for. */
export interface Wanted<T> {
  label: string;
  key: Key;
  /** What it is called, if an entry that differs in the key's last part is better than none. */
  fallback?: 'partial' | 'borrowed';
  /** Whether a miss is normal, or is worth comparing with the nearest entry that there is. */
  miss?: 'normal' | 'compare';
  /** A directory on the volume that the files are going to. */
  near: string;
  /** Takes the files out of a directory that is about to be removed. */
  install(entry: string, exact: boolean): T | Promise<T>;
}

/** Restores an entry. A fault costs a warning, and gives no value. */
export type Fetch = <T>(wanted: Wanted<T>) => Promise<{ to: NewEntry; value?: T }>;

/** Fetches from a service. An entry is unpacked aside, so that a broken one leaves nothing. */
export function fetchFrom(service: Service, outcomes: OutcomeLog): Fetch {
  /** Says why there was no entry, from the saved key that shares the most leading parts. */
  async function explainMiss(key: Key, stage: string): Promise<string | undefined> {
    const fixed = key.findIndex(({ name }) => name);
    const shorter = key.slice(fixed).map((_, i) => prefixOf(key.slice(0, -1 - i)));
    const found = await service.find(stage, [prefixOf(key), ...shorter]);
    if (found.status === 'miss') return NO_ENTRY;
    const differs = found.status === 'done' && !found.key.startsWith(prefixOf(key));
    return differs ? describeDifference(key, found.key) : undefined;
  }

  return async (wanted) => {
    const { label, key, fallback, miss } = wanted;
    const prefix = prefixOf(key);
    const wider = prefixOf(key.slice(0, -1));
    const to = (restoredKey: string) => ({ label, prefix, restoredKey });
    const start = performance.now();
    const ms = () => performance.now() - start;
    const stage = createStage(wanted.near);
    const entry = path.join(stage, ENTRY);
    try {
      let found = await service.restore(stage, fallback === 'partial' ? [prefix, wider] : [prefix]);
      // This takes a request of its own. GitHub tries every prefix on a pull request's entries first,
      // so its entry for another job would win over the base branch's entry for this one.
      if (found.status === 'miss' && fallback === 'borrowed') {
        found = await service.restore(stage, [wider]);
      }
      if (found.status === 'failed') throw new Error(found.why);
      if (found.status !== 'done') {
        const optional = miss === 'normal';
        const why =
          miss === 'compare' ? await explainMiss(key, stage) : optional ? undefined : NO_ENTRY;
        outcomes.add({ label, result: 'miss', why, optional, ms: ms() });
        return { to: to('') };
      }
      if (entriesOf(entry).length === 0) throw new Error('the entry is empty');
      const exact = found.key.startsWith(prefix);
      const value = await wanted.install(entry, exact);
      const result = exact ? 'hit' : (fallback ?? 'partial');
      const why = {
        hit: undefined,
        partial: describeDifference(key, found.key),
        borrowed: BORROWED,
      };
      outcomes.add({ label, result, why: why[result], bytes: found.bytes, ms: ms() });
      return { to: to(found.key), value };
    } catch (error) {
      outcomes.add({ label, result: 'not restored', why: messageOf(error), fault: true, ms: ms() });
      // A random key, so that the next save cannot get the same key as the damaged entry.
      return { to: to(randomUUID()) };
    } finally {
      discard(stage);
    }
  };
}
