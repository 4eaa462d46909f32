// The action's main step: select, install, restore caches, then the gate and the report.

import * as core from '@actions/core';
import { fasterCaches } from './cache/placement.js';
import { cachePolicy } from './cache/policy.js';
import { createContext, withEnv } from './config/context.js';
import { noteOf } from './base/error.js';
import { addProblemMatcher, exportToolchain, setOutputs } from './github/environment.js';
import { createJobLog, exitWhenFlushed, type JobLog } from './github/log.js';
import { JOB_STATE, undo } from './github/jobstate.js';
import { readStep, type Step } from './github/step.js';
import { runnerStore } from './github/toolcache.js';
import { goDirs } from './go/settings.js';
import { createInstaller } from './install/installer.js';
import { parseOptions } from './config/options.js';
import { pathOutputs, selectionOutputs } from './config/outputs.js';
import { select } from './select/select.js';

/** Returns whether the step passes. What a run does not use, it does not load. */
async function run(step: Step, log: JobLog): Promise<boolean> {
  const { temp, jobState } = step;
  const options = parseOptions(core.getInput);
  if (options.idle.length > 0) {
    const message = `The gate is off, which leaves ${options.idle.join(', ')} unused. Set fix-check to warn or fail, or to off if that is meant.`;
    log.note({ level: 'warning', message });
  }
  const env = undo(process.env, jobState);
  let context = await createContext({ ...step, dir: options.workingDirectory, env, log });
  log.root = context.repository;
  const dirsNow = () => goDirs(context.settings, context.env, context.host);

  const policy = cachePolicy(options.cache.mode, process.env);
  let caches;
  if (!('off' in policy)) {
    const moves = fasterCaches(dirsNow(), context.settings, temp, context.host);
    for (const [name, dir] of Object.entries(moves)) core.exportVariable(name, dir);
    context = withEnv(context, moves);
    caches = (await import('./cache/restore.js')).openCaches(policy, options, context, step);
  }
  const dirs = dirsNow();

  const store = runnerStore(context, temp);
  const installer = createInstaller(options.source, context, store, caches?.archives);
  const selection = await select(options.select, context, installer);
  if ('off' in policy && options.cache.mode !== 'false') log.info(`No caching: ${policy.off}`);

  const restoring = caches?.restore(selection, installer, dirs);
  try {
    const go = await installer.install(selection).finally(() => restoring);
    exportToolchain(go, selection, dirs.gobin, context, jobState);
    setOutputs({
      ...selectionOutputs(go.toolchain, selection),
      ...pathOutputs(go.goroot, dirs),
      'cache-hit': (await restoring) ?? false,
    });
    if (options.problemMatcher) addProblemMatcher(context, temp);

    const job = { options: options.fix, context, installer, selection };
    let passes = true;
    if (options.fix.check !== 'off') {
      const { fixStep } = await import('./github/fix.js');
      ({ passes } = await fixStep(job, log, {
        temp,
        token: options.githubToken,
        report: options.report,
      }));
    }
    if (options.report) await (await import('./github/report.js')).reportStep(job);
    return passes;
  } finally {
    caches?.handOver();
    core.exportVariable(JOB_STATE, jobState);
  }
}

const step = readStep();
const log = createJobLog(step.workspace);
process.exitCode = 1;
try {
  if (await run(step, log)) process.exitCode = 0;
} catch (error) {
  log.note(noteOf(error));
}
exitWhenFlushed();
