// The main step's side of caching. No fault here fails the step.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import * as core from '@actions/core';
import type { Context } from '../context.js';
import { messageOf } from '../error.js';
import { discard, entriesOf, readBytes, relative } from '../files.js';
import type { Step } from '../github/step.js';
import type { GoDirs } from '../go/settings.js';
import { defaultTarget } from '../go/unit.js';
import type { ArchiveCache, Installer } from '../install/installer.js';
import type { Options } from '../options.js';
import type { Selection } from '../select/select.js';
import { since, size } from '../words.js';
import { adoptBuilds, hasBuilds } from './build.js';
import { dependencyFiles } from './dependencies.js';
import * as keys from './keys.js';
import { adoptModules, hasModules } from './modules.js';
import { type Pending, type Plan, PLAN_STATE } from './plan.js';
import type { Policy } from './policy.js';
import { createStage, ENTRY, openService } from './service.js';

/** The caches of one use of the action. */
export interface Caches {
  archives: ArchiveCache;
  /** Restores modules and builds side by side. Returns whether the modules matched exactly. */
  restore(selection: Selection, installer: Installer, dirs: GoDirs): Promise<boolean>;
  /** Tells the post step, and later uses of the action, what there is to do. */
  handOver(): void;
}

/** Opens the caches. `memory` is updated as directories are taken charge of. */
export function openCaches(policy: Policy, options: Options, context: Context, step: Step): Caches {
  const { log, env, host, settings, workspace } = context;
  const { memory, temp } = step;
  const service = openService(process.env, step.secrets, memory.cacheDown ?? false);
  const pending: Pending[] = [];
  const parents = new Map<string, string>();

  /** Unpacks the best entry aside, so that a broken one leaves nothing, and lets `adopt` have it. */
  async function fetch<T>(
    label: string,
    near: string,
    prefixes: [string, ...string[]],
    adopt: (entry: string) => T,
  ): Promise<{ parent: string; value?: T }> {
    if (!policy.restore) return { parent: '' };
    const start = performance.now();
    const stage = createStage(near);
    try {
      const result = await service.restore(stage, prefixes);
      if (result.status === 'failed') throw new Error(result.why);
      if (result.status !== 'done') {
        log.info(`${label} cache: miss (${since(start)})`);
        return { parent: '' };
      }
      if (entriesOf(path.join(stage, ENTRY)).length === 0) throw new Error('the entry is empty');
      const value = adopt(path.join(stage, ENTRY));
      const match = result.key.startsWith(prefixes[0]) ? 'hit' : 'partial';
      log.info(`${label} cache: ${match} (${size(result.bytes)}, ${since(start)})`);
      return { parent: result.key, value };
    } catch (error) {
      const message = `${label} cache: miss (${since(start)}): ${messageOf(error)}`;
      // One warning is enough to say that the service is down.
      if (service.down && memory.cacheDown) log.info(message);
      else log.note({ level: 'warning', message });
      memory.cacheDown = service.down;
      // The key that these contents would get may be the damaged entry's own.
      return { parent: randomUUID() };
    } finally {
      discard(stage);
    }
  }

  /** Whether this use is the one to restore and save a directory. */
  function takeCharge(label: string, dir: string, isFilled: (dir: string) => boolean): boolean {
    let why;
    if (dir in memory.caches) why = 'an earlier step sees to it';
    else if (!path.isAbsolute(dir)) why = `its directory is ${dir}`;
    else if (isFilled(dir)) why = `${dir} is filled already`;
    if (why) log.info(`${label} cache: skipped, since ${why}`);
    else memory.caches[dir] = '';
    return !why;
  }

  async function restoreModules({ file }: Selection, dir: string): Promise<boolean> {
    const label = 'Module';
    const { keyed, sums } = await dependencyFiles(options.cache.dependencyPaths, file, context);
    const contents = keyed.map((each) => readBytes(each, relative(workspace, each)));
    const prefixes = keys.modulePrefixes(path.dirname(file?.name ?? '.'), contents);
    const [series] = prefixes;
    if (takeCharge(label, dir, hasModules)) {
      const near = path.join(dir, 'cache');
      const { parent, value = [] } = await fetch(label, near, prefixes, (e) =>
        adoptModules(e, dir),
      );
      pending.push({ kind: 'modules', label, series, parent, dir, restored: value, sums });
      memory.caches[dir] = parent;
    }
    return memory.caches[dir]?.startsWith(series) ?? false;
  }

  async function restoreBuilds({ toolchain }: Selection, { platform }: Installer, dir: string) {
    const label = 'Build';
    if (settings.get('GOCACHEPROG'))
      return log.info('Build cache: skipped, since GOCACHEPROG is set');
    if (!takeCharge(label, dir, hasBuilds)) return;
    const series = keys.buildPrefix({
      system: keys.describeSystem(host),
      host: platform,
      toolchain: toolchain.name,
      target: defaultTarget(context, platform),
      scope: [
        options.cache.scope || `${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`,
        ...options.fix.targets,
      ],
    });
    const start = Date.now();
    const { parent, value } = await fetch(label, dir, [series], (e) => adoptBuilds(e, dir, start));
    const offeredByBase = value !== undefined && !parent.endsWith(keys.OWN_SUFFIX);
    if (policy.sparing && offeredByBase) return;
    pending.push({ kind: 'build', label, series, parent, dir, restored: value ?? [], start });
  }

  function survive(error: unknown): undefined {
    log.note({ level: 'warning', message: `Going on without a cache: ${messageOf(error)}` });
    return undefined;
  }

  return {
    archives: {
      async restore(name) {
        const keep = (entry: string) => {
          const kept = path.join(createStage(temp), 'kept');
          fs.renameSync(entry, kept);
          return kept;
        };
        const result = await fetch('Toolchain', temp, [keys.toolchainPrefix(name)], keep).catch(
          survive,
        );
        parents.set(name, result?.parent ?? '');
        return result?.value;
      },
      reserve(name) {
        if (!policy.save || service.down) return undefined;
        let stage;
        try {
          stage = createStage(temp);
        } catch (error) {
          return survive(error);
        }
        const dir = path.join(stage, ENTRY);
        const entry = {
          series: keys.toolchainPrefix(name),
          parent: parents.get(name) ?? '',
          stage,
        };
        return {
          dir,
          commit: () => pending.push({ kind: 'toolchain', label: 'Toolchain', ...entry }),
        };
      },
    },

    async restore(selection, installer, { gomodcache, gocache }) {
      const [hit] = await Promise.all([
        restoreModules(selection, gomodcache).catch(survive),
        restoreBuilds(selection, installer, gocache).catch(survive),
      ]);
      return hit ?? false;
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
