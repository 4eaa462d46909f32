import os from 'node:os';
import pMap from 'p-map';

/** Each task may start a go command that uses every core itself, so more would only cost memory. */
const MAX_TASKS = 8;

/** Maps items side by side, as far as the cores allow. Tasks start in order, and results keep it. */
export function inParallel<T, R>(items: Iterable<T>, task: (item: T) => Promise<R>): Promise<R[]> {
  return pMap(items, task, { concurrency: Math.min(os.availableParallelism(), MAX_TASKS) });
}
