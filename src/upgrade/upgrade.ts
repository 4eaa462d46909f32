// An upgrade from end to end: plan, draft, check, write, explain.

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { realPath, relative, within } from '../base/files.js';
import { contentsOf, type FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { plural } from '../base/words.js';
import { createScope } from '../fix/plan/scope.js';
import { isJob } from '../config/context.js';
import { isCommittable } from '../git/run.js';
import { findModules, type Module } from '../go/modules.js';
import { type FoundPin, findPins } from '../pins/find.js';
import { readModuleFiles } from '../go/dependents.js';
import { listRepository } from '../git/files.js';
import { parseSetting } from '../select/setting.js';
import { checkModule, type Failure } from './check.js';
import type { Affected, Install, UpgradeConfig } from './config.js';
import { draft } from './draft.js';
import type { Undone } from './modcommand.js';
import { type Effects, explain, whyUnused } from './effects.js';
import { rewritePins } from '../pins/rewrite.js';
import { type PinChange, stalePins } from '../pins/stale.js';
import { needsOf, newLines, planUpgrade, type Step } from './plan.js';
import { goLineFor, parseTarget, releaseFor } from './target.js';
import { prepareCommit, writeEdits } from './write.js';

/** What was done, and what it means. */
export interface Upgrade extends Effects {
  result: 'unchanged' | 'upgraded' | 'broken';
  steps: Step[];
  /** Every file that was written or removed, by its path from the workspace. */
  files: string[];
  pins: PinChange[];
  failures: Failure[];
  /** The go.mod of each module that had failures before, which may hide new ones. */
  failedBefore: string[];
  undone: Undone[];
  /** Why the Go that the lines now select will not be used. */
  unused?: string;
}

/** Upgrades the modules at or below the working directory. It writes all files or none. */
export async function upgrade(config: UpgradeConfig): Promise<Upgrade> {
  const { context, installer, select } = config;
  const target = parseTarget(config.target);
  if (select.goVersion) {
    throw new UserError(
      'upgrade and go-version cannot be used together, since upgrade chooses the Go. Remove go-version, and give the version to upgrade.',
    );
  }
  const setting = parseSetting(select.gotoolchain, context.settings.chosen('GOTOOLCHAIN'));
  const install: Install = (toolchain) =>
    installer.install({ toolchain, pathOnly: setting?.switching === 'path' });
  const { excludes } = createScope(config.options, context);
  const modules = chooseModules(config, excludes);

  const releases = await installer.releases((list) => releaseFor(target, list) !== undefined);
  const names = await listRepository(context);
  const steps = planUpgrade({
    go: goLineFor(target, releases),
    releases,
    modules,
    others: readModuleFiles(names, context),
    repository: context.repository,
  });
  const found = findPins(
    names.filter((name) => name.endsWith('go.mod') || !excludes(name)),
    context,
    ({ message }) => context.log.note({ level: 'warning', message: `Skipping ${message}` }),
  );
  const pins = stalePins(found, needsOf(steps), (pin) => whyBarred(pin, config));

  const { edits: moduleEdits, undone } = await draft(steps, install, context);
  const edits = [...moduleEdits, ...pinEdits(pins)];
  writeEdits(edits, context, true);
  const commit = config.commit && edits.length > 0 && (await prepareCommit(edits, context));

  const affected = affectedBy(steps, moduleEdits, modules, config);
  if (affected.length > 0) context.log.info(`Checking ${plural(affected.length, 'module')}`);
  const checks = await inParallel(affected, (each) =>
    checkModule(each, moduleEdits, install, config),
  );
  writeEdits(edits, context);
  const lines = newLines(steps);
  if (commit) {
    await commit(lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod');
  }

  const failures = checks.flatMap((each) => each.failures);
  return {
    result: failures.length > 0 ? 'broken' : edits.length > 0 ? 'upgraded' : 'unchanged',
    steps,
    files: edits.map(({ file }) => relative(context.workspace, file)),
    pins,
    failures,
    failedBefore: checks.flatMap((each) => each.failedBefore),
    undone: undone.concat(checks.flatMap((each) => each.undone)),
    unused: await whyUnused(config),
    ...(await explain(affected, moduleEdits, config)),
  };
}

function chooseModules({ context }: UpgradeConfig, excludes: (file: string) => boolean): Module[] {
  const { modules, broken } = findModules(context);
  const fault = broken.find((module) => !excludes(module.path));
  if (fault) throw fault.error;
  // A go.work may list a module in a place where the search does not look.
  const isAside = (file: string) => /(^|\/)(testdata|vendor)\//.test(relative(context.dir, file));
  const chosen = modules.filter(({ file }) => !excludes(file.path) && !isAside(file.path));
  if (chosen.length > 0) return chosen;
  throw new UserError(
    modules.length > 0
      ? 'There is nothing to upgrade, since fix-exclude leaves out every module here.'
      : 'There is no go.mod at or below the working directory. Check the directory and the checkout.',
  );
}

function whyBarred(pin: FoundPin, { context }: UpgradeConfig) {
  const { repository } = context;
  if (!isCommittable(repository, pin.path)) return 'link';
  const workflows = path.join(repository, '.github', 'workflows');
  return isJob(context) && within(workflows, realPath(pin.path)) ? 'workflow' : undefined;
}

function pinEdits(pins: PinChange[]): FileEdit[] {
  const plain = pins.filter(({ obstacle }) => !obstacle);
  return Array.from(
    groupBy(plain, (pin) => pin.path),
    ([file, changes]) => {
      const from = contentsOf(file);
      return { file, from, to: from && rewritePins(from, changes) };
    },
  );
}

/** The modules whose go.mod or go.work is edited, or that build an edited one. Each counts whole. */
function affectedBy(
  steps: Step[],
  edits: FileEdit[],
  chosen: Module[],
  { context }: UpgradeConfig,
): Affected[] {
  const edited = new Set(edits.map(({ file }) => file));
  const stepOf = new Map(steps.map((step) => [step.file.path, step]));
  const whole = new Map(chosen.map((module) => [module.root, module]));
  const dirs = steps
    .filter(({ file, tidy }) => tidy || edited.has(file.path))
    .flatMap(({ file }) => (file.kind === 'work' ? file.uses : file.dir))
    .filter((dir) => within(context.repository, dir));
  return [...new Set(dirs)].flatMap((dir) => {
    const found = whole.get(dir) ?? findModules({ ...context, dir }).modules[0];
    if (found?.file.dir !== dir) return [];
    // A go.work that is not ours to raise would refuse the raised module.
    const work = found.work && within(context.repository, found.work.dir) ? found.work : undefined;
    const step = stepOf.get(work?.path ?? '') ?? stepOf.get(found.file.path);
    if (!step) return [];
    return { ...step, module: { ...found, work } };
  });
}
