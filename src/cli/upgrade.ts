// The upgrade command.

import { noteOf, UserError } from '../base/error.js';
import { onSignalDuring } from '../base/scratch.js';
import { openCommitter } from '../fix/commit.js';
import { withSettings } from '../github/settings.js';
import { sectionsOf, tidySections } from '../upgrade/layout.js';
import { toLines } from '../upgrade/sections.js';
import type { TidyResult } from '../upgrade/tidy.js';
import { type PreparedUpgrade, prepareUpgrade } from '../upgrade/upgrade.js';
import type { CommandOutput } from './commands.js';
import { fixCommand } from './fix.js';
import type { Invocation } from './invocation.js';
import { upgradeJson } from './json.js';

/** The flags of `upgrade` that have no matching input in the action. */
export interface UpgradeFlags {
  fix?: boolean;
  commit?: boolean;
  dryRun?: boolean;
  json?: boolean;
}

/** The most items that a list shows. `--json` has them all. */
const MAX_ITEMS = 100;

/** Upgrades, and then applies the fixes if that is asked. */
export async function upgradeCommand(
  invocation: Invocation,
  target: string,
  flags: UpgradeFlags,
): Promise<CommandOutput> {
  const { options, context, installer } = invocation;
  const { fix = false, commit = false, dryRun = false } = flags;
  if (dryRun && (fix || commit)) {
    throw new UserError(
      '--dry-run writes nothing, so it cannot be used with --fix or --commit. Remove one.',
    );
  }
  // Committing fixes needs a wholly clean tree, while committing the upgrade needs only its own
  // files to be clean. Check the stricter rule now, before anything is written.
  if (fix && commit) await openCommitter(context);
  const given = { options: { ...options.fix, packages: [] }, context, installer };
  const prepared = await prepareUpgrade({
    ...(await withSettings(given, options.githubToken, 'upgrade')),
    ...{ target, toolchainRule: options.upgradeToolchain, select: options.select },
    ...{ commit, willFix: fix },
  });
  const { upgrade } = prepared;
  const howToFix = fix ? undefined : [' Run this again with --fix.'];
  const summary = toLines(sectionsOf(upgrade, { dryRun, howToFix }), MAX_ITEMS).join('\n');

  // If a signal ends the run after the write, still print the summary. A second run would find
  // nothing to upgrade, and so could not print it.
  const tell = () => context.log.note({ level: 'warning', message: `Interrupted. ${summary}` });
  if (!dryRun) prepared.write();
  const { fixed, tidied, failed } = await onSignalDuring(tell, () =>
    finish(prepared, invocation, flags),
  );
  const after = tidied ? toLines(tidySections(tidied), MAX_ITEMS) : [];
  const failedLater =
    failed === 'commit' || (upgrade.result !== 'broken' && (failed ?? fixed?.status === 2));
  return {
    text: [summary, fixed?.text, ...after].filter(Boolean).join('\n'),
    json: { ...upgradeJson(upgrade, tidied), fix: fixed?.json },
    status: failedLater ? 2 : upgrade.result === 'broken' ? 1 : 0,
  };
}

/** Commits the upgrade and applies the fixes. A failure is logged, and the upgrade stays. */
async function finish(
  prepared: PreparedUpgrade,
  invocation: Invocation,
  flags: UpgradeFlags,
): Promise<{ fixed?: CommandOutput; tidied?: TidyResult; failed?: 'commit' | 'fix' }> {
  let stage: 'commit' | 'fix' = 'commit';
  let fixed: CommandOutput | undefined;
  try {
    await prepared.commit();
    if (!flags.fix) return {};
    stage = 'fix';
    fixed = { text: '', json: { 'fix-result': 'error' } };
    const tidyAgain = await prepared.beforeFixes(flags.commit ?? false);
    fixed = await fixAll(invocation, flags);
    return { fixed, tidied: await tidyAgain() };
  } catch (error) {
    invocation.context.log.note(noteOf(error));
    return { fixed, failed: stage };
  }
}

/** Runs `fix --write` on all code, ignoring fix-packages, fix-only-new and fix-baseline. */
function fixAll(invocation: Invocation, flags: UpgradeFlags): Promise<CommandOutput> {
  const { options, context } = invocation;
  const given = [...options.fix.given, 'fix-packages', 'fix-only-new', 'fix-baseline'];
  const fix = { ...options.fix, check: 'fail' as const, given, packages: [] };
  const write = { ...flags, write: true, workingDirectory: context.dir };
  return fixCommand({ ...invocation, options: { ...options, fix } }, write);
}
