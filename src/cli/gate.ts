// What the fix command checks, and against which changes.

import { unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { findSettingsFiles } from '../config/settingsfile.js';
import type { GateConfig } from '../fix/plan/config.js';
import { changesSince, findCommit, headOrEmpty, localChanges } from '../git/repository.js';
import type { EventChanges } from '../github/changes.js';
import { withSettings } from '../github/settings.js';
import { select } from '../select/select.js';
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
  let { options } = await withSettings({ options: fix, context }, githubToken);
  if (flags.staged) options = { ...options, packages: unique([...options.packages, 'changed']) };
  if (
    flags.base &&
    !options.onlyNew &&
    !options.baseline &&
    !options.packages.includes('changed')
  ) {
    const message = '--base does nothing without --only-new or --packages=changed. Add one.';
    context.log.note({ level: 'warning', message });
  }
  const selection = options.goVersion
    ? undefined
    : await select(invocation.options.select, context, installer);
  return { options, context, installer, selection, ...(await compare(context, flags, changes)) };
}

/**
 * With a settings file the command checks what CI does, which starts at the root of the repository.
 * But -C chooses for itself, and the paths in --packages and --tool start at the current directory.
 */
function startingDir({ options, context }: Invocation, flags: GateFlags): string {
  const { dir, repository } = context;
  const { packages, tool } = options.fix;
  const isChosen = flags.workingDirectory !== undefined || packages.length > 0 || tool !== '';
  const hasFile = findSettingsFiles(repository).length > 0;
  return hasFile && !isChosen ? repository : dir;
}

/** The changes since --base; else the staged ones, the workflow's event's, or the branch's. */
async function compare(
  context: Context,
  { base, staged, commit }: GateFlags,
  changes: EventChanges,
): Promise<Pick<GateConfig, 'findChanges' | 'base'>> {
  if (!base && staged) {
    const head = await headOrEmpty(context);
    return { findChanges: () => changesSince(context, head), base: head === 'HEAD' ? head : '' };
  }
  if (!base && changes.event) return { findChanges: changes.find, base: changes.base };
  // --commit moves HEAD, and with it a base such as HEAD~1.
  const fixed = base && commit ? await findCommit(context, base).catch(() => undefined) : undefined;
  return { findChanges: () => localChanges(context, fixed ?? base), base: base ?? '' };
}
