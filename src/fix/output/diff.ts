// Patches that `git apply` takes.

import { relative } from '../../base/files.js';
import type { LineChange } from '../../base/lines.js';
import type { FilePatch } from '../patch/rewrite.js';

const CONTEXT = 3;

function marked(sign: string, lines: string[]): string {
  const end = (line: string) => (line.endsWith('\n') ? '' : '\n\\ No newline at end of file\n');
  return lines.map((line) => sign + line + end(line)).join('');
}

/** A change as the lines of a diff, without context. */
export function formatChange({ removed, added }: LineChange): string {
  return marked('-', removed) + marked('+', added);
}

/** A file's hunks. */
export function formatHunks({ lines, changes }: FilePatch): string {
  const hunks: [LineChange, ...LineChange[]][] = [];
  for (const [i, change] of changes.entries()) {
    const near = change.start - (changes[i - 1]?.end ?? -Infinity) <= 2 * CONTEXT;
    if (near) hunks.at(-1)?.push(change);
    else hunks.push([change]);
  }
  let shift = 0;
  const range = (start: number, length: number) => `${length > 0 ? start + 1 : start},${length}`;
  const format = (hunk: [LineChange, ...LineChange[]]) => {
    const start = Math.max(0, hunk[0].start - CONTEXT);
    let [position, growth, body] = [start, 0, ''];
    for (const change of hunk) {
      body += marked(' ', lines.slice(position, change.start)) + formatChange(change);
      position = change.end;
      growth += change.added.length - change.removed.length;
    }
    const end = Math.min(lines.length, position + CONTEXT);
    const header = `@@ -${range(start, end - start)} +${range(start + shift, end - start + growth)} @@`;
    shift += growth;
    return `${header}\n${body}${marked(' ', lines.slice(position, end))}`;
  };
  return hunks.map(format).join('');
}

/** Quotes a file name as git does: as a C string, if it has special characters. */
function gitName(name: string): string {
  const escaped = name.replace(/["\\]/g, '\\$&').replace(/\p{Cc}/gu, (c) => {
    return Array.from(Buffer.from(c), (byte) => `\\${byte.toString(8).padStart(3, '0')}`).join('');
  });
  return escaped === name ? name : `"${escaped}"`;
}

/**
 * A patch with paths relative to `root`. `converted` has the files that have CRLF line ends only
 * because git converted them on checkout. Their hunks get LF line ends, so that the patch applies
 * both in this checkout and in one without the conversion.
 */
export function formatPatch(
  patches: FilePatch[],
  root: string,
  converted = new Set<string>(),
): string {
  const format = (patch: FilePatch) => {
    const name = relative(root, patch.file);
    const [a, b] = [gitName(`a/${name}`), gitName(`b/${name}`)];
    // Git ends a name that has a space with a tab.
    const tab = name.includes(' ') ? '\t' : '';
    const hunks = formatHunks(patch);
    const body = converted.has(patch.file) ? hunks.replaceAll('\r\n', '\n') : hunks;
    return `diff --git ${a} ${b}\n--- ${a}${tab}\n+++ ${b}${tab}\n${body}`;
  };
  return patches.map(format).join('');
}
