// Temporary directories that do not outlive the process, even if it is interrupted.

import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { once } from './collections.js';
import { discard, realPath } from './files.js';

const beforeExit = new Set<() => void>();

/**
 * From now on, a signal ends the process only between two turns of the event loop, so synchronous
 * code always runs to its end.
 */
export const deferSignals = once(() => {
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    process.once(signal, () => {
      for (const action of beforeExit) action();
      process.kill(process.pid, signal);
    });
  }
});

/** Gives `use` an empty directory, and removes it afterwards. */
export function withScratchDir<T>(prefix: string, use: (dir: string) => Promise<T>): Promise<T> {
  return discardAfter(realPath(fs.mkdtempSync(path.join(os.tmpdir(), prefix))), use);
}

/** Calls `use` with an existing directory, and removes the directory afterwards or on a signal. */
export function discardAfter<T>(dir: string, use: (dir: string) => Promise<T>): Promise<T> {
  const remove = () => discard(dir);
  return onSignalDuring(remove, () => use(dir)).finally(remove);
}

/** Does some work. If a signal ends the process meanwhile, `action` runs first. */
export async function onSignalDuring<T>(action: () => void, work: () => Promise<T>): Promise<T> {
  deferSignals();
  beforeExit.add(action);
  try {
    return await work();
  } finally {
    beforeExit.delete(action);
  }
}
