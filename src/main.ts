// The action's main step. `run` lists what it does, in order. Optional features are loaded with
// import(), so that a run without them starts quickly.

import * as core from '@actions/core';
import { noteOf } from './base/error.js';
import { exitWhenFlushed } from './base/exit.js';
import type { Caches } from './cache/restore/caches.js';
import { setUpCaches } from './cache/setup.js';
import { type Context, createContext } from './config/context.js';
import { type Options, parseOptions } from './config/options.js';
import { moduleOutputs, pathOutputs, selectionOutputs } from './config/outputs.js';
import {
  addProblemMatcher,
  exportToolchain,
  stepHasNoId,
  setOutputs,
} from './github/environment.js';
import { JOB_STATE, originalEnv } from './github/jobstate.js';
import { createJobLog } from './github/log.js';
import { readStep } from './github/step.js';
import { runnerStore } from './github/toolcache.js';
import type { AfterFixes } from './github/upgrade.js';
import type { Go } from './go/goroot.js';
import { goDirs } from './go/settings.js';
import { createInstaller, type Installer } from './install/installer.js';
import { finishSetup } from './install/finish.js';
import { select, type Selection } from './select/select.js';

const step = readStep();
const log = createJobLog(step.workspace);

/** Returns whether the step passes. */
async function run(): Promise<boolean> {
  const options = readInputs();
  const { context, caches } = await setUpCaches(options, await readContext(options), step);
  const store = runnerStore(context, step.temp);
  const installer = createInstaller(options.source, context, store, caches.archives);
  // The upgrade comes before anything reads go.mod, so the rest sees the new go and toolchain
  // lines.
  const afterFixes = options.upgrade
    ? await runUpgrade({ options, context, installer })
    : undefined;
  const selection = await select(options.select, context, installer);
  const setup = { options, context, installer, selection };
  try {
    const go = await installGo(setup, caches);
    // Searching for modules is slow in a large repository. Skip it if the step has no id, since
    // then nothing can read its outputs.
    if (!stepHasNoId(process.env)) setOutputs(moduleOutputs(context));
    const { pathOnly } = selection;
    await finishSetup(options, { context, installer, go, pathOnly }, caches.tools);
    if (options.problemMatcher) addProblemMatcher(context, step.temp);
    if (options.cache.tests) await setFileTimes(context);
    const passes = options.fix.check === 'off' || (await gateStep(setup, afterFixes));
    if (options.report) await writeReport(setup);
    return passes;
  } finally {
    caches.savePlan();
    core.exportVariable(JOB_STATE, step.jobState);
  }
}

/** What is known once the toolchain is selected. */
interface Setup {
  options: Options;
  context: Context;
  installer: Installer;
  selection: Selection;
}

function readInputs(): Options {
  const options = parseOptions(core.getInput);
  if (options.unusedInputs.length > 0) {
    const message = `The gate is off, which leaves ${options.unusedInputs.join(', ')} unused. Set fix-check to warn or fail, or to off if that is meant.`;
    log.note({ level: 'warning', message });
  }
  return options;
}

async function readContext({ workingDirectory: dir, modulesToken }: Options): Promise<Context> {
  const env = originalEnv(process.env, step.jobState);
  const context = await createContext({ ...step, dir, env, frontend: 'action', log });
  log.root = context.repository;
  if (!modulesToken) return context;
  // Tell the post step now that the caches may hold private code. This step could fail later, after
  // it has downloaded some private modules.
  step.jobState.privateCode = true;
  core.exportVariable(JOB_STATE, step.jobState);
  const { loginFor } = await import('./github/modulestoken.js');
  return { ...context, login: await loginFor(modulesToken, context) };
}

async function runUpgrade({ options, context, installer }: Omit<Setup, 'selection'>) {
  const { upgradeStep } = await import('./github/upgrade.js');
  return upgradeStep(options, context, installer, step.temp);
}

/** Installs the toolchain while the caches are restored, and sets it up for later steps. */
async function installGo({ context, installer, selection }: Setup, caches: Caches): Promise<Go> {
  const dirs = goDirs(context.settings, context.env, context.host);
  const restoring = caches.restore(selection, installer);
  const go = await installer.install(selection).finally(() => restoring);
  exportToolchain(go, selection, dirs.gobin, context, step.jobState);
  setOutputs({
    ...selectionOutputs(go.toolchain, selection),
    ...pathOutputs(go.goroot, dirs),
    'cache-hit': await restoring,
  });
  return go;
}

async function setFileTimes(context: Context): Promise<void> {
  const { stampCheckout } = await import('./cache/filetimes.js');
  await stampCheckout(context, step.temp);
}

/** Runs the `go fix` gate, and returns whether it passes. */
async function gateStep({ options, ...setup }: Setup, afterFixes?: AfterFixes): Promise<boolean> {
  const { fixStep } = await import('./github/fix.js');
  const { jobState, temp } = step;
  const wasPartial = jobState.partial;
  // If the gate throws, `partial` stays true, so the post step keeps unused build results.
  jobState.partial = true;
  const { passes, partial, applied } = await fixStep({ ...setup, options: options.fix }, log, {
    temp,
    token: options.githubToken,
    report: options.report,
  });
  jobState.partial = wasPartial || partial;
  await afterFixes?.(applied);
  // The fixes may have changed files, which then need new times.
  if (options.cache.tests && options.fix.write !== 'false') await setFileTimes(setup.context);
  return passes;
}

async function writeReport({ options, ...setup }: Setup): Promise<void> {
  const { reportStep } = await import('./github/report.js');
  await reportStep({ ...setup, options: options.fix }, options.githubToken);
}

// The step fails unless `run` ends and says that it passes.
process.exitCode = 1;
try {
  if (await run()) process.exitCode = 0;
} catch (error) {
  log.note(noteOf(error));
}
exitWhenFlushed();
