// Restoring one entry, and saying how that went.

import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { messageOf } from '../base/error.js';
import { discard, entriesOf } from '../base/files.js';
import type { JobState } from '../github/jobstate.js';
import type { Log } from '../base/log.js';
import { since, size } from '../base/words.js';
import type { Slot } from './plan.js';
import { createStage, ENTRY, type Service } from './transport/service.js';

/** An entry to look for. */
export interface Wanted<T> {
  label: string;
  series: string;
  /** A prefix that will do otherwise. */
  fallback?: string;
  /** A directory on the volume that the files are bound for. */
  near: string;
  /** Takes the files out of a directory that is about to be removed. */
  adopt(entry: string): T | Promise<T>;
}

/** Restores an entry. A fault costs a warning, and gives no value. */
export type Fetch = <T>(wanted: Wanted<T>) => Promise<{ slot: Slot; value?: T }>;

/** Fetches from a service. An entry is unpacked aside, so that a broken one leaves nothing. */
export function fetcher(service: Service, log: Log, jobState: JobState): Fetch {
  return async (wanted) => {
    const { label, series, fallback } = wanted;
    const slot = (parent: string) => ({ label, series, parent });
    const start = performance.now();
    const stage = createStage(wanted.near);
    const entry = path.join(stage, ENTRY);
    try {
      const result = await service.restore(stage, fallback ? [series, fallback] : [series]);
      if (result.status === 'failed') throw new Error(result.why);
      if (result.status !== 'done') {
        log.info(`${label} cache: miss (${since(start)})`);
        return { slot: slot('') };
      }
      if (entriesOf(entry).length === 0) throw new Error('the entry is empty');
      const match = result.key.startsWith(series) ? 'hit' : 'partial';
      const value = await wanted.adopt(entry);
      log.info(`${label} cache: ${match} (${size(result.bytes)}, ${since(start)})`);
      return { slot: slot(result.key), value };
    } catch (error) {
      const message = `${label} cache: miss (${since(start)}): ${messageOf(error)}`;
      // One warning is enough to say that the service is down.
      if (service.down && jobState.cacheDown) log.info(message);
      else log.note({ level: 'warning', message });
      jobState.cacheDown = service.down;
      // The key that these contents would get may be the damaged entry's own.
      return { slot: slot(randomUUID()) };
    } finally {
      discard(stage);
    }
  };
}

/** Stands in where a job may only save. */
export const fetchNothing: Fetch = ({ label, series }) =>
  Promise.resolve({ slot: { label, series, parent: '' } });
