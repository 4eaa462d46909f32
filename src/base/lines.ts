// Text as lines, and changes to them.

import { diffArrays } from 'diff';

/** A replacement of whole lines. `start` and `end` count from 0, and `end` is not included. */
export interface LineChange {
  file: string;
  start: number;
  end: number;
  /** The old lines and the new lines, each with its line end. */
  removed: string[];
  added: string[];
}

/** Splits text into lines that keep their line ends. */
export function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

/**
 * The time for a diff grows with the square of the number of differing lines. Above this many, the
 * diff is a single change that replaces the whole file.
 */
const MAX_DIFFERENCES = 4000;

/** The changes that turn one list of lines into another. */
export function diffLines(file: string, before: string[], after: string[]): LineChange[] {
  const parts = diffArrays(before, after, { maxEditLength: MAX_DIFFERENCES });
  if (!parts) return [{ file, start: 0, end: before.length, removed: before, added: after }];
  const changes: LineChange[] = [];
  let position = 0;
  for (const { added, removed, value } of parts) {
    if (added || removed) {
      let change = changes.at(-1);
      if (change?.end !== position) {
        changes.push((change = { file, start: position, end: position, removed: [], added: [] }));
      }
      if (added) change.added = value;
      else Object.assign(change, { removed: value, end: position + value.length });
    }
    if (!added) position += value.length;
  }
  return changes;
}

/** Applies changes, which are in order and do not overlap. */
export function applyChanges(lines: string[], changes: LineChange[]): string[] {
  const pieces = changes.flatMap(({ start, added }, i) => [
    lines.slice(changes[i - 1]?.end ?? 0, start),
    added,
  ]);
  return [...pieces, lines.slice(changes.at(-1)?.end ?? 0)].flat();
}

/**
 * Maps a line number in the changed text to one in the original text. Both count from 0. A line
 * that a change added maps to a line that the change replaced, or else to the point of insertion.
 */
export function originalLine(changes: LineChange[], line: number): number {
  let shift = 0;
  for (const { start, end, added } of changes) {
    if (line < start + shift) break;
    if (line < start + shift + added.length) {
      return Math.max(start, Math.min(line - shift, end - 1));
    }
    shift += added.length - (end - start);
  }
  return line - shift;
}
