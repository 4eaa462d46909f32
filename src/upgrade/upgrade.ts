// An upgrade from end to end. `prepareUpgrade` runs these stages, and changes nothing on disk:
//
// 1. target.ts and plan.ts decide the new go and toolchain lines of each module file.
// 2. pins.ts finds the other places that have to follow, such as a Dockerfile.
// 3. draft.ts works out the new go.mod, go.sum and vendor files, on copies.
// 4. check.ts builds the modules as if the edits were made, with the probes of probes.ts.
// 5. effects.ts works out what the upgrade means for the code.
//
// The caller then writes and commits the edits (write.ts), and prints the result (layout.ts).

import path from 'node:path';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative, within } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import { inParallel } from '../base/parallel.js';
import { plural } from '../base/words.js';
import { createScope } from '../fix/plan/scope.js';
import { listRepository } from '../git/files.js';
import { readModuleFiles } from '../go/dependents.js';
import { findModules, type Module } from '../go/modules.js';
import { FAMILIES } from '../go/releases.js';
import { copyVendoring, withEdits } from '../impact/edited.js';
import { findPins, NOT_OURS } from '../pins/find.js';
import type { Pin } from '../pins/pin.js';
import { pinEdits } from '../pins/rewrite.js';
import { parseSetting } from '../select/setting.js';
import { type Check, checkModule, mergeChecks } from './check.js';
import { isFailure } from './complaints.js';
import type { AffectedModule, UpgradeConfig, UpgradeRequest } from './config.js';
import { draft, withOtherSpellings } from './draft.js';
import { type Effects, findEffects, whyUnused } from './effects.js';
import { NothingChanged } from './error.js';
import { reformat } from './gofmt.js';
import { godebugDefaults, hiddenModules, type ListedPin, planPins } from './pins.js';
import { type UpgradeFacts, newLines, planUpgrade, type FilePlan } from './plan.js';
import { goLineFor, parseTarget, releaseFor } from './target.js';
import { watchTidiness } from './tidy.js';
import { prepareCommit, requireWritable, writeEdits } from './write.js';

/** What an upgrade does, and what that means. Files are named by their paths from the workspace. */
export interface Upgrade extends Check, Effects {
  /** `broken` means that something newly fails. The edits are written all the same. */
  result: 'unchanged' | 'upgraded' | 'broken';
  plans: FilePlan[];
  /** Every file that is written or removed. */
  files: string[];
  /** The pins that are rewritten, and those with an obstacle, which a person has to change. */
  pins: ListedPin[];
  mentions: Pin[];
  /** The files that may name an older Go, but are unreadable, invalid or too full of versions. */
  unread: string[];
  /** Why the new toolchain will not be used, if a setting such as GOTOOLCHAIN overrides it. */
  unused?: string;
}

/** An upgrade whose result is known, and that has changed nothing yet. */
export interface PreparedUpgrade {
  upgrade: Upgrade;
  /** Writes all files or none. No signal can end the process halfway. */
  write(): void;
  /** Commits what was written, if the request has `commit`. */
  commit(): Promise<void>;
  /**
   * Call this before `go fix` changes the code. It returns a function to call afterwards, which
   * tidies and vendors again, and commits the result if `commit` is set.
   */
  beforeFixes(commit: boolean): ReturnType<typeof watchTidiness>;
}

/** Works out the upgrade of the modules at or below the working directory. */
export async function prepareUpgrade(request: UpgradeRequest): Promise<PreparedUpgrade> {
  const config = configure(request);
  const { context } = config;
  const { excludes } = createScope(config.options, context);
  const modules = chooseModules(config, excludes);
  // Add each chosen go.mod, since git may ignore it, and `findPins` needs it to know the module.
  const files = unique([
    ...(await listRepository(context)),
    ...modules.map(({ file }) => file.path),
  ]);
  const facts = await gatherFacts(modules, files, config);
  const plans = planUpgrade(facts);

  const survey = findPins(files, context, excludes, ({ message }) =>
    context.log.note({ level: 'warning', message: `Cannot rewrite the pins in ${message}` }),
  );
  const stale = await planPins(survey, plans, config);
  const drafted = await draft(plans, config);
  let edits = [...drafted.edits, ...pinEdits(stale)];
  // If the edits cannot be written or committed, fail now, before the slow checks.
  requireWritable(edits, context);
  const commit =
    config.commit && edits.length > 0 ? await prepareCommit(edits, context) : undefined;

  const affected = affectedModules(plans, edits, modules, config);
  const { check, effects, unused } = await tryEdits(edits, plans, affected, config);
  const formatted = config.willFix ? await reformat(check.complaints, affected, config) : [];
  if (commit && formatted.length > 0) await prepareCommit(formatted, context);
  edits = edits.concat(formatted);
  requireWritable(edits, context);

  const unbroken = edits.length > 0 ? 'upgraded' : 'unchanged';
  const unreadModules = files.filter((file) => isUnreadModule(file, facts) && !excludes(file));
  const upgrade: Upgrade = {
    ...check,
    ...effects,
    result: check.complaints.some(isFailure) ? 'broken' : unbroken,
    plans,
    files: edits.map(({ file }) => relative(context.workspace, file)),
    pins: [
      ...hiddenModules(facts, plans, context.dir, excludes),
      ...godebugDefaults(plans),
      ...stale.filter(({ role }) => role !== 'mention'),
    ],
    mentions: stale.filter(({ role }) => role === 'mention'),
    unread: [...unreadModules, ...survey.unread].map((file) => relative(context.workspace, file)),
    failedCommands: drafted.failedCommands.concat(check.failedCommands),
    unused,
  };
  const lines = newLines(plans);
  const subject = lines ? `Upgrade to ${lines}` : 'Bring the pins of Go in step with go.mod';
  return {
    upgrade,
    write: () => writeEdits(edits, context),
    commit: async () => commit?.(edits, subject),
    async beforeFixes(commit) {
      const tidyAgain = await watchTidiness(plans, { ...config, commit });
      return () => tidyAgain().catch(failAfterWriting);
    },
  };
}

