// Restores the four caches in the main step, and writes the save plan for the post step. A cache
// error never fails the step: it becomes a warning.

import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import { messageOf } from '../../base/error.js';
import { rename } from '../../base/files.js';
import type { Env } from '../../base/process.js';
import type { Context } from '../../config/context.js';
import type { Options } from '../../config/options.js';
import type { Step } from '../../github/step.js';
import { goDirs } from '../../go/settings.js';
import type { ArchiveCache, Installer } from '../../install/installer.js';
import type { ToolsCache } from '../../install/tools/tools.js';
import type { Selection } from '../../select/select.js';
import { hasBuilds } from '../gocache.js';
import {
  describeKey,
  describeSystem,
  type Key,
  prefixOf,
  toolchainKey,
  toolsKey,
} from '../keys.js';
import { checkManifest } from '../manifest.js';
import { hasModules } from '../modules.js';
import { createOutcomeLog } from '../outcomes.js';
import {
  type NewEntry,
  type Pending,
  type SavePlan,
  type StagedKind,
  PLAN_STATE,
} from '../plan.js';
import { isHosted, type Policy } from '../policy.js';
import { createStage, ENTRY, openService } from '../transport/service.js';
import { buildIdentity, restoreBuilds } from './builds.js';
import { type Fetch, fetchFrom, wholeEntryRequest } from './fetch.js';
import { identifyModules, restoreModules } from './modules.js';

/** The caches of one use of the action. */
export interface Caches {
  archives?: ArchiveCache;
  tools?: ToolsCache;
  /** Restores modules and builds side by side. Returns whether the modules matched exactly. */
  restore(selection: Selection, installer: Installer): Promise<boolean>;
  /** Tells the post step what there is to save. */
  savePlan(): void;
}

/**
 * Opens the caches. The directories that this use of the action restores and saves are recorded in
 * `step.jobState`, so that a second use in the same job leaves them alone.
 */
