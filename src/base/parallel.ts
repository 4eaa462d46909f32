import os from 'node:os';
import pMap from 'p-map';

/** Each task may start a go command that uses every core, so more tasks would only cost memory. */
const MAX_TASKS = 8;

/**
 * Maps items concurrently, with at most one task per core. Tasks start in the order of the items,
 * and the results are in that order too.
 */
export function inParallel<T, R>(items: Iterable<T>, task: (item: T) => Promise<R>): Promise<R[]> {
  return pMap(items, task, { concurrency: Math.min(os.availableParallelism(), MAX_TASKS) });
}