/** Throws an error of the last tidy, at which time "Nothing is changed" is no longer true. */
function failAfterWriting(error: unknown): never {
  if (!(error instanceof NothingChanged)) throw error;
  const message = `The upgrade and the fixes are written, but tidying after them failed, since ${error.reason}`;
  throw new UserError(message, error.place);
}

function configure(request: UpgradeRequest): UpgradeConfig {
  const { context, installer, select } = request;
  if (select.goVersion) {
    throw new UserError(
      'upgrade and go-version cannot be used together, since upgrade chooses the Go. Remove go-version, and give the version to upgrade.',
    );
  }
  const setting = parseSetting(select.gotoolchain, context.settings.chosen('GOTOOLCHAIN'));
  const pathOnly = setting?.switching === 'path';
  return { ...request, install: (toolchain) => installer.install({ toolchain, pathOnly }) };
}

function chooseModules({ context }: UpgradeConfig, excludes: (file: string) => boolean): Module[] {
  const { modules, broken } = findModules(context);
  const fault = broken.find((module) => !excludes(module.path));
  if (fault) throw fault.error;
  // `findModules` does not search testdata or vendor, but a go.work may list a module there.
  const isAside = (file: string) => /(^|\/)(testdata|vendor)\//.test(relative(context.dir, file));
  const chosen = modules.filter(({ file }) => !excludes(file.path) && !isAside(file.path));
  if (chosen.length > 0) return chosen;
  throw new UserError(
    modules.length > 0
      ? 'There is nothing to upgrade, since fix-exclude leaves out every module here.'
      : 'There is no go.mod at or below the working directory. Check the directory and the checkout.',
  );
}

async function gatherFacts(
  modules: Module[],
  files: string[],
  config: UpgradeConfig,
): Promise<UpgradeFacts> {
  const { context, installer, toolchainRule } = config;
  const target = parseTarget(config.target);
  const listed = await installer.releases((list) => releaseFor(target, list) !== undefined);
  // A proxy may list only the releases that it has cached.
  const releases = listed.concat(FAMILIES.map(({ pinned }) => pinned));
  const others = readModuleFiles(files, context);
  const { repository } = context;
  return { go: goLineFor(target, releases), toolchainRule, releases, modules, others, repository };
}

/**
 * Whether `file` is a go.mod that could not be read, because it is invalid or left out of a sparse
 * checkout. The user is told, since that module may have to be raised too.
 */
function isUnreadModule(file: string, { others, repository }: UpgradeFacts): boolean {
  if (!file.endsWith(`${path.sep}go.mod`) || NOT_OURS.test(relative(repository, file))) {
    return false;
  }
  return !others.some((other) => other.path === file);
}

/**
 * The modules to check: those whose go.mod or go.work is edited, and those that build a raised
 * module from source. All of such a module is checked, even if the working directory is only a part
 * of it.
 */
function affectedModules(
  plans: FilePlan[],
  edits: FileEdit[],
  chosen: Module[],
  { context }: UpgradeConfig,
): AffectedModule[] {
  const edited = new Set(edits.map(({ file }) => file));
  const planOf = new Map(plans.map((plan) => [plan.file.path, plan]));
  const whole = new Map(chosen.map((module) => [module.root, module]));
  const dirs = plans
    .filter(({ file, tidy }) => tidy || edited.has(file.path))
    .flatMap(({ file }) => (file.kind === 'work' ? file.uses : file.dir))
    .filter((dir) => within(context.repository, dir));
  return [...new Set(dirs)].flatMap((dir) => {
    const found = whole.get(dir) ?? findModules({ ...context, dir }).modules[0];
    if (found?.file.dir !== dir) return [];
    // We do not raise a go.work outside the repository, and the go command would refuse a member
    // with a higher go line. So check the module without that go.work.
    const work = found.work && within(context.repository, found.work.dir) ? found.work : undefined;
    const plan = planOf.get(work?.path ?? '') ?? planOf.get(found.file.path);
    if (!plan) return [];
    return { ...plan, module: { ...found, work } };
  });
}

/** Runs the checks and finds the effects, in an overlay that shows the edits as made. */
function tryEdits(
  edits: FileEdit[],
  plans: FilePlan[],
  affected: AffectedModule[],
  config: UpgradeConfig,
) {
  const { context } = config;
  const shown = withOtherSpellings(edits, plans);
  const mainFiles = affected.map(({ module }) => module.work ?? module.file);
  return withEdits(context, shown, async (editedContext) => {
    copyVendoring(editedContext.overlay, mainFiles);
    if (affected.length > 0) context.log.info(`Checking ${plural(affected.length, 'module')}`);
    const checks = await inParallel(affected, (each) => checkModule(each, editedContext, config));
    const editedConfig = { ...config, context: editedContext };
    return {
      check: mergeChecks(checks),
      effects: await findEffects(affected, edits, editedConfig),
      unused: await whyUnused(editedConfig),
    };
  });
}
