// The upgrade as a step: its commit, log, notes and outputs.

import fs from 'node:fs';
import path from 'node:path';
import { type Block, code } from '../base/document.js';
import { relative } from '../base/files.js';
import { plural } from '../base/words.js';
import { selfCommand } from '../config/command.js';
import type { Context } from '../config/context.js';
import type { Options } from '../config/options.js';
import type { Fix } from '../fix/patch/patch.js';
import type { Installer } from '../install/installer.js';
import { isFailure } from '../upgrade/complaints.js';
import { fixSections, sectionsOf, tidySections } from '../upgrade/layout.js';
import { firstItems, type Section, toLines } from '../upgrade/sections.js';
import { prepareUpgrade, type Upgrade } from '../upgrade/upgrade.js';
import { setOutputs } from './environment.js';
import { notesOf } from './upgradenotes.js';
import { withSettings } from './settings.js';
import { addToSummary } from './summary.js';

const MAX_ITEMS = 100;

/** Tidies the modules after the gate has applied fixes, and adds both to the notes file. */
export type AfterFixes = (applied: Fix[]) => Promise<void>;

/**
 * Upgrades and commits. A new build failure is only a warning, so that the job can go on to open a
 * pull request that shows it.
 */
export async function upgradeStep(
  options: Options,
  context: Context,
  installer: Installer,
  temp: string,
): Promise<AfterFixes | undefined> {
  const { log, workspace } = context;
  const { check, write } = options.fix;
  const willFix = check !== 'off' && write !== 'false';
  const given = { options: options.fix, context, installer };
  const prepared = await prepareUpgrade({
    ...(await withSettings(given, options.githubToken, 'upgrade')),
    ...{ target: options.upgrade, toolchainRule: options.upgradeToolchain, select: options.select },
    ...{ commit: true, willFix },
  });
  const { upgrade } = prepared;
  const where = context.dir === workspace ? [] : ['-C', relative(workspace, context.dir)];
  const howToFix = willFix
    ? undefined
    : [' Run: ', code(selfCommand(context, ['upgrade', '--fix', ...where]))];
  const sections = sectionsOf(upgrade, { howToFix });
  const notes = path.join(fs.mkdtempSync(path.join(temp, 'gotoolchain-upgrade-')), 'notes.md');

  // There is no `await` between writing the files and reporting them, so neither a signal nor a
  // failed commit can leave an upgrade unreported.
  prepared.write();
  log.info(toLines(sections, MAX_ITEMS).join('\n'));
  annotate(upgrade, context);
  addToSummary([{ heading: 'Go upgrade', level: 2 }, ...sections.flatMap(blocksOf)], '');
  fs.writeFileSync(notes, notesOf(sections));
  setOutputs({ 'upgrade-result': upgrade.result, 'upgrade-notes-file': notes });
  await prepared.commit();
  if (!willFix) return undefined;

  const tidyAgain = await prepared.beforeFixes(write === 'commit');
  return async (applied) => {
    if (applied.length === 0) return;
    const tidied = tidySections(await tidyAgain());
    for (const line of toLines(tidied, MAX_ITEMS)) log.info(line);
    const followed = [...fixSections(applied), ...tidied];
    const [shown, folded] = [
      sections.filter((one) => !one.folded),
      sections.filter((one) => one.folded),
    ];
    fs.writeFileSync(notes, notesOf([...shown, ...followed, ...folded]));
  };
}

function annotate({ complaints, pins }: Upgrade, { log, workspace }: Context): void {
  const at = ({ file, line }: { file: string; line?: number }) => ({
    file: path.resolve(workspace, file),
    line,
  });
  const failures = complaints.filter(isFailure);
  if (failures[0]) {
    const { file, message: cause } = failures[0];
    const message = `The upgrade causes ${plural(failures.length, 'new failure')}. The first is in ${file}: ${cause}`;
    log.note({ level: 'warning', message, ...at(failures[0]) });
  }
  // Also add a notice for the pins to change by hand. If no file changes, there is no pull request
  // whose description would list them.
  const left = pins.filter(({ obstacle }) => obstacle);
  if (left[0]) {
    const message = `${plural(left.length, 'place has', 'places have')} to be changed by hand for the new Go. The summary lists them.`;
    log.note({ level: 'notice', message, ...at(left[0]) });
  }
}

function blocksOf({ text, items, folded }: Section): Block[] {
  const list = items.length > 0 ? [{ list: firstItems(items, MAX_ITEMS) }] : [];
  return folded ? [{ details: text, blocks: list }] : [{ paragraph: text }, ...list];
}
