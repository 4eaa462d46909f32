// The upgrade as a step: its commit, log, notes and outputs.

import fs from 'node:fs';
import path from 'node:path';
import { type Block, code } from '../base/document.js';
import { relative } from '../base/files.js';
import { plural } from '../base/words.js';
import { selfCommand } from '../config/command.js';
import type { Context } from '../config/context.js';
import type { Options } from '../config/options.js';
import type { Installer } from '../install/installer.js';
import { firstItems, outcome, type Section, sectionsOf, toLines } from '../upgrade/layout.js';
import { upgrade } from '../upgrade/upgrade.js';
import { setOutputs } from './environment.js';
import { markdown } from './markdown.js';
import { UPGRADE_SETTINGS, withSettings } from './settings.js';
import { addToSummary } from './summary.js';

/** GitHub takes 65,536 characters as a pull request's body. The rest is for a workflow's own words. */
const MAX_NOTES = 60_000;

const MAX_ITEMS = 100;

function blocksOf(sections: Section[], limit: number): Block[] {
  return sections.flatMap(({ text, items }) => [
    { paragraph: text },
    ...(items.length > 0 ? [{ list: firstItems(items, limit) }] : []),
  ]);
}

/** The body of a pull request. Lists are shortened until it fits. */
export function notesOf(sections: Section[], limit = MAX_ITEMS): string {
  const notes = `${blocksOf(sections, limit).map(markdown).join('\n\n')}\n`;
  if (notes.length <= MAX_NOTES || limit === 0) return notes.slice(0, MAX_NOTES);
  return notesOf(sections, limit >> 1);
}

/** Upgrades and commits. What newly fails is only a warning, so that a pull request can show it. */
export async function upgradeStep(
  options: Options,
  context: Context,
  installer: Installer,
  temp: string,
): Promise<void> {
  const { log, workspace } = context;
  const given = { options: options.fix, context, installer, select: options.select };
  const config = await withSettings(given, options.githubToken, UPGRADE_SETTINGS);
  const willFix = options.fix.check !== 'off' && options.fix.write !== 'false';
  const done = await upgrade({ ...config, target: options.upgrade, commit: true, willFix });

  const where = context.dir === workspace ? [] : ['-C', relative(workspace, context.dir)];
  const howToFix = [' Run: ', code(selfCommand(context, ['upgrade', '--fix', ...where]))];
  const sections = [outcome(done), ...sectionsOf(done, howToFix)];
  log.info(toLines(sections, MAX_ITEMS).join('\n'));
  const [first] = done.failures;
  if (first) {
    const count = plural(done.failures.length, 'new failure');
    const message = `The upgrade is committed, but causes ${count}. The first is in ${first.file}: ${first.message}`;
    log.note({
      level: 'warning',
      message,
      file: path.resolve(workspace, first.file),
      line: first.line,
    });
  }
  addToSummary([{ heading: 'Go upgrade', level: 2 }, ...blocksOf(sections, MAX_ITEMS)], '');
  const notes = path.join(fs.mkdtempSync(path.join(temp, 'gotoolchain-upgrade-')), 'notes.md');
  fs.writeFileSync(notes, notesOf(sections));
  setOutputs({ 'upgrade-result': done.result, 'upgrade-notes-file': notes });
}
