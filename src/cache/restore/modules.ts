// Restoring the module cache.

import path from 'node:path';
import type { Context } from '../../config/context.js';
import type { CacheOptions } from '../../config/options.js';
import type { ModuleFile } from '../../go/modfile.js';
import { readDependencies } from '../dependencies.js';
import { type Key, layerPrefixes, moduleKey } from '../keys.js';
import { downloadsOf, installModules } from '../modules.js';
import type { LateCheckout, PendingModules } from '../plan.js';
import { listFiles } from '../tree.js';
import { type Fetch, fetchLayers } from './fetch.js';

/** The key of a job's module cache, and the paths of its go.sum files. */
export interface ModuleIdentity {
  key: Key;
  sums: string[];
  /** Set if no dependency file was found, as when the action runs before the checkout. */
  lateCheckout?: LateCheckout;
}

/** Works out the key from the dependency files. `file` is the one that selected the toolchain. */
export async function identifyModules(
  { dependencyPaths: globs }: CacheOptions,
  file: ModuleFile | undefined,
  context: Context,
): Promise<ModuleIdentity> {
  const { dir, env, log } = context;
  const { keyed, sums } = await readDependencies(globs, file, context);
  if (keyed.size > 0) return { key: moduleKey(path.dirname(file?.name ?? '.'), keyed), sums };

  const message =
    'No go.mod or go.sum was found, so cache-hit is false. If this job checks out a Go module, put actions/checkout before this step.';
  log.note({ level: 'notice', message });
  // The project is not known yet, so the workflow and job stand in for it in the key.
  const project = `not checked out yet in ${env.GITHUB_WORKFLOW ?? ''} ${env.GITHUB_JOB ?? ''}`;
  return { key: moduleKey(project, keyed), sums, lateCheckout: { project, dir, globs } };
}

/** Restores modules into GOMODCACHE, `dir`, and returns what the post step needs. */
export async function restoreModules(
  fetch: Fetch,
  { key, sums, lateCheckout }: ModuleIdentity,
  dir: string,
): Promise<PendingModules> {
  const preexisting = listFiles(downloadsOf(dir));
  const prefixes = layerPrefixes('modules', key);
  const { to, restored } = await fetchLayers(fetch, {
    label: 'Module',
    // Before the checkout, the newest entry is the best guess.
    key: lateCheckout ? key.slice(0, -1) : key,
    prefixes,
    fallback: 'partial',
    near: path.join(dir, 'cache'),
    install: (entry) => installModules(entry, dir),
  });
  return { kind: 'modules', to, prefixes, dir, restored, preexisting, sums, lateCheckout };
}
