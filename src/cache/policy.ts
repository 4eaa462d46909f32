// Whether this run may restore and save.

import type { Env } from '../base/process.js';
import type { CacheOptions } from '../config/options.js';

/** What a run may do with the Actions cache. */
export interface Policy {
  restore: boolean;
  save: boolean;
  /** A pull request under `cache: auto`. It saves little, since no other branch can read that. */
  pullRequest: boolean;
}

/** Events whose results are shipped, or that run with more trust than the code they check. */
const SENSITIVE = ['release', 'pull_request_target', 'workflow_run'];

/** The rule of `isFeatureAvailable` in @actions/cache, which is too slow to load for this. */
export function hasCacheService(env: Env): boolean {
  const server = env.GITHUB_SERVER_URL || 'https://github.com';
  const host = URL.canParse(server) ? new URL(server).hostname : '';
  const v2 = env.ACTIONS_CACHE_SERVICE_V2 && /^github\.com$|\.(ghe\.com|localhost)$/.test(host);
  return Boolean(v2 ? env.ACTIONS_RESULTS_URL : env.ACTIONS_CACHE_URL);
}

/** Whether the runner is one of GitHub's, which is new for every job. */
export function isHosted(env: Env): boolean {
  return env.RUNNER_ENVIRONMENT === 'github-hosted';
}

/** The policy for a value of the input `cache`, or the reason why caching is off. */
export function cachePolicy(mode: CacheOptions['mode'], env: Env): Policy | { off: string } {
  const event = env.GITHUB_EVENT_NAME ?? '';
  const auto = mode === 'auto';
  if (mode === 'false') return { off: 'cache is false' };
  if (auto && (SENSITIVE.includes(event) || env.GITHUB_REF?.startsWith('refs/tags/'))) {
    const what = SENSITIVE.includes(event) ? `${event} events` : 'tags';
    return { off: `cache entries are unsigned, so auto does not use them for ${what}` };
  }
  if (!hasCacheService(env)) return { off: 'this runner has no cache service' };

  // GitHub's own `cache-mode` setting for the job.
  const granted = env.ACTIONS_CACHE_MODE?.trim().toLowerCase() ?? '';
  // A merge queue runs on a temporary branch, whose entries no later run can read.
  const readOnly = mode === 'read-only' || (auto && event === 'merge_group');
  const restore = granted !== 'none' && granted !== 'write-only';
  const save = granted !== 'none' && granted !== 'read' && !readOnly;
  if (!restore && !save) return { off: `the job's cache-mode is ${granted}` };
  return { restore, save, pullRequest: auto && event === 'pull_request' };
}
