// The gate's verdict on a terminal.

import { plural } from '../base/words.js';
import { type Advice, adviceLines } from '../fix/output/advice.js';
import * as describe from '../fix/output/describe.js';
import { formatPatch } from '../fix/output/diff.js';
import { asNote, remarks } from '../fix/output/remarks.js';
import type { Fix } from '../fix/patch/patch.js';
import type { GateConfig } from '../fix/plan/config.js';
import type { Verdict } from '../fix/verdict.js';

type Flags = Partial<Record<'staged' | 'verbose' | 'json' | 'updateBaseline', boolean>>;

/** Logs a verdict's details, notes and errors, and returns the text for standard output. */
export function show(
  { verdict, applied, steps }: { verdict: Verdict; applied: Fix[]; steps: Advice[] },
  config: GateConfig,
  flags: Flags,
): string {
  const { log, workspace, repository } = config.context;
  const list = (title: string, lines: string[]) => lines[0] && log.detail(title, lines.join('\n'));
  list('Withheld fixes', describe.withheldLines(verdict, workspace));
  list('Files not checked', describe.uncheckedLines(verdict, workspace));
  log.info(describe.whatWasChecked(verdict));

  const isGreen = verdict.result === 'clean' && applied.length === 0;
  const isBrief = isGreen && !flags.verbose && !flags.json && !flags.updateBaseline;
  const notes = remarks(verdict, config);
  const shown = notes.filter(({ level }) => !isBrief || level !== 'notice');
  for (const note of shown) log.note(asNote(note));
  for (const problem of verdict.problems) {
    log.note({ level: 'error', message: describe.problemText(problem) });
  }
  if (isBrief && shown.length < notes.length) return withCaveats(verdict);
  if (isGreen && (flags.updateBaseline || (flags.staged && !flags.verbose))) return '';

  const conclusion = [
    `go fix: ${describe.headline(verdict, applied)}.`,
    ...describe.analyzerLines(verdict.findings.length > 0 ? verdict.findings : applied),
    ...describe.appliedLines(applied, workspace),
  ];
  return [
    describe.findingLines(verdict, workspace).join('\n'),
    formatPatch(verdict.patch.files, repository).trimEnd(),
    conclusion.join('\n'),
    adviceLines(steps).join('\n'),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/**
 * The one line of a passing run whose notices are hidden. It still has to mention the files that
 * were not checked, and the fixes that were withheld.
 */
function withCaveats(verdict: Verdict): string {
  const missed = verdict.unchecked.filter(({ neverBuilt }) => !neverBuilt).length;
  const withheld = verdict.patch.withheld.length;
  const parts = [
    describe.headline(verdict),
    missed > 0 && `${plural(missed, 'file')} not checked`,
    withheld > 0 && `${plural(withheld, 'fix', 'fixes')} withheld`,
    verdict.baseline?.fell[0] && 'the baseline can be lowered',
  ];
  return `go fix: ${parts.filter(Boolean).join('; ')}. --verbose says more.`;
}
