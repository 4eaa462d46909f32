// Restoring the build cache.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Context } from '../../config/context.js';
import type { Options } from '../../config/options.js';
import { defaultTarget } from '../../go/command.js';
import type { Installer } from '../../install/installer.js';
import type { Selection } from '../../select/select.js';
import { installBuilds, listBuilds } from '../build.js';
import {
  type BuildIdentity,
  buildKey,
  describeSystem,
  layerPrefixes,
  parseRecentKey,
  PULL_REQUEST_SUFFIX,
} from '../keys.js';
import type { PendingBuilds } from '../plan.js';
import { type Fetch, fetchLayers } from './fetch.js';

/** Jobs with the same identity share their recent build entry. */
export function buildIdentity(
  { cache, fix }: Options,
  context: Context,
  { toolchain, file }: Selection,
  { platform, toolCacheName }: Installer,
): BuildIdentity {
  const { env, host, workspace, dir } = context;
  // All calls of one reusable workflow have the same workflow, job and matrix. So every input that
  // can point a call at another module goes into the scope. Otherwise, calls for different modules
  // would share a recent entry, and prune each other's results.
  const project = [
    relative(workspace, dir),
    path.dirname(file?.name ?? '.'),
    ...cache.dependencyPaths,
  ];
  return {
    system: describeSystem(host),
    host: platform,
    toolchain: `${toolCacheName}/${toolchain.name}`,
    target: defaultTarget(context, platform),
    scope: [
      // In action.yml, cache-scope defaults to the workflow, the job and the matrix leg.
      cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
      ...unique(project).filter((part) => part !== '.'),
      ...fix.targets,
    ],
  };
}

/**
 * Restores the job's build cache, or borrows another job's bases. Returns what the post step needs,
 * or undefined if the post step should not save.
 */
export async function restoreBuilds(
  fetch: Fetch,
  identity: BuildIdentity,
  dir: string,
  { pullRequest, cacheTests }: { pullRequest: boolean; cacheTests: boolean },
): Promise<PendingBuilds | undefined> {
  const key = buildKey(identity);
  const prefixes = layerPrefixes('build', key);
  const start = Date.now();
  const preexisting = listBuilds(dir);
  const { to, restored } = await fetchLayers(fetch, {
    label: 'Build',
    key,
    prefixes,
    fallback: 'borrowed',
    near: dir,
    install: (entry, layer) => installBuilds(entry, dir, start, layer),
  });
  const { name } = parseRecentKey(prefixes, to.restoredKey);
  const hasResults = restored.bases.length + restored.recent.length > 0;
  const fromBaseBranch = restored.own && hasResults && !name.endsWith(PULL_REQUEST_SUFFIX);
  // The pull request's next push can restore the base branch's entries again, so nothing is saved.
  if (pullRequest && fromBaseBranch && restored.lost.length === 0 && !cacheTests) return undefined;
  return { kind: 'build', to, prefixes, dir, restored, preexisting, start, cacheTests };
}
