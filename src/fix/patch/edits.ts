// Putting the edits of several fixes together. When two fixes overlap, `go fix` changes nothing in
// their package, however often it is run. This applies the fixes that fit together.

import { binarySearch } from '../../base/collections.js';
import type { Edit, Finding } from '../run/model.js';

type Placed = Edit & { analyzer: string };

/**
 * Collects the edits of the fixes by file, in order of position. A fix that overlaps an earlier fix
 * is `skipped` whole, and `clashes` gets the names of the two analyzers.
 */
export function mergeFixes<T extends Pick<Finding, 'analyzer' | 'edits'>>(findings: T[]) {
  const merged = new Map<string, Placed[]>();
  const clashes: [string, string][] = [];
  const skipped = new Set<T>();
  /** Where an edit belongs in its file's list, and the edit that is in its way, if any. */
  const place = (edit: Edit) => {
    const list = merged.get(edit.file) ?? [];
    merged.set(edit.file, list);
    const at = binarySearch(list, (other) => other.end > edit.start);
    let twin = list[at];
    // Several fixes may insert the same import at one point, perhaps among other insertions.
    for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--) twin = list[i];
    const next = list[at];
    const isNew = !same(twin, edit);
    return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
  };

  for (const finding of findings) {
    const { analyzer, edits } = finding;
    const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
    if (blocker) {
      clashes.push([blocker.analyzer, analyzer]);
      skipped.add(finding);
      continue;
    }
    for (const edit of edits) {
      const { list, at, isNew } = place(edit);
      if (isNew) list.splice(at, 0, { ...edit, analyzer });
    }
  }
  return { merged, clashes, skipped };
}

function same(a: Edit | undefined, b: Edit): boolean {
  return a?.start === b.start && a.end === b.end && a.text === b.text;
}

/** A file's text after some edits, which are in order and do not overlap. */
export function applyEdits(bytes: Buffer, edits: Edit[]): string {
  const kept = (from = 0, to?: number) => bytes.toString('utf8', from, to);
  const pieces = edits.map((edit, i) => kept(edits[i - 1]?.end, edit.start) + edit.text);
  return pieces.join('') + kept(edits.at(-1)?.end);
}
