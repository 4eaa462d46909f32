// Whether this run may restore and save.

import type { CacheOptions } from '../config/options.js';
import type { Env } from '../base/process.js';

/** What a run may do with the Actions cache. */
export interface Policy {
  restore: boolean;
  save: boolean;
  /** Whether what is saved would serve only this pull request, and so must be worth its space. */
  sparing: boolean;
}

/** Events whose results are shipped, or that run with more trust than the code they check. */
const SENSITIVE = ['release', 'pull_request_target', 'workflow_run'];

/** The policy for a mode, or why there is no caching. */
export function cachePolicy(mode: CacheOptions['mode'], env: Env): Policy | { off: string } {
  const event = env.GITHUB_EVENT_NAME ?? '';
  if (mode === 'false') return { off: 'cache is false' };
  if (mode === 'auto' && (SENSITIVE.includes(event) || env.GITHUB_REF?.startsWith('refs/tags/'))) {
    const what = SENSITIVE.includes(event) ? `${event} events` : 'tags';
    return { off: `cache entries are unsigned, so auto does not use them for ${what}` };
  }
  if (!(env.ACTIONS_RESULTS_URL || env.ACTIONS_CACHE_URL) || !env.ACTIONS_RUNTIME_TOKEN) {
    return { off: 'this runner has no cache service' };
  }
  const granted = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  const restore = granted !== 'none' && granted !== 'write-only';
  const save = granted !== 'none' && granted !== 'read' && mode !== 'read-only';
  if (!restore && !save) return { off: `the job's cache-mode is ${granted}` };
  return { restore, save, sparing: mode === 'auto' && /^(pull_request|merge_group)$/.test(event) };
}
