// An upgrade from end to end: plan, draft, check, write, explain.

import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { realPath, relative, within } from '../base/files.js';
import { inParallel } from '../base/parallel.js';
import { plural } from '../base/words.js';
import { withEnv } from '../config/context.js';
import { createScope } from '../fix/plan/scope.js';
import { defaultTarget, goCommandFor } from '../go/command.js';
import { findModules, type Module } from '../go/modules.js';
import { type FoundPin, findPins } from '../report/pins.js';
import { listRepository, readModuleFiles } from '../report/repository.js';
import { parseSetting } from '../select/setting.js';
import { complaints, type Failure, hasFailures, newFailures } from './check.js';
import { isJob, prepareCommit } from './commit.js';
import type { Affected, UpgradeConfig } from './config.js';
import { draft, type Install, type Undone } from './draft.js';
import {
  contentsOf,
  type Edit,
  isInside,
  requireWritable,
  withOverlay,
  writeEdits,
} from './edits.js';
import { type Effects, explain, whyUnused } from './effects.js';
import { type PinChange, planPins, rewritePins } from './pins.js';
import { newLines, planUpgrade, type Step } from './plan.js';
import { goLineFor, parseTarget, releaseFor } from './target.js';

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
  const found = findPins(names, context).filter((pin) => !excludes(pin.path));
  const pins = planPins(found, steps, (pin) => whyBarred(pin, config));

  const { edits: moduleEdits, undone } = await draft(steps, install, context);
  const edits = [...moduleEdits, ...pinEdits(pins)];
  requireWritable(edits, context);
  const commit = config.commit && edits.length > 0 && (await prepareCommit(edits, context));

  const affected = affectedBy(steps, moduleEdits, modules, config);
  if (affected.length > 0) context.log.info(`Checking ${plural(affected.length, 'module')}`);
  const checks = await inParallel(affected, (each) => check(each, moduleEdits, install, config));
  writeEdits(edits, context);
  const lines = newLines(steps);
  if (commit)
    await commit(lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod');

  const failures = checks.flatMap((each) => each.failures);
  return {
    result: failures.length > 0 ? 'broken' : edits.length > 0 ? 'upgraded' : 'unchanged',
    steps,
    files: edits.map(({ file }) => relative(context.workspace, file)),
    pins,
    failures,
    failedBefore: checks.flatMap((each) => each.failedBefore),
    undone,
    unused: await whyUnused(config),
    ...(await explain(affected, moduleEdits, config)),
  };
}

function chooseModules({ context }: UpgradeConfig, excludes: (file: string) => boolean): Module[] {
  const { modules, broken } = findModules(context);
  const fault = broken.find((module) => !excludes(module.path));
  if (fault) throw fault.error;
  const chosen = modules.filter(({ file }) => !excludes(file.path));
  if (chosen.length > 0) return chosen;
  throw new UserError(
    modules.length > 0
      ? 'There is nothing to upgrade, since fix-exclude leaves out every module here.'
      : 'There is no go.mod at or below the working directory. Check the directory and the checkout.',
  );
}

function whyBarred(pin: FoundPin, { context }: UpgradeConfig) {
  const { repository } = context;
  if (!isInside(repository, pin.path)) return 'link';
  const workflows = path.join(repository, '.github', 'workflows');
  return isJob(context) && within(workflows, realPath(pin.path)) ? 'workflow' : undefined;
}

function pinEdits(pins: PinChange[]): Edit[] {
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
  edits: Edit[],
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

/** Checks a module as the edits would leave it, and as it is only if that finds something. */
async function check(
  { module, toolchain, earlier }: Affected,
  edits: Edit[],
  install: Install,
  { context, installer, options }: UpgradeConfig,
): Promise<{ failures: Failure[]; failedBefore: string[] }> {
  const { file, work } = module;
  const target = defaultTarget(context, installer.platform);
  const vendor = path.join((work ?? file).dir, 'vendor');
  // The go command reads no overlay of vendor/modules.txt. The module cache has the same code.
  const unvendored = edits.some((edit) => within(vendor, edit.file))
    ? withEnv(context, { GOFLAGS: `${context.settings.get('GOFLAGS')} -mod=readonly` })
    : context;
  const workText = edits.find((edit) => edit.file === work?.path)?.to?.toString();
  const cmd = goCommandFor(module, await install(toolchain), options.tags, unvendored, workText);
  const dirs = new Set([file, work ?? file].flatMap((f) => [f.dir, ...f.uses, ...f.replacements]));
  const visible = edits
    .filter((edit) => dirs.has(path.dirname(edit.file)))
    .map(({ file, to }) => ({ file: cmd.toGoPath(file), to }));
  const after = await withOverlay(visible, (overlay) => complaints(cmd, target, overlay));
  if (!hasFailures(after)) return { failures: [], failedBefore: [] };

  const before = await complaints(
    goCommandFor(module, await install(earlier), options.tags, context),
    target,
  );
  const nameOf = (name: string) => relative(context.workspace, cmd.fromGoPath(name));
  return {
    failures: newFailures(before, after, nameOf),
    failedBefore: hasFailures(before) ? [file.name] : [],
  };
}
