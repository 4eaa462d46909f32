// GitHub's diffs count lines in the head commit, but a pull request is checked out merged into its
// base. Where the base changed the same file the numbers differ, so hunks are found by their text.

import { groupBy } from '../base/collections.js';

/** The new side of a hunk. */
export interface Hunk {
  /** Its first line in the head commit, counting from 1. */
  start: number;
  lines: { text: string; added: boolean }[];
}

/** A file's diff, laid over the file in the checkout. Lines count from 1 in the checkout. */
export interface Overlay {
  changed: Set<number>;
  /** The hunks that were found: their lines, and what to add to get the head commit's. */
  spans: { first: number; last: number; shift: number }[];
}

const bare = (line: string) => line.replace(/\r?\n?$/, '');

/** Parses the `patch` of a file in GitHub's API: hunks without a file header. */
export function parseHunks(patch: string): Hunk[] {
  const hunks: Hunk[] = [];
  for (const line of patch.split('\n')) {
    const start = /^@@ -\d+(?:,\d+)? \+(\d+)/.exec(line)?.[1];
    if (start) hunks.push({ start: Number(start), lines: [] });
    else if (/^[ +]/.test(line)) {
      hunks.at(-1)?.lines.push({ text: bare(line.slice(1)), added: line.startsWith('+') });
    }
  }
  return hunks.filter(({ lines }) => lines.length > 0);
}

/** Finds each hunk in the checkout's lines, as near as possible to where the last one suggests. */
export function overlay(hunks: Hunk[], checkout: string[]): Overlay {
  const lines = checkout.map(bare);
  const places = groupBy(lines.keys(), (i) => lines[i]);
  const result: Overlay = { changed: new Set(), spans: [] };
  let [shift, floor] = [0, 0];
  for (const hunk of hunks) {
    const expected = hunk.start - 1 - shift;
    const fits = (at: number) =>
      at >= floor && hunk.lines.every((l, i) => lines[at + i] === l.text);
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
    [shift, floor] = [hunk.start - 1 - at, at + hunk.lines.length];
    result.spans.push({ first: at + 1, last: floor, shift });
  }
  return result;
}

/** A checkout's line in the head commit: exact within a hunk, and by the nearest one elsewhere. */
export function headLine({ spans }: Overlay, line: number): number {
  const nearest = spans.findLast(({ first }) => first <= line) ?? spans[0];
  return Math.max(1, line + (nearest?.shift ?? 0));
}
