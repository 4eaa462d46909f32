// Restoring the build cache.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Context } from '../../config/context.js';
import type { Options } from '../../config/options.js';
import { defaultTarget } from '../../go/command.js';
import type { GoVersion } from '../../go/version.js';
import type { Installer } from '../../install/installer.js';
import type { Selection } from '../../select/select.js';
import { notBorrowed } from '../borrow.js';
import { installBuilds, listBuilds } from '../build.js';
import { type BuildIdentity, buildKeys, describeSystem, PULL_REQUEST_SUFFIX } from '../keys.js';
import type { PendingBuilds } from '../plan.js';
import type { Fetch } from './fetch.js';

/** Jobs with the same identity share their build entries. */
export function buildIdentity(
  { cache, fix }: Options,
  context: Context,
  { toolchain, file }: Selection,
  { platform, tool }: Installer,
): BuildIdentity {
  const { env, host, workspace, dir } = context;
  // Calls of one reusable workflow have the same workflow, job and matrix. Each input that points
  // one of them at another module has to keep it apart, or they would prune each other's results.
  const project = [
    relative(workspace, dir),
    path.dirname(file?.name ?? '.'),
    ...cache.dependencyPaths,
  ];
  return {
    system: describeSystem(host),
    host: platform,
    toolchain: `${tool}/${toolchain.name}`,
    target: defaultTarget(context, platform),
    scope: [
      cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
      ...unique(project).filter((part) => part !== '.'),
      ...fix.targets,
    ],
  };
}

/**
 * Restores a job's two build entries. One that has no base borrows another job's. Returns what the
 * post step needs, if it may have to save.
 */
export async function restoreBuilds(
  fetch: Fetch,
  identity: BuildIdentity,
  dir: string,
  restoringModules: Promise<unknown>,
  { go, pullRequest, cacheTests }: { go: GoVersion; pullRequest: boolean; cacheTests: boolean },
): Promise<PendingBuilds | undefined> {
  const keys = buildKeys(identity);
  const start = Date.now();
  const preexisting = listBuilds(dir);
  const fetchingBase = fetch({
    label: 'Build',
    key: keys.base,
    fallback: 'borrowed',
    miss: 'compare',
    near: dir,
    install: (entry, own) => ({
      own,
      ids: installBuilds(entry, dir, start, 'base', () => (own ? [] : notBorrowed(entry, go))),
    }),
  });
  // This small entry waits for one of the large ones, so that it can reuse that transfer's process.
  const fetchingRecent = Promise.race([fetchingBase, restoringModules]).then(() =>
    fetch({
      label: 'Recent build',
      key: keys.recent,
      miss: 'normal',
      near: dir,
      // The base goes first, so that it can move in by whole directories.
      install: (entry) => fetchingBase.then(() => installBuilds(entry, dir, start, 'recent')),
    }),
  );
  const [base, recent] = await Promise.all([fetchingBase, fetchingRecent]);

  const { own, ids } = base.value ?? {};
  const fromBaseBranch = own && !base.to.restoredKey.endsWith(PULL_REQUEST_SUFFIX);
  // The next push can restore the base branch's entries again, so a pull request saves no copy.
  if (pullRequest && fromBaseBranch && !cacheTests) return undefined;
  // It can borrow again, too. On a branch, what a job used of a borrowed entry goes into its own.
  const keepBase = pullRequest && (fromBaseBranch === true || own === false);
  return {
    kind: 'build',
    to: base.to,
    recent: recent.to,
    dir,
    restored: {
      base: own || keepBase ? ids : undefined,
      recent: recent.value ?? [],
      preexisting,
      start,
    },
    keepBase,
    cacheTests,
  };
}
