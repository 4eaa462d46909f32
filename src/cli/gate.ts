// What the fix command checks, and against which changes.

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
  // Each module is checked with its own Go, so a notice on the choice for a job is only a detail.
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

/** The check that covers just the packages of these staged files, in the working tree. */
export function forWorkingTree(config: GateConfig, files: string[]): GateConfig {
  const { options, base, context } = config;
  const packages = unique(files.map((file) => patternOf(path.dirname(file), context.dir)));
  // Before the first commit there is no base, and everything is new.
  return { ...config, options: { ...options, packages, onlyNew: options.onlyNew && base !== '' } };
}

/**
 * With a settings file the command checks what CI does, which starts at the root of the repository.
 * But -C chooses for itself, and the paths in --packages and --tool start at the current directory.
 */
function startingDir({ options, context }: Invocation, flags: GateFlags): string {
  const { dir, repository } = context;
  const { packages, tool } = options.fix;
  const isChosen = flags.workingDirectory !== undefined || packages.length > 0 || tool !== '';
  const hasFile = findSettingsFiles(context).length > 0;
  return hasFile && !isChosen ? repository : dir;
}

/** The changes since --base; else the staged ones, the workflow's event's, or the branch's. */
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
  // --commit moves HEAD, and with it a base such as HEAD~1.
  const fixed = base && commit ? await findCommit(context, base).catch(() => undefined) : undefined;
  return { findChanges: () => localChanges(context, fixed ?? base, side), base: base ?? '' };
}
