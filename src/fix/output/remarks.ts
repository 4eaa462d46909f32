// What the user should know besides findings and problems.

import { groupBy } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { shortList } from '../../base/words.js';
import type { Move } from '../judge/compare.js';
import type { Verdict } from '../judge/verdict.js';
import type { GateConfig } from '../plan/config.js';
import { gateCommand } from './command.js';

/** Notes on a verdict. A command comes last in its message, after "run: ". */
export function remarks(verdict: Verdict, config: GateConfig): Note[] {
  const messages = [
    ...conflictMessages(verdict, config),
    ...unpatchableMessages(verdict, config.context.workspace),
    ...baselineMessages(verdict, config),
    ...uncheckedMessages(verdict, config.context.workspace),
  ];
  return verdict.notes.concat(messages.map((message) => ({ level: 'notice', message })));
}

/** "a.go any 2 → 1". */
export function listMoves(moves: Move[]): string {
  return shortList(
    moves.map(({ file, analyzer, count, now }) => `${file} ${analyzer} ${count} → ${now}`),
  );
}

function conflictMessages({ conflicts, written }: Verdict, config: GateConfig): string[] {
  if (conflicts.length === 0 || written) return [];
  const places = conflicts.map(
    ({ dir, analyzers }) => `${dir === '.' ? 'the top package' : dir} (${analyzers.join(', ')})`,
  );
  return [
    `Fixes overlap in ${shortList(places)}, so plain go fix changes nothing there. Run: ${gateCommand(config, '--write')}`,
  ];
}

function unpatchableMessages({ unpatchable, findings }: Verdict, workspace: string): string[] {
  if (unpatchable.length === 0 || findings.length === 0) return [];
  const names = shortList(unpatchable.map((file) => relative(workspace, file)));
  return [
    `Fixes that change ${names} have to be made by hand. The gate does not patch a symbolic link, or a file that is left out of the check.`,
  ];
}

function baselineMessages({ baseline, findings }: Verdict, config: GateConfig): string[] {
  const { rose = [], fell = [] } = baseline ?? {};
  const messages = [];
  if (rose.length > 0 && findings.length > 0) {
    messages.push(
      `Counts rose above the baseline, so all of their findings show: ${listMoves(rose)}.`,
    );
  }
  if (fell.length > 0) {
    const command = gateCommand(config, '--update-baseline');
    messages.push(
      `Counts fell below the baseline: ${listMoves(fell)}. To lower it, run: ${command}`,
    );
  }
  return messages;
}

function uncheckedMessages({ unchecked }: Verdict, workspace: string): string[] {
  const missed = unchecked.filter(({ neverBuilt }) => !neverBuilt);
  const groups = Array.from(
    groupBy(missed, ({ why, remedy }) => remedy ?? why),
    ([text, group]) => {
      const names = group.map(({ file }) => relative(workspace, file));
      return `${shortList(names, 3)} (${text})`;
    },
  );
  return groups.length > 0
    ? [`Not checked: ${groups.slice(0, 5).join('; ')}${groups.length > 5 ? '; and more' : ''}.`]
    : [];
}
