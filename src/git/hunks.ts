// Unified diffs, from git and from GitHub's API.

import { parsePatch } from 'diff';
import { groupBy } from '../base/collections.js';

/**
 * The lines of a hunk as they are after the change: context and added lines, but not removed ones.
 */
export interface Hunk {
  /** Its first line in the head commit, counting from 1. */
  start: number;
  lines: { text: string; added: boolean }[];
}

/** A file's diff from GitHub, with its line numbers mapped to the checkout. Lines count from 1. */
export interface PlacedDiff {
  /** The lines in the checkout that the diff adds or changes. */
  changed: Set<number>;
  /**
   * The hunks that were found in the checkout, each with its first and last line there. Add `shift`
   * to get the line numbers in the head commit.
   */
  spans: { first: number; last: number; shift: number }[];
}

const withoutLineEnd = (line: string) => line.replace(/\r?\n?$/, '');

/**
 * Parses git's diff of several files, or the `patch` of one file in GitHub's API, which has no
 * header and so no name. Returns nothing if the text is malformed.
 */
export function parseDiff(text: string): { name: string; hunks: Hunk[] }[] | undefined {
  let files;
  try {
    files = parsePatch(text);
  } catch {
    return undefined;
  }
  return files.map(({ newFileName = '', hunks }) => ({
    name: newFileName.replace(/^b\//, ''),
    hunks: hunks
      .map(({ newStart, lines }) => ({
        start: newStart,
        lines: lines
          .filter((line) => !/^[-\\]/.test(line))
          .map((line) => ({ text: withoutLineEnd(line.slice(1)), added: line.startsWith('+') })),
      }))
      .filter(({ lines }) => lines.length > 0),
  }));
}

/** The numbers of the lines that hunks add. */
export function addedLines(hunks: Hunk[]): Set<number> {
  return new Set(
    hunks.flatMap(({ start, lines }) => lines.flatMap(({ added }, i) => (added ? start + i : []))),
  );
}

/** Whether any line from `first` to `last` is among `lines`. */
export function hasAny(lines: Set<number> | undefined, first: number, last: number): boolean {
  for (let line = first; lines && line <= last; line++) if (lines.has(line)) return true;
  return false;
}

/**
 * Finds each of GitHub's hunks in the checkout, by its text. GitHub counts lines in the head
 * commit, but a pull request is checked out merged into its base: if the base gained three lines at
 * the top of the file, GitHub's line 21 is the checkout's line 24. Of several matches, the nearest
 * wins.
 */
export function placeDiff(hunks: Hunk[], checkout: string[]): PlacedDiff {
  const lines = checkout.map(withoutLineEnd);
  const places = groupBy(lines.keys(), (i) => lines[i]);
  const result: PlacedDiff = { changed: new Set(), spans: [] };
  let [shift, end] = [0, 0];
  for (const hunk of hunks) {
    const expected = hunk.start - 1 - shift;
    const fits = (at: number) => at >= end && hunk.lines.every((l, i) => lines[at + i] === l.text);
    const at = fits(expected)
      ? expected
      : (places.get(hunk.lines[0]?.text) ?? [])
          .filter(fits)
          .sort((a, b) => Math.abs(a - expected) - Math.abs(b - expected))[0];
    for (const [i, { text, added }] of hunk.lines.entries()) {
      // If the hunk was not found, the base branch has changed its context too. Then every line
      // with the same text as an added line counts as changed.
      const indexes = at === undefined ? (places.get(text) ?? []) : [at + i];
      if (added) for (const index of indexes) result.changed.add(index + 1);
    }
    if (at === undefined) continue;
    [shift, end] = [hunk.start - 1 - at, at + hunk.lines.length];
    result.spans.push({ first: at + 1, last: end, shift });
  }
  return result;
}

/**
 * Maps a line number in the checkout to the head commit. The result is exact inside a hunk.
 * Elsewhere it is an estimate that uses the shift of the hunk above, or else of the first hunk.
 */
export function headLine({ spans }: PlacedDiff, line: number): number {
  const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
  return Math.max(1, line + (nearest?.shift ?? 0));
}
