// Saves the caches in the post step, from the plan that the main step left.

import path from 'node:path';
import { messageOf } from '../../base/error.js';
import { discard } from '../../base/files.js';
import type { Log } from '../../base/log.js';
import { isPrivateRepository } from '../../github/event.js';
import type { Step } from '../../github/step.js';
import { buildsToSave } from '../build.js';
import { moduleKey, prefixOf } from '../keys.js';
import { writeManifest } from '../manifest.js';
import { downloadsOf, modulesToSave } from '../modules.js';
import { createOutcomeLog, type TransferOutcome } from '../outcomes.js';
import type { Pending, PendingModules, SavePlan } from '../plan.js';
import { ENTRY, openService, upload } from '../transport/service.js';
import { linkFiles, listFiles } from '../tree.js';
import { newKey, saveLayers, type Saver } from './layers.js';

const TAKEN = 'another job is saving the same entry';

const PRIVATE_CODE_RISK =
  "this job had modules-token, and the event does not say that the repository is private. Anyone who opens a pull request can read a public repository's caches.";

/**
 * The caches that a job which had `modules-token` may save. Anyone can read a public repository's
 * caches, so there only toolchains are saved, unless `mode`, the input `cache`, is "true".
 */
export function applyPrivateCodePolicy(pending: Pending[], mode: string, log: Log): Pending[] {
  const harmless = pending.filter(({ kind }) => kind === 'toolchain');
  if (harmless.length === pending.length || isPrivateRepository(process.env)) return pending;
  if (mode.toLowerCase() !== 'true') {
    log.info(`Modules, builds and tools are not saved, since ${PRIVATE_CODE_RISK}`);
    return harmless;
  }
  log.note({
    level: 'warning',
    message: `cache: true may publish private code, since ${PRIVATE_CODE_RISK} Remove it to save none.`,
  });
  return pending;
}

/**
 * Saves the entries that changed, side by side, and returns what became of each. `jobStatus` is the
 * runner's `job.status`. The step's `jobState` is updated if the cache turns out to be unavailable.
 */
export async function saveCaches(
  { pending, pullRequest }: SavePlan,
  jobStatus: string,
  step: Step,
  log: Log,
): Promise<TransferOutcome[]> {
  if (pending.length === 0) return [];
  if (step.jobState.cacheDown) {
    log.info('Caches were not saved, since the cache was unavailable earlier in this job');
    return [];
  }
  const service = openService(process.env, step.secrets);
  service.prepare();
  const outcomes = createOutcomeLog(log);
  const run = `${process.env.GITHUB_RUN_ID ?? ''} ${process.env.GITHUB_RUN_ATTEMPT ?? ''}`;
  const saver = { service, outcomes, run, pullRequest };

  const failed = jobStatus !== 'success';
  if (failed) log.info('The job failed, so caches are added to but not pruned');
  const saves = pending.map(async (item) => {
    const { label } = item.to;
    const start = performance.now();
    try {
      const bytes = await save(item, failed, saver, step, log);
      const ms = performance.now() - start;
      if (bytes === undefined) outcomes.add({ label, result: 'unchanged' });
      else if (bytes > 0) outcomes.add({ label, result: 'saved', bytes, ms });
      else outcomes.add({ label, result: 'not saved', why: TAKEN, ms });
    } catch (error) {
      outcomes.add({ label, result: 'not saved', why: messageOf(error), fault: true });
    }
  });
  await Promise.all(saves);
  if (service.unavailable) step.jobState.cacheDown = true;
  return outcomes.all;
}

/**
 * Saves one cache. Returns the bytes uploaded, 0 if another job is saving the same entry, or
 * undefined if nothing needed to be saved.
 */
async function save(
  item: Pending,
  failed: boolean,
  saver: Saver,
  step: Step,
  log: Log,
): Promise<number | undefined> {
  const { service, pullRequest } = saver;
  switch (item.kind) {
    case 'toolchain':
    case 'tools': {
      const { to, stage } = item;
      const from = path.join(stage, ENTRY);
      const files = listFiles(from).sort();
      return upload(service, stage, newKey(to, files, saver), (entry) => {
        linkFiles(from, files, entry);
        // A toolchain needs no manifest, since it is verified when it is restored.
        if (item.kind === 'tools') writeManifest(entry, files);
      }).finally(() => discard(stage));
    }
    case 'modules': {
      const modules = await afterCheckout(item, step, log);
      // Unlike for builds, `jobState.partial` does not count here. A gate that checked only some
      // packages is no reason to keep modules that go.sum no longer lists.
      const contents = modulesToSave(modules, { addOnly: failed });
      return contents && saveLayers(modules, downloadsOf(item.dir), contents, saver);
    }
    case 'build': {
      const addOnly = failed || step.jobState.partial === true;
      const contents = buildsToSave(item, { addOnly, pullRequest });
      return contents && saveLayers(item, item.dir, contents, saver);
    }
  }
}

/** If the action ran before the checkout, makes the key from the files that are there now. */
async function afterCheckout(item: PendingModules, step: Step, log: Log): Promise<PendingModules> {
  if (!item.lateCheckout) return item;
  const { project, dir, globs } = item.lateCheckout;
  const { createContext } = await import('../../config/context.js');
  const { readDependencies } = await import('../dependencies.js');
  const context = await createContext({ ...step, dir, env: process.env, frontend: 'action', log });
  const { keyed, sums } = await readDependencies(globs, undefined, context);
  const to = { ...item.to, prefix: prefixOf(moduleKey(project, keyed)) };
  const restored = { ...item.restored, own: to.restoredKey.startsWith(to.prefix) };
  return { ...item, to, restored, sums };
}
