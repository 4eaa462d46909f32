// Line changes: reading them from `go fix -diff`, computing them, and applying them.

import { UserError } from '../../base/error.js';
import { diffLines, splitLines } from '../../base/lines.js';
import { quote } from '../../base/words.js';
import type { Change } from './model.js';

/**
 * Parses the output of `go fix -diff`. Its headers are not quoted and its new-side line numbers
 * can be wrong, so this goes by the old side and by the hunks' lengths.
 */
export function parseGoDiff(text: string): Map<string, Change[]> {
  const files = new Map<string, Change[]>();
  const lines = splitLines(text);
  let at = 0;
  const unreadable = () =>
    new UserError(
      `go fix printed a diff that cannot be read, at ${quote(lines[at] ?? 'its end')}.`,
    );

  function readHunk(file: string, header: RegExpExecArray, changes: Change[]): void {
    let [oldLeft, newLeft] = [Number(header[2] ?? 1), Number(header[3] ?? 1)];
    let position = Number(header[1]) - (oldLeft > 0 ? 1 : 0);
    let open: Change | undefined;
    while (oldLeft > 0 || newLeft > 0) {
      const line = lines[at] ?? '';
      const sign = line[0];
      if (sign !== ' ' && sign !== '-' && sign !== '+') throw unreadable();
      const unterminated = lines[++at]?.startsWith('\\');
      if (unterminated) at++;
      if (sign !== '+') oldLeft--;
      if (sign !== '-') newLeft--;
      if (sign === ' ') {
        open = undefined;
        position++;
        continue;
      }
      if (!open) {
        changes.push((open = { file, start: position, end: position, removed: [], added: [] }));
      }
      (sign === '-' ? open.removed : open.added).push(line.slice(1, unterminated ? -1 : undefined));
      if (sign === '-') open.end = ++position;
    }
  }

  while (at < lines.length) {
    const file = /^--- (.+) \(old\)\n$/s.exec(lines[at] ?? '')?.[1];
    if (file === undefined || lines[at + 1] !== `+++ ${file} (new)\n`) throw unreadable();
    at += 2;
    const changes: Change[] = [];
    for (
      let header;
      (header = /^@@ -(\d+)(?:,(\d+))? \+\d+(?:,(\d+))? @@/.exec(lines[at] ?? ''));
    ) {
      at++;
      readHunk(file, header, changes);
    }
    files.set(file, changes);
  }
  return files;
}

/** Cuts a change down to the lines that differ. Go's diff gives up early, and may span a hundred. */
export function narrow({ file, start, removed, added }: Change): Change[] {
  return diffLines(file, removed, added).map((c) => ({
    ...c,
    start: start + c.start,
    end: start + c.end,
  }));
}

export { applyChanges, diffLines } from '../../base/lines.js';
