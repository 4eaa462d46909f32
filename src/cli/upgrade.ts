// The upgrade command.

import { noteOf } from '../base/error.js';
import { openCommitter } from '../fix/commit.js';
import { UPGRADE_SETTINGS, withSettings } from '../github/settings.js';
import { outcome, sectionsOf, toLines } from '../upgrade/layout.js';
import { upgrade } from '../upgrade/upgrade.js';
import type { CommandOutput } from './commands.js';
import { fixCommand } from './fix.js';
import type { Invocation } from './invocation.js';
import { upgradeJson } from './json.js';

/** The flags of `upgrade` that are no input of the action. */
export interface UpgradeFlags {
  fix?: boolean;
  commit?: boolean;
  json?: boolean;
}

/** A list stops here. `--json` has all of it. */
const MAX_ITEMS = 20;

/** Upgrades, and then applies the fixes if that is asked. */
export async function upgradeCommand(
  invocation: Invocation,
  target: string,
  flags: UpgradeFlags,
): Promise<CommandOutput> {
  const { options, context, installer } = invocation;
  const commit = flags.commit ?? false;
  // The commits of fixes ask more of the tree than that of the upgrade. This refuses in time.
  if (flags.fix && commit) await openCommitter(context);
  const given = {
    options: { ...options.fix, packages: [] },
    context,
    installer,
    select: options.select,
  };
  const config = await withSettings(given, options.githubToken, UPGRADE_SETTINGS);
  const done = await upgrade({ ...config, target, commit, willFix: flags.fix ?? false });
  const fixed = flags.fix ? await fixAll(invocation, flags) : undefined;

  const howToFix = [' Run this again with --fix.'];
  const lines = toLines([outcome(done), ...sectionsOf(done, howToFix)], MAX_ITEMS);
  return {
    text: [...lines, fixed?.text].filter(Boolean).join('\n'),
    json: { ...upgradeJson(done), fix: fixed?.json },
    status: done.result === 'broken' ? 1 : fixed?.status === 2 ? 2 : 0,
  };
}

/** `fix --write`, without the settings that narrow it to a change. Its failure keeps the upgrade. */
async function fixAll(invocation: Invocation, flags: UpgradeFlags): Promise<CommandOutput> {
  const { options, context } = invocation;
  const given = [...options.fix.given, 'fix-packages', 'fix-only-new', 'fix-baseline'];
  const fix = { ...options.fix, check: 'fail' as const, given, packages: [] };
  const write = { ...flags, write: true, workingDirectory: context.dir };
  return fixCommand({ ...invocation, options: { ...options, fix } }, write).catch(
    (error: unknown) => {
      context.log.note(noteOf(error));
      return { text: '', json: { 'fix-result': 'error' }, status: 2 };
    },
  );
}
