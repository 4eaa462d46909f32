// What files look like after some fixes: edited, with imports tidied, and formatted.

import fs from 'node:fs';
import path from 'node:path';
import { hashOf } from '../../base/hash.js';
import { type LineChange, diffLines, splitLines } from '../../base/lines.js';
import type { Finding } from '../run/model.js';
import type { Sources } from '../run/sources.js';
import { applyEdits, mergeFixes } from './edits.js';
import type { Syntax } from '../programs/syntax.js';

/** The changes to make to one file. */
export interface FilePatch {
  file: string;
  lines: string[];
  changes: LineChange[];
}

/** A patch, and a scratch copy of the patched file. */
export interface Rewrite extends FilePatch {
  copy: string;
  /** The names of the imports that were removed, since the fixes left them unused. */
  dropped: string[];
}

/** Rewrites the files that some findings edit. */
export type Rewriter = (findings: Finding[]) => Promise<Rewrite[]>;

/** Prepares to rewrite files into `temp`. The same edits to a file are worked out only once. */
export function createRewriter(syntax: Syntax, sources: Sources, temp: string): Rewriter {
  const byCopy = new Map<string, Promise<Rewrite[]>>();

  async function rewrite(drafts: { file: string; text: string; copy: string }[]) {
    const outlineOf = await syntax.outline(drafts.map(({ file }) => file));
    const tidied = await syntax.tidy(new Map(drafts.map(({ file, text }) => [file, text])));
    return drafts.flatMap(({ file, copy }): Rewrite[] => {
      const after = tidied.get(file);
      if (!after) return [];
      fs.writeFileSync(copy, after.text);
      const { lines, lineAt } = sources(file);
      const [body] = outlineOf(file).declOffsets;
      const cut: Cut = body && after.bodyLine ? [lineAt(body), after.bodyLine - 1] : [0, 0];
      return [{ ...patchTo(file, lines, after.text, cut), copy, dropped: after.dropped }];
    });
  }

  return async (findings) => {
    const wanted = Array.from(mergeFixes(findings).merged, ([file, edits]) => {
      return { file, edits, copy: path.join(temp, `${hashOf(JSON.stringify(edits), 20)}.go`) };
    }).filter(({ edits }) => edits.length > 0);
    const drafts = wanted
      .filter(({ copy }) => !byCopy.has(copy))
      .map(({ file, edits, copy }) => ({
        file,
        copy,
        text: applyEdits(sources(file).bytes, edits),
      }));
    const batch = rewrite(drafts);
    for (const { copy } of drafts) {
      byCopy.set(
        copy,
        batch.then((all) => all.filter((one) => one.copy === copy)),
      );
    }
    return (await Promise.all(wanted.flatMap(({ copy }) => byCopy.get(copy) ?? []))).flat();
  };
}

/** A line of the old text and the matching line of the new, from 0. Each side is diffed on its own. */
type Cut = [before: number, after: number];

/**
 * The patch that turns a file into `text`, but keeps the file's LF or CRLF line ends. Cutting below
 * the imports keeps the diff from showing a new import as the replacement of a line of code.
 */
export function patchTo(file: string, lines: string[], text: string, cut: Cut = [0, 0]): FilePatch {
  const withLF = (line: string) => line.replace(/\r\n$/, '\n');
  const ending = lines[0]?.endsWith('\r\n') ? '\r\n' : '\n';
  const [before, after] = [lines.map(withLF), splitLines(text).map(withLF)];
  const [i, j] = cut;
  const changes = [
    ...diffLines(file, before.slice(0, i), after.slice(0, j)),
    ...diffLines(file, before.slice(i), after.slice(j)).map((change) => ({
      ...change,
      start: change.start + i,
      end: change.end + i,
    })),
  ].map((change) => ({
    ...change,
    removed: lines.slice(change.start, change.end),
    added: change.added.map((line) => line.replace(/\n$/, ending)),
  }));
  return { file, lines, changes };
}
