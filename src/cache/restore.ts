// The main step's side of caching. No fault here fails the step.

import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { Context } from '../config/context.js';
import { messageOf } from '../base/error.js';
import { readBytes, relative } from '../base/files.js';
import type { Step } from '../github/step.js';
import type { GoDirs } from '../go/settings.js';
import { defaultTarget } from '../go/command.js';
import type { ArchiveCache, Installer } from '../install/installer.js';
import type { Options } from '../config/options.js';
import type { Selection } from '../select/select.js';
import { adoptBuilds, type Origin, type Restored } from './build.js';
import { dependencyFiles } from './dependencies.js';
import { type Fetch, fetcher, fetchNothing } from './fetch.js';
import { hasBuilds } from './gocache.js';
import * as keys from './keys.js';
import { adoptModules, hasModules } from './modules.js';
import { type Pending, type Plan, PLAN_STATE, type Slot } from './plan.js';
import type { Policy } from './policy.js';
import { createStage, ENTRY, openService } from './transport/service.js';

/** The caches of one use of the action. */
export interface Caches {
  archives: ArchiveCache;
  /** Restores modules and builds side by side. Returns whether the modules matched exactly. */
  restore(selection: Selection, installer: Installer, dirs: GoDirs): Promise<boolean>;
  /** Tells the post step, and later uses of the action, what there is to do. */
  handOver(): void;
}

/** Opens the caches. `jobState` is updated as directories are taken charge of. */
export function openCaches(policy: Policy, options: Options, context: Context, step: Step): Caches {
  const { log, env, host, settings, workspace } = context;
  const { jobState, temp } = step;
  const service = openService(process.env, step.secrets, jobState.cacheDown ?? false);
  const pending: Pending[] = [];
  const fetch = policy.restore ? fetcher(service, log, jobState) : fetchNothing;

  /** Whether this use is the one to restore and save a directory. */
  function takeCharge(label: string, dir: string, isFilled: (dir: string) => boolean): boolean {
    let why;
    if (dir in jobState.caches) why = 'an earlier step sees to it';
    else if (!path.isAbsolute(dir)) why = `its directory is ${dir}`;
    else if (isFilled(dir)) why = `${dir} is filled already`;
    if (why) log.info(`${label} cache: skipped, since ${why}`);
    else jobState.caches[dir] = '';
    return !why;
  }

  async function restoreModules({ file }: Selection, dir: string): Promise<boolean> {
    const label = 'Module';
    const { keyed, sums } = await dependencyFiles(options.cache.dependencyPaths, file, context);
    const contents = keyed.map((each) => readBytes(each, relative(workspace, each)));
    const [series, fallback] = keys.modulePrefixes(path.dirname(file?.name ?? '.'), contents);
    if (takeCharge(label, dir, hasModules)) {
      const near = path.join(dir, 'cache');
      const adopt = (entry: string) => adoptModules(entry, dir);
      const { slot, value = [] } = await fetch({ label, series, fallback, near, adopt });
      pending.push({ kind: 'modules', slot, dir, restored: value, sums });
      jobState.caches[dir] = slot.parent;
    }
    return jobState.caches[dir]?.startsWith(series) ?? false;
  }

  async function restoreBuilds(
    { toolchain }: Selection,
    { platform, tool }: Installer,
    dir: string,
    modules: Promise<unknown>,
  ) {
    if (settings.get('GOCACHEPROG')) {
      return log.info('Build cache: skipped, since GOCACHEPROG is set');
    }
    if (!takeCharge('Build', dir, hasBuilds)) return;
    const prefixes = keys.buildPrefixes({
      system: keys.describeSystem(host),
      host: platform,
      toolchain: `${tool}/${toolchain.name}`,
      target: defaultTarget(context, platform),
      scope: [
        options.cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
        ...options.fix.targets,
      ],
    });
    const plan = await fetchBuilds(fetch, prefixes, dir, modules);
    const fromBaseBranch =
      plan.restored.origin === 'own' && !plan.base.parent.endsWith(keys.OWN_SUFFIX);
    if (!(policy.sparing && fromBaseBranch)) pending.push({ kind: 'build', dir, ...plan });
  }

  /** Makes a place for a toolchain's download. */
  function reserve(slot: Slot) {
    if (!policy.save || service.down) return undefined;
    try {
      const stage = createStage(temp);
      const commit = () => pending.push({ kind: 'toolchain', slot, stage });
      return { dir: path.join(stage, ENTRY), commit };
    } catch (error) {
      return survive(error);
    }
  }

  function survive(error: unknown): undefined {
    log.note({ level: 'warning', message: `Going on without a cache: ${messageOf(error)}` });
    return undefined;
  }

  return {
    archives: async (name) => {
      const wanted = { label: 'Toolchain', series: keys.toolchainPrefix(name), near: temp };
      const adopt = (entry: string) => {
        const kept = path.join(createStage(temp), 'kept');
        fs.renameSync(entry, kept);
        return kept;
      };
      const found = await fetch({ ...wanted, adopt }).catch(survive);
      return { saved: found?.value, reserve: () => found && reserve(found.slot) };
    },

    async restore(selection, installer, { gomodcache, gocache }) {
      const modules = restoreModules(selection, gomodcache).catch(survive);
      await restoreBuilds(selection, installer, gocache, modules).catch(survive);
      return (await modules) ?? false;
    },

    handOver() {
      if (!policy.save || service.down || pending.length === 0) return;
      try {
        const file = path.join(createStage(temp), 'plan.json');
        fs.writeFileSync(file, JSON.stringify({ pending, own: policy.sparing } satisfies Plan));
        core.saveState(PLAN_STATE, file);
      } catch (error) {
        survive(error);
      }
    },
  };
}

/** Restores a job's two build entries. One that has no base starts from another job's. */
async function fetchBuilds(
  fetch: Fetch,
  prefixes: keys.BuildPrefixes,
  near: string,
  modules: Promise<unknown>,
) {
  const start = Date.now();
  const adopt = (entry: string, origin?: Origin) => adoptBuilds(entry, near, start, origin);
  const fetchingBase = fetch({ label: 'Build', series: prefixes.base, near, adopt });
  // This small entry takes over the process of whichever large one is done first.
  const fetchingRecent = Promise.race([fetchingBase, modules]).then(() =>
    fetch({
      label: 'Recent build',
      series: prefixes.recent,
      near,
      // The base goes first, so that it can move in by whole directories.
      adopt: (entry) => fetchingBase.then(() => adopt(entry)),
    }),
  );
  const [base, recent] = await Promise.all([fetchingBase, fetchingRecent]);

  const buildsNothing = recent.value?.length === 0;
  const borrows = base.slot.parent === '' && !buildsNothing;
  const label = "Another job's build";
  // This is a request of its own. As a fallback of the base's, it would let a pull request's entry
  // for another job hide this job's own.
  const borrowed = borrows
    ? await fetch({ label, series: prefixes.anyBase, near, adopt: (e) => adopt(e, 'borrowed') })
    : undefined;
  const restored: Restored = {
    origin: base.value ? 'own' : borrowed?.value ? 'borrowed' : 'none',
    base: base.value ?? borrowed?.value ?? [],
    recent: recent.value ?? [],
    start,
  };
  return { base: base.slot, recent: recent.slot, restored };
}
