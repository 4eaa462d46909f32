// Where the main step meets the caches. Their code is loaded only if they are on.

import * as core from '@actions/core';
import { type Context, withEnv } from '../config/context.js';
import type { Options } from '../config/options.js';
import type { Step } from '../github/step.js';
import { cachePolicy } from './policy.js';
import type { Caches } from './restore/caches.js';

/** Opens the caches, and returns them with a context in which Go's directories may have moved. */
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
