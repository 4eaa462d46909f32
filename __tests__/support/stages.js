// Calls the action's stages in the test's own process, with a log that records what they say.
// How the runner is told of their results is left to the tests that start dist/.

import path from 'node:path';
import { noteOf } from '../../src/base/error.js';
import { relative } from '../../src/base/files.js';
import { createContext } from '../../src/config/context.js';
import { parseOptions } from '../../src/config/options.js';
import { pathOutputs, selectionOutputs } from '../../src/config/outputs.js';
import { goDirs } from '../../src/go/settings.js';
import { finishSetup } from '../../src/install/finish.js';
import { createInstaller } from '../../src/install/installer.js';
import { inDirectory } from '../../src/install/store.js';
import { select } from '../../src/select/select.js';
import { settingToExport } from '../../src/select/setting.js';
import './offline.js';

/** Selects a toolchain and then calls `stage`. What is thrown becomes an error, as in a step. */
async function afterSelecting(job, inputs, shell, stage) {
  const [lines, notes] = [[], []];
  const log = {
    info: (text) => lines.push(text),
    detail: (title, text) => lines.push(title, text),
    note: (note) => notes.push(note),
    room: () => 10,
  };
  let result;
  try {
    const options = parseOptions((name) => `${inputs[name] ?? ''}`);
    const { env } = job.shell(shell);
    const given = { workspace: job.workspace, dir: options.workingDirectory, secrets: [] };
    const context = await createContext({ ...given, env, frontend: 'action', log });
    const root = env.RUNNER_TOOL_CACHE;
    const store = { root, finders: [inDirectory(root)] };
    const installer = createInstaller(options.source, context, store);
    const selection = await select(options.select, context, installer);
    result = await stage({ options, context, installer, selection });
  } catch (error) {
    log.note(noteOf(error));
  }
  const only = (level) =>
    notes
      .filter((note) => note.level === level)
      .map((note) => (note.file ? { ...note, file: relative(job.workspace, note.file) } : note));
  const errors = only('error');
  return {
    ...result,
    status: errors.length > 0 ? 1 : 0,
    log: lines.join('\n'),
    errors,
    warnings: only('warning'),
    notices: only('notice'),
  };
}

/**
 * Selects and installs a toolchain, and any tools and modules, and puts them on the job's PATH.
 * `gotoolchain` in the result is the setting that a step would export.
 */
export const setUp = (job, inputs = {}, shell = {}) =>
  afterSelecting(job, inputs, shell, async ({ options, context, installer, selection }) => {
    const go = await installer.install(selection);
    const dirs = goDirs(context.settings, context.env, context.host);
    job.paths.unshift(path.join(go.goroot, 'bin'), dirs.gobin);
    await finishSetup(options, { context, installer, go, pathOnly: selection.pathOnly });
    return {
      outputs: { ...selectionOutputs(go.toolchain, selection), ...pathOutputs(go.goroot, dirs) },
      gotoolchain: settingToExport(go.toolchain, selection),
    };
  });

/** Runs the gate on the whole checkout, and annotates its verdict. */
export const annotateGate = (job, inputs = {}) =>
  afterSelecting(job, { 'fix-check': 'fail', ...inputs }, {}, async ({ options, ...setup }) => {
    const { runGate } = await import('../../src/fix/check.js');
    const { annotate } = await import('../../src/github/annotate.js');
    const config = { ...setup, options: options.fix, base: '' };
    annotate(await runGate(config), config, (note) => note, setup.context.log);
  });

/** The path of one of the gate's Go programs, as a toolchain builds it. */
export async function programFor(job, name, toolchain) {
  const { openPrograms } = await import('../../src/fix/programs/build.js');
  const inputs = { 'go-version': toolchain };
  const { program, errors } = await afterSelecting(job, inputs, {}, async (setup) => {
    const go = await setup.installer.install(setup.selection);
    return { program: await openPrograms(setup.context, job.temp)(name, go) };
  });
  if (!program) throw new Error(errors[0].message);
  return program;
}
