// Unified diffs, from git and from GitHub's API.

import { parsePatch } from 'diff';
import { groupBy } from '../base/collections.js';

/** The new side of a hunk. */
export interface Hunk {
  /** Its first line in the head commit, counting from 1. */
  start: number;
  lines: { text: string; added: boolean }[];
}

/** A file's diff, with its place in the checkout. Lines count from 1 in the checkout. */
export interface PlacedDiff {
  changed: Set<number>;
  /** The hunks that were found: their lines, and what to add to get the head commit's. */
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
 * Finds each of GitHub's hunks in the checkout, by its text. GitHub counts lines in the head commit,
 * but a pull request is checked out merged into its base: if the base gained three lines at the top
 * of the file, GitHub's line 21 is the checkout's line 24. Of several matches, the nearest wins.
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
      // If the base changed the hunk's context too, any line that reads like a new one is new.
      const indexes = at === undefined ? (places.get(text) ?? []) : [at + i];
      if (added) for (const index of indexes) result.changed.add(index + 1);
    }
    if (at === undefined) continue;
    [shift, end] = [hunk.start - 1 - at, at + hunk.lines.length];
    result.spans.push({ first: at + 1, last: end, shift });
  }
  return result;
}

/** A checkout's line in the head commit: exact within a hunk, and by the nearest one elsewhere. */
export function headLine({ spans }: PlacedDiff, line: number): number {
  const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
  return Math.max(1, line + (nearest?.shift ?? 0));
}
