// Where Go's caches are kept during a job.

import { onFastVolume } from '../github/volumes.js';
import type { Platform } from '../go/platform.js';
import type { GoDirs, Settings } from '../go/settings.js';
import { hasBuilds } from './gocache.js';
import { hasModules } from './modules.js';

/** The settings that move Go's caches to a faster volume, unless they are placed or filled. */
export function fasterCaches(dirs: GoDirs, settings: Settings, temp: string, host: Platform) {
  const moves: Record<string, string> = {};
  const gocache = onFastVolume(dirs.gocache, 'go-build', temp, host);
  const gomodcache = onFastVolume(dirs.gomodcache, 'go-mod', temp, host);
  if (gocache && !settings.get('GOCACHE') && !hasBuilds(dirs.gocache)) moves.GOCACHE = gocache;
  const placed = settings.get('GOMODCACHE') || settings.get('GOPATH');
  if (gomodcache && !placed && !hasModules(dirs.gomodcache)) moves.GOMODCACHE = gomodcache;
  return moves;
}
