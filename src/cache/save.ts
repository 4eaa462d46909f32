// The post step's side of caching.

import path from 'node:path';
import { messageOf } from '../base/error.js';
import { discard } from '../base/files.js';
import type { Log } from '../base/log.js';
import type { Step } from '../github/step.js';
import { buildsToSave } from './build.js';
import { moduleKey, newSuffix, prefixOf, PULL_REQUEST_SUFFIX } from './keys.js';
import { writeManifest } from './manifest.js';
import { downloadsOf, modulesToSave } from './modules.js';
import { createOutcomeLog, type TransferOutcome } from './outcomes.js';
import type { NewEntry, Pending, PendingModules, SavePlan } from './plan.js';
import { createStage, ENTRY, openService, type Service } from './transport/service.js';
import { linkFiles, listFiles } from './tree.js';

/** An entry to save. */
interface Upload {
  to: NewEntry;
  /** None if the restored entry is enough. */
  files: string[] | undefined;
  /** Returns a staging directory that holds these files. */
  makeStage(files: string[]): string;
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
  const fail = ({ label }: NewEntry, error: unknown) =>
    outcomes.add({ label, result: 'not saved', why: messageOf(error), fault: true });

  const failed = jobStatus !== 'success';
  if (failed) log.info('The job failed, so caches are added to but not pruned');
  const saves = pending.map(async (item) => {
    try {
      const uploads = await uploadsFor(item, failed, step, log);
      const each = uploads.map((upload) =>
        save(upload, service, pullRequest).then(
          (outcome) => outcomes.add(outcome),
          (error: unknown) => fail(upload.to, error),
        ),
      );
      await Promise.all(each);
    } catch (error) {
      fail(item.to, error);
    }
  });
  await Promise.all(saves);
  if (service.unavailable) step.jobState.cacheDown = true;
  return outcomes.all;
}

async function save(
  upload: Upload,
  service: Service,
  pullRequest: boolean,
): Promise<TransferOutcome> {
  const { files, to } = upload;
  const { label } = to;
  if (!files) return { label, result: 'unchanged' };
  const start = performance.now();
  const stage = upload.makeStage(files);
  const run = `${process.env.GITHUB_RUN_ID ?? ''} ${process.env.GITHUB_RUN_ATTEMPT ?? ''}`;
  const suffix = newSuffix(run, to.restoredKey, files.sort());
  const key = to.prefix + suffix + (pullRequest ? PULL_REQUEST_SUFFIX : '');
  const sent = await service.save(stage, key).finally(() => discard(stage));
  const ms = performance.now() - start;
  if (sent.status === 'done') return { label, result: 'saved', bytes: sent.bytes, ms };
  const fault = sent.status === 'failed';
  const why = fault ? sent.why : 'another job is saving the same entry';
  return { label, result: 'not saved', why, fault, ms };
}

async function uploadsFor(item: Pending, failed: boolean, step: Step, log: Log): Promise<Upload[]> {
  switch (item.kind) {
    case 'toolchain':
    case 'tools': {
      const { to, stage } = item;
      const files = listFiles(path.join(stage, ENTRY));
      // A toolchain needs no manifest, since it is verified when it is restored.
      if (item.kind === 'tools') writeManifest(path.join(stage, ENTRY), files);
      return [{ to, files, makeStage: () => stage }];
    }
    case 'modules': {
      const { to, dir, restored, sums } = await afterCheckout(item, step, log);
      const exact = to.restoredKey.startsWith(to.prefix);
      // A gate that checked only some packages is no reason to keep modules that go.sum has dropped.
      const files = modulesToSave(dir, restored, { exact, addOnly: failed, sums });
      return [{ to, files, makeStage: stager(dir, downloadsOf(dir)) }];
    }
    case 'build': {
      const { dir, restored, keepBase, cacheTests } = item;
      const addOnly = failed || step.jobState.partial === true;
      const { base, recent } = buildsToSave(dir, restored, { addOnly, keepBase, cacheTests });
      const makeStage = stager(dir, dir);
      return [
        { to: item.to, files: base, makeStage },
        { to: item.recent, files: recent, makeStage },
      ];
    }
  }
}

/** Where the action ran before the checkout, keys the modules on the files that are there by now. */
async function afterCheckout(item: PendingModules, step: Step, log: Log): Promise<PendingModules> {
  if (!item.lateCheckout) return item;
  const { project, dir, globs } = item.lateCheckout;
  const { createContext } = await import('../config/context.js');
  const { readDependencies } = await import('./dependencies.js');
  const context = await createContext({ ...step, dir, env: process.env, frontend: 'action', log });
  const { keyed, sums } = await readDependencies(globs, undefined, context);
  return { ...item, to: { ...item.to, prefix: prefixOf(moduleKey(project, keyed)) }, sums };
}

/** Makes staging directories in `parent` that hold links to files in `from`, and a manifest. */
function stager(parent: string, from: string): Upload['makeStage'] {
  return (files) => {
    const stage = createStage(parent);
    try {
      linkFiles(from, files, path.join(stage, ENTRY));
      writeManifest(path.join(stage, ENTRY), files);
      return stage;
    } catch (error) {
      discard(stage);
      throw error;
    }
  };
}
