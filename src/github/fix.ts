// The gate as a step: its log, annotations, summary, review and outputs.

import { groupBy } from '../base/collections.js';
import { relative } from '../base/files.js';
import * as describe from '../fix/output/describe.js';
import { runGate, type Verdict } from '../fix/check.js';
import { layOut } from '../fix/output/layout.js';
import type { Finding } from '../fix/run/model.js';
import { gateOutputs } from '../fix/output/outputs.js';
import { formatChange, formatPatch } from '../fix/output/patch.js';
import type { FixConfig } from '../fix/plan/config.js';
import type { Note } from '../base/log.js';
import { clip, count } from '../base/words.js';
import { type EventChanges, openChanges } from './changes.js';
import { setOutputs } from './environment.js';
import { headLine } from '../git/hunks.js';
import type { JobLog } from './log.js';
import { suggest } from './review.js';
import { addToSummary, MAX_SUMMARY_BYTES } from './summary.js';

/** Runs the gate, and returns whether the step may pass. */
export async function fixStep(
  gate: FixConfig,
  log: JobLog,
  step: { token: string; temp: string; report: boolean },
): Promise<{ passes: boolean; partial: boolean }> {
  const { options, context } = gate;
  const { workspace, repository } = context;
  const changes = openChanges(context, step.token);
  setOutputs({ 'fix-result': 'error' }); // Stands if the gate itself throws.
  const verdict = await runGate(gate, changes.find);
  setOutputs(gateOutputs(verdict, gate, step.temp));

  const group = (title: string, text: string) => text && log.detail(title, text);
  group('Findings', describe.findingLines(verdict, workspace).join('\n'));
  group('Diff', formatPatch(verdict.patches, repository));
  group('Files not checked', describe.uncheckedLines(verdict, workspace).join('\n'));
  for (const note of describe.remarks(verdict, options, context)) log.note(note);
  if (options.suggest) await suggest(verdict, changes, context);
  const level = options.check === 'fail' ? 'error' : 'warning';
  const unmarked = await annotate(verdict, level, changes, log, workspace);

  log.info([describe.extent(verdict), ...describe.advice(verdict, options, context)].join('\n'));
  const more =
    unmarked > 0 ? ` GitHub limits annotations, so the summary has ${unmarked} more.` : '';
  const message = `go fix: ${describe.outcome(verdict)}.${more}`;
  if (verdict.result === 'clean') log.info(message);
  else log.note({ level, message });

  const reserve = step.report ? MAX_SUMMARY_BYTES / 3 : 0;
  addToSummary(
    layOut(verdict, options, context),
    'The patch and SARIF files have all findings.',
    reserve,
  );
  return { passes: verdict.result === 'clean' || options.check !== 'fail', partial: false };
}

/** Annotates problems, then findings, as far as there is room. Returns how many are left over. */
async function annotate(
  verdict: Verdict,
  level: Note['level'],
  changes: EventChanges,
  log: JobLog,
  workspace: string,
): Promise<number> {
  const { problems, findings } = verdict;
  if (verdict.result === 'clean') return 0;
  const room = () => Math.max(0, log.room(level) - 1); // One is kept for the conclusion.

  // On a pull request, GitHub reads an annotation's lines as the head commit's.
  const diffOf = changes.event?.pull && (await changes.onGitHub().catch(() => undefined));
  const emit = (note: Note) => {
    const diff = note.file?.endsWith('.go') ? diffOf?.(note.file) : undefined;
    const move = (line?: number) =>
      line && typeof diff === 'object' ? headLine(diff, line) : line;
    log.note({ ...note, line: move(note.line), endLine: move(note.endLine) });
  };

  const shown = problems.slice(0, room());
  for (const problem of shown) {
    emit({
      ...problem,
      level,
      title: 'go fix could not check',
      message: describe.problemText(problem),
    });
  }
  const rest = problems.slice(shown.length).map(describe.problemText);
  if (rest.length > 0) log.detail(count(rest.length, 'more error'), rest.join('\n\n'));

  const marked = spread(findings).slice(0, room());
  for (const finding of marked) {
    const { file, line, endLine, analyzer } = finding;
    const fix = clip(finding.changes.map(formatChange).join('').trimEnd(), 1500);
    const text = `${relative(workspace, file)}:${line}: ${describe.findingText(finding, verdict)}`;
    emit({ level, file, line, endLine, title: `go fix: ${analyzer}`, message: `${text}\n${fix}` });
  }
  return rest.length + findings.length - marked.length;
}

/** Puts each file's first finding before any file's second, so that few annotations show much. */
function spread(findings: Finding[]): Finding[] {
  return [...groupBy(findings, ({ file }) => file).values()]
    .flatMap((group) => group.map((finding, turn) => ({ finding, turn })))
    .sort((a, b) => a.turn - b.turn)
    .map(({ finding }) => finding);
}
