// Remarks: the notices and warnings that go with a verdict, besides its findings and problems.

import { groupBy } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { plural, shortList, withCommas } from '../../base/words.js';
import { optionName } from '../../config/names.js';
import type { CountChange } from '../judge/compare.js';
import type { Unchecked } from '../judge/unchecked.js';
import type { GateConfig } from '../plan/config.js';
import type { Verdict } from '../verdict.js';
import { gateCommand } from './command.js';
import { MAX_SARIF_RESULTS } from './sarif.js';

/** A note that may end with a command to run. */
export type Remark = Note & { command?: string };

/** The message of a notice, with or without a command to run. */
type Notice = string | { message: string; command: string };

/** A remark as one line of a log. */
export function asNote({ command, ...note }: Remark): Note {
  return command ? { ...note, message: `${note.message} ${command}` } : note;
}

/** All remarks on a verdict: the notes of its stages, and then those that are made here. */
export function remarks(verdict: Verdict, config: GateConfig): Remark[] {
  const notices = [conflicts, unpatchable, withheld, baseline, sarifLimit, unchecked]
    .flatMap((noticesOf) => noticesOf(verdict, config))
    .map((notice): Remark => ({
      level: 'notice',
      ...(typeof notice === 'string' ? { message: notice } : notice),
    }));
  const raised = `This change raises the baseline, so it accepts new findings: ${listCounts(verdict.raised)}.`;
  return [
    ...verdict.notes,
    ...(verdict.raised.length > 0 ? [{ level: 'warning', message: raised } as const] : []),
    ...notices,
  ];
}

/** Lists counts that changed, as in "a.go any 2 → 1". */
export function listCounts(changes: CountChange[]): string {
  return shortList(
    changes.map(({ file, analyzer, count, now }) => `${file} ${analyzer} ${count} → ${now}`),
  );
}

function conflicts({ patch, written }: Verdict): string[] {
  if (patch.conflicts.length === 0 || written) return [];
  const places = patch.conflicts.map(
    ({ dir, analyzers }) => `${dir === '.' ? 'the top package' : dir} (${analyzers.join(', ')})`,
  );
  return [`Fixes overlap in ${shortList(places)}, so plain go fix changes nothing there.`];
}

function unpatchable({ patch }: Verdict, { context }: GateConfig): string[] {
  if (patch.unpatchable.length === 0) return [];
  const names = shortList(patch.unpatchable.map((file) => relative(context.workspace, file)));
  return [
    `Fixes that change ${names} have to be made by hand. The gate does not patch a symbolic link, or a file that is left out of the check.`,
  ];
}

function withheld({ patch }: Verdict, { context }: GateConfig): string[] {
  const { length } = patch.withheld;
  const list = context.frontend === 'action' ? 'The summary' : '--verbose';
  const count = plural(length, 'fix is', 'fixes are');
  return length > 0 ? [`${count} withheld, which needs nothing from you. ${list} says why.`] : [];
}

function baseline(verdict: Verdict, config: GateConfig): Notice[] {
  const { findings, renamed, result } = verdict;
  const { rose = [], fell = [] } = verdict.baseline ?? {};
  // --update-baseline accepts every current finding, so it is suggested only if no count rose.
  const update = (message: string, lead: string) =>
    rose.length === 0 && result !== 'error'
      ? { message: `${message} ${lead}, run:`, command: gateCommand(config, '--update-baseline') }
      : message;
  const which = config.options.onlyNew ? 'those on changed lines' : 'all of their findings';
  const caveat = verdict.patch.withheld.some(({ reason }) => reason === 'corrected')
    ? ' A withheld fix that compiles is part of its count.'
    : '';
  const moves = shortList(renamed.map((names) => names.join(' → ')));
  return [
    rose.length > 0 &&
      findings.length > 0 &&
      `Counts rose above the baseline, so ${which} show: ${listCounts(rose)}.${caveat}`,
    fell.length > 0 &&
      update(`Counts fell below the baseline: ${listCounts(fell)}.`, 'To lower it'),
    renamed.length > 0 &&
      update(
        `The baseline's counts follow a rename, which a later run may not see: ${moves}.`,
        'To move them',
      ),
  ].filter((message) => message !== false);
}

function sarifLimit({ findings }: Verdict): string[] {
  const message = `The SARIF log has only the first ${withCommas(MAX_SARIF_RESULTS)} findings, since code scanning takes no more.`;
  return findings.length > MAX_SARIF_RESULTS ? [message] : [];
}

function unchecked(verdict: Verdict, { options, context }: GateConfig): string[] {
  // A job that sets GOOS or GOARCH is taken to be one leg of a matrix. Other jobs check the other
  // systems, so this job does not mention their files.
  const isLeg =
    context.frontend === 'action' &&
    options.targets.length === 0 &&
    ['GOOS', 'GOARCH'].some((name) => context.settings.get(name));
  const auto = `for other systems; use ${optionName(context, 'fix-targets', 'auto')}`;
  const missed = verdict.unchecked.filter((one) => !one.neverBuilt && !(isLeg && one.needsTarget));
  const adviceFor = ({ why, remedy, needsTarget }: Unchecked) =>
    needsTarget ? auto : (remedy ?? why);
  const groups = [...groupBy(missed, adviceFor)]
    .sort(([, [a]], [, [b]]) => Number(!a.needsTarget) - Number(!b.needsTarget))
    .map(([text, group]) => {
      const names = group.map(({ file }) => relative(context.workspace, file));
      return `${shortList(names, 2)} (${text})`;
    });
  const rest = groups.length > 2 ? '; and more' : '';
  return groups.length > 0 ? [`Not checked: ${groups.slice(0, 2).join('; ')}${rest}.`] : [];
}
