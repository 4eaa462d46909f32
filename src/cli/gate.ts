// Makes the gate's configuration for the fix command: what to check, and against which changes.

import path from 'node:path';
import { unique } from '../base/collections.js';
import type { Note } from '../base/log.js';
import type { Context } from '../config/context.js';
import { findSettingsFiles, SETTINGS_FILES } from '../config/settingsfile.js';
import type { GateConfig } from '../fix/plan/config.js';
import { findCommit, headOrEmpty, localChanges, ownChangesSince } from '../git/repository.js';
import type { EventChanges } from '../github/changes.js';
import { withSettings } from '../github/settings.js';
import { select } from '../select/select.js';
import { patternOf } from './arguments.js';
import type { Invocation } from './invocation.js';

/** The flags that choose what is checked, besides the action's inputs. */
export interface GateFlags {
  base?: string;
  staged?: boolean;
  commit?: boolean;
  workingDirectory?: string;
}

/** Applies the settings file, selects Go, and says where the changes come from. */
export async function gateConfig(
  invocation: Invocation,
  flags: GateFlags,
  changes: EventChanges,
): Promise<GateConfig> {
  const { installer } = invocation;
  const { fix, githubToken } = invocation.options;
  const context = { ...invocation.context, dir: startingDir(invocation, flags) };
  const { options } = await withSettings({ options: fix, context }, githubToken);
  const usesBase = options.onlyNew || options.baseline || options.packages.includes('changed');
  if (flags.base && !flags.staged && !usesBase) {
    const message = '--base does nothing without --only-new or --packages=changed. Add one.';
    context.log.note({ level: 'warning', message });
  }
  // The gate chooses its own Go for each module. So a notice about the Go that a job would get
  // matters little here, and is shown only with --verbose.
  const { log } = context;
  const note = (one: Note) => (one.level === 'notice' ? log.info(one.message) : log.note(one));
  const selection = options.goVersion
    ? undefined
    : await select(invocation.options.select, { ...context, log: { ...log, note } }, installer);
  return {
    options,
    context,
    installer,
    selection,
    ...(await chooseChanges(context, flags, changes)),
  };
}

/** Whether a file is the settings file or the baseline. */
export function isSettingsOrBaseline(file: string, { options, context }: GateConfig): boolean {
  const isSettings = SETTINGS_FILES.some((name) => file === path.join(context.repository, name));
  return isSettings || file === path.resolve(context.workspace, options.baseline);
}

/**
 * The configuration that checks only the packages of these staged files, in the working tree. The
 * hook prints it as the command that applies the fixes.
 */
export function forWorkingTree(config: GateConfig, files: string[]): GateConfig {
  const { options, base, context } = config;
  const packages = unique(files.map((file) => patternOf(path.dirname(file), context.dir)));
  // Before the first commit there is no base, and everything is new.
  return { ...config, options: { ...options, packages, onlyNew: options.onlyNew && base !== '' } };
}

/**
 * The directory to check. With a settings file that is the root of the repository, so that the
 * command checks what CI checks. The exceptions are -C, which names the directory, and --packages
 * and --tool, whose paths are relative to the current directory.
 */
function startingDir({ options, context }: Invocation, flags: GateFlags): string {
  const { dir, repository } = context;
  const { packages, tool } = options.fix;
  const isChosen = flags.workingDirectory !== undefined || packages.length > 0 || tool !== '';
  const hasFile = findSettingsFiles(context).length > 0;
  return hasFile && !isChosen ? repository : dir;
}

/**
 * Chooses the changes to compare with. The first of these that applies wins: those since --base,
 * the staged changes, those of the workflow's event, and those of the current branch.
 */
async function chooseChanges(
  context: Context,
  { base, staged, commit }: GateFlags,
  changes: EventChanges,
): Promise<Pick<GateConfig, 'findChanges' | 'base'>> {
  if (!base && staged) {
    const head = await headOrEmpty(context);
    return {
      findChanges: () => ownChangesSince(context, head, 'index'),
      base: head === 'HEAD' ? head : '',
    };
  }
  if (!base && changes.event) return { findChanges: changes.find, base: changes.base };
  const side = staged ? 'index' : 'working tree';
  // --commit moves HEAD, and with it a base such as HEAD~1. So resolve the base to a commit now.
  const fixed = base && commit ? await findCommit(context, base).catch(() => undefined) : undefined;
  return { findChanges: () => localChanges(context, fixed ?? base, side), base: base ?? '' };
}
