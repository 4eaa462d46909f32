// Sets up caching for the main step. The rest of this folder is loaded only if caching is on.
//
// There are four caches: toolchain downloads, modules, builds and tools. The files of this folder
// work together in this order:
//
// 1. policy.ts says whether this run may restore and save.
// 2. restore/caches.ts restores each cache in the main step, under a key from keys.ts.
// 3. The main step leaves a save plan (plan.ts) for the post step.
// 4. save/caches.ts saves in the post step. modules.ts and build.ts choose the files to keep, and
//    layers.ts divides them among entries.
//
// transport/ moves entries to and from the cache service. For the terms "base", "recent entry",
// "index" and "borrow", read the example at the top of layers.ts.

import * as core from '@actions/core';
import { type Context, withEnv } from '../config/context.js';
import type { Options } from '../config/options.js';
import type { Step } from '../github/step.js';
import { cachePolicy } from './policy.js';
import type { Caches } from './restore/caches.js';

/**
 * Opens the caches. GOCACHE and GOMODCACHE may move to a faster volume, so the caller must use the
 * returned context from then on.
 */
export async function setUpCaches(
  options: Options,
  given: Context,
  step: Step,
): Promise<{ caches: Caches; context: Context }> {
  const policy = step.jobState.cacheDown
    ? { off: 'the cache was unavailable earlier in this job' }
    : cachePolicy(options.cache.mode, process.env);
  if ('off' in policy) {
    const restore = () => {
      if (options.cache.mode !== 'false') given.log.info(`No caching: ${policy.off}`);
      return Promise.resolve(false);
    };
    return { caches: { restore, savePlan() {} }, context: given };
  }
  const { fasterCaches } = await import('./placement.js');
  const moves = fasterCaches(given, step.temp);
  for (const [name, dir] of Object.entries(moves)) core.exportVariable(name, dir);
  const context = withEnv(given, moves);
  const { openCaches } = await import('./restore/caches.js');
  return { caches: openCaches(policy, options, context, step), context };
}