export function openCaches(policy: Policy, options: Options, context: Context, step: Step): Caches {
  const { log, env, settings } = context;
  const { jobState, temp } = step;
  const service = openService(process.env, step.secrets);
  const outcomes = createOutcomeLog(log);
  const pending: Pending[] = [];
  const keyLines: string[][] = [];
  const dirs = goDirs(settings, env, context.host);
  // On a self-hosted runner, a cache directory that already has files is assumed to persist between
  // jobs. Check that now, since `upgrade` fills both directories before they are restored.
  const isPersistent = (dir: string, isFilled: (dir: string) => boolean) =>
    !isHosted(env) && path.isAbsolute(dir) && isFilled(dir);
  const persistent = {
    Module: isPersistent(dirs.gomodcache, hasModules),
    Build: isPersistent(dirs.gocache, hasBuilds),
  };
  const fetch: Fetch = async (wanted) => {
    const { label, key } = wanted;
    keyLines.push([`${label} cache:`, ...describeKey(key).map((line) => `  ${line}`)]);
    if (!policy.restore) return { label, prefix: prefixOf(key), restoredKey: '' };
    return fetchFrom(service, outcomes)(wanted);
  };

  function logKeys(): void {
    if (keyLines.length > 0) log.detail('Cache keys', keyLines.splice(0).flat().join('\n'));
  }

  function warn(error: unknown): undefined {
    log.note({ level: 'warning', message: `Going on without a cache: ${messageOf(error)}` });
    return undefined;
  }

  /** Claims a directory for this use of the action to restore and save, or logs why it cannot. */
  function claim(label: 'Module' | 'Build', dir: string): boolean {
    let why;
    if (dir in jobState.caches) why = 'an earlier use of this action looks after it';
    else if (!path.isAbsolute(dir)) why = `its directory is ${dir}`;
    else if (persistent[label]) {
      why = `${dir} is not empty, and a self-hosted runner keeps it between jobs. If an earlier step filled it, put this action before that step.`;
    }
    if (why) log.info(`${label} cache: skipped, since ${why}`);
    else jobState.caches[dir] = '';
    return !why;
  }

  async function restoreModuleCache({ file }: Selection, dir: string): Promise<boolean> {
    const identity = await identifyModules(options.cache, file, context);
    if (claim('Module', dir)) {
      const modules = await restoreModules(fetch, identity, dir);
      pending.push(modules);
      // Workflows skip their downloads if `cache-hit` is true, so it is false if a base is missing.
      if (modules.restored.lost.length === 0) jobState.caches[dir] = modules.to.restoredKey;
    }
    const restoredKey = jobState.caches[dir] ?? '';
    return !identity.lateCheckout && restoredKey.startsWith(prefixOf(identity.key));
  }

  async function restoreBuildCache(go: Selection, installer: Installer, dir: string) {
    if (settings.get('GOCACHEPROG')) log.info('Build cache: skipped, since GOCACHEPROG is set');
    else if (claim('Build', dir)) {
      const identity = buildIdentity(options, context, go, installer);
      const rules = { pullRequest: policy.pullRequest, cacheTests: options.cache.tests };
      const restored = await restoreBuilds(fetch, identity, dir, rules);
      if (restored) pending.push(restored);
    }
  }

  /** Makes an empty directory for a new entry. The post step saves it if `commit` is called. */
  function reserve(kind: StagedKind, to: NewEntry) {
    if (!policy.save || service.unavailable) return undefined;
    try {
      const stage = createStage(temp);
      const commit = () => pending.push({ kind, to, stage });
      return { dir: path.join(stage, ENTRY), commit };
    } catch (error) {
      return warn(error);
    }
  }

  /** Restores a toolchain or tools entry. After a miss, the caller can `reserve` a new one. */
  async function restoreWhole(kind: StagedKind, label: string, key: Key) {
    let saved: string | undefined;
    const install = (entry: string) => {
      if (kind === 'tools') checkManifest(entry);
      const kept = path.join(createStage(temp), 'kept');
      rename(entry, kept);
      saved = kept;
    };
    const to = await fetch(wholeEntryRequest(label, key, temp, install));
    return { saved, reserve: () => reserve(kind, to) };
  }

  /**
   * Environment variables that point GOCACHE and GOMODCACHE at temporary directories, for building
   * tools. Only a cache that this action manages is redirected, to keep the tools' files out of it.
   */
  function scratchCaches(): Env {
    const moved = Object.entries({ GOCACHE: dirs.gocache, GOMODCACHE: dirs.gomodcache })
      .filter(([, dir]) => dir in jobState.caches)
      .map(([name]) => [name, path.join(temp, `gotoolchain-${name}`)] as const);
    return Object.fromEntries(moved);
  }

  return {
    archives: (name) => restoreWhole('toolchain', 'Toolchain', toolchainKey(name)),

    async tools(label, identity) {
      const entry = await restoreWhole(
        'tools',
        label,
        toolsKey(describeSystem(context.host), identity),
      );
      return { ...entry, scratchCaches: scratchCaches() };
    },

    async restore(selection, installer) {
      const restoringModules = restoreModuleCache(selection, dirs.gomodcache).catch(warn);
      await restoreBuildCache(selection, installer, dirs.gocache).catch(warn);
      const exact = await restoringModules;
      logKeys();
      return exact ?? false;
    },

    savePlan() {
      logKeys(); // Tools and the gate's toolchain are fetched after the others.
      if (service.unavailable) jobState.cacheDown = true;
      if (pending.length === 0 && outcomes.all.length === 0) return;
      const plan: SavePlan = {
        pending: policy.save ? pending : [],
        pullRequest: policy.pullRequest,
        outcomes: outcomes.all,
      };
      try {
        const file = path.join(createStage(temp), 'plan.json');
        fs.writeFileSync(file, JSON.stringify(plan));
        core.saveState(PLAN_STATE, file);
      } catch (error) {
        warn(error);
      }
    },
  };
}
