// The gate's verdict as annotations.

import { groupBy } from '../base/collections.js';
import { relative } from '../base/files.js';
import type { Note } from '../base/log.js';
import { clip, plural } from '../base/words.js';
import type { Verdict } from '../fix/verdict.js';
import * as describe from '../fix/output/describe.js';
import { formatChange } from '../fix/output/diff.js';
import { asNote, remarks } from '../fix/output/remarks.js';
import type { GateConfig } from '../fix/plan/config.js';
import type { Finding } from '../fix/run/model.js';
import { headLine } from '../git/hunks.js';
import type { EventChanges } from './changes.js';
import type { JobLog } from './log.js';

/** Converts a note's line numbers from those of the checkout to those of the head commit. */
export type ToHeadLines = (note: Note) => Note;

/**
 * A pull request is checked out merged into its base, but GitHub takes an annotation's line numbers
 * to be those of the head commit. This reads the verdict's files now, and not when the returned
 * function is called, since fix-write may change them in between.
 */
export async function findHeadLines(verdict: Verdict, changes: EventChanges): Promise<ToHeadLines> {
  const { problems, findings } = verdict;
  const files = [...problems, ...findings].flatMap(({ file }) =>
    file?.endsWith('.go') ? file : [],
  );
  const diffOf =
    files.length > 0 && changes.event?.pull
      ? await changes.onGitHub().catch(() => undefined)
      : undefined;
  const diffs = new Map(files.map((file) => [file, diffOf?.(file)]));
  return (note) => {
    const diff = diffs.get(note.file ?? '');
    const move = (line?: number) =>
      line && typeof diff === 'object' ? headLine(diff, line) : line;
    return { ...note, line: move(note.line), endLine: move(note.endLine) };
  };
}

/**
 * Writes as many annotations as GitHub has room for. The headline comes first, so that it is the
 * last to be lost: in a composite action, other steps use up the same ten annotations, and only
 * GitHub knows how many are left.
 */
export function annotate(
  verdict: Verdict,
  config: GateConfig,
  toHeadLines: ToHeadLines,
  log: JobLog,
): void {
  const { problems, findings, patch } = verdict;
  const { context } = config;
  const level = config.options.check === 'fail' ? 'error' : 'warning';
  const notes = remarks(verdict, config).map(asNote);
  // How many annotations are left for problems and findings, after the headline and the notes.
  const room = Math.max(
    0,
    log.room(level) - 1 - notes.filter((note) => note.level === level).length,
  );

  const unmarked = problems.length + findings.length - room;
  const more =
    unmarked > 0 ? ` GitHub limits annotations, so the summary has ${unmarked} more.` : '';
  const message = `go fix: ${describe.headline(verdict)}.${more}`;
  if (verdict.result !== 'clean') log.note({ level, message });
  for (const note of notes) log.note(note);

  for (const problem of problems.slice(0, room)) {
    const title = `go fix could not ${problem.step ?? 'check'}`;
    log.note(toHeadLines({ ...problem, level, title, message: describe.problemText(problem) }));
  }
  const rest = problems.slice(room).map(describe.problemText);
  if (rest.length > 0) log.detail(plural(rest.length, 'more error'), rest.join('\n\n'));

  const at = ({ file, line, endLine }: Finding) => ({ file, line, endLine });
  const fixes = new Map(patch.fixes.map((fix) => [fix.key, fix]));
  for (const finding of inAnnotationOrder(verdict).slice(0, Math.max(0, room - problems.length))) {
    const { changes = [], removesComment } = fixes.get(finding.key) ?? {};
    const message = [
      `${relative(context.workspace, finding.file)}:${finding.line}: ${describe.findingText(finding)}`,
      ...(removesComment ? ['This fix removes a comment.'] : []),
      clip(changes.map(formatChange).join('').trimEnd(), 1500),
    ].join('\n');
    log.note(toHeadLines({ ...at(finding), level, title: `go fix: ${finding.analyzer}`, message }));
  }
}

/**
 * Orders findings so that the few that get an annotation show as much as possible. Files that build
 * for the fewest ports, such as a_windows.go, come first, since the other jobs of a matrix also
 * report the shared files. Among equals, each file gets one annotation before any gets a second.
 */
function inAnnotationOrder({ findings, portCount }: Verdict): Finding[] {
  return [...groupBy(findings, ({ file }) => file)]
    .flatMap(([file, group]) => {
      const ports = portCount(file) || Infinity;
      return group.map((finding, turn) => ({ finding, ports, turn }));
    })
    .sort((a, b) => a.ports - b.ports || a.turn - b.turn)
    .map(({ finding }) => finding);
}
