// Keeping private modules out of a cache that anyone can read.

import type { Log } from '../base/log.js';
import { isPrivateRepository } from '../github/event.js';
import type { Pending } from './plan.js';

const RISK =
  "this job had modules-token, and the event does not say that the repository is private. Anyone who opens a pull request can read a public repository's caches.";

/** What a job that had modules-token may save. `mode` is the text of the input `cache`. */
export function withoutPrivateCode(pending: Pending[], mode: string, log: Log): Pending[] {
  const harmless = pending.filter(({ kind }) => kind === 'toolchain');
  if (harmless.length === pending.length || isPrivateRepository(process.env)) return pending;
  if (mode.toLowerCase() !== 'true') {
    log.info(`Modules, builds and tools are not saved, since ${RISK}`);
    return harmless;
  }
  log.note({
    level: 'warning',
    message: `cache: true may publish private code, since ${RISK} Remove it to save none.`,
  });
  return pending;
}
