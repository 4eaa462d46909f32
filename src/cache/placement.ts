// Moves GOCACHE and GOMODCACHE to the faster volume of GitHub's Windows runners.

import type { Context } from '../config/context.js';
import { onFastVolume } from '../github/volumes.js';
import { goDirs } from '../go/settings.js';
import { hasBuilds } from './gocache.js';
import { hasModules } from './modules.js';
import { isHosted } from './policy.js';

/**
 * The environment variables that move Go's caches under `temp`. A cache stays where it is if the
 * user has chosen its directory, or if it already has files.
 */
export function fasterCaches(
  { settings, env, host }: Pick<Context, 'settings' | 'env' | 'host'>,
  temp: string,
): Record<string, string> {
  // `temp` is emptied after each job, so a self-hosted runner would lose the caches that it keeps.
  if (!isHosted(env)) return {};
  const dirs = goDirs(settings, env, host);
  const moves: Record<string, string> = {};
  const gocache = onFastVolume(dirs.gocache, 'go-build', temp, host);
  const gomodcache = onFastVolume(dirs.gomodcache, 'go-mod', temp, host);
  if (gocache && !settings.get('GOCACHE') && !hasBuilds(dirs.gocache)) moves.GOCACHE = gocache;
  const placed = settings.get('GOMODCACHE') || settings.get('GOPATH');
  if (gomodcache && !placed && !hasModules(dirs.gomodcache)) moves.GOMODCACHE = gomodcache;
  return moves;
}
