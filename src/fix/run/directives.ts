// //line directives. After `//line gram.y:100`, go fix names gram.y as the file to edit, although
// its offsets are still those of the Go file.

import path from 'node:path';
import { binarySearch } from '../../base/collections.js';
import { codeOnly } from '../../go/source.js';
import type { Diagnostic } from './diagnostics.js';
import type { SourceFile } from './sources.js';

/** From `offset` on, the code claims to be at this line of this file. */
export interface LineDirective {
  offset: number;
  file: string;
  line: number;
}

const DIRECTIVE = /^\/\/line (.*?):(\d+)(:\d+)?\r?\n|\/\*line (.*?):(\d+)(:\d+)?\*\//gm;

/** The directives of a file, in order. */
export function lineDirectives({ text, header }: SourceFile): LineDirective[] {
  if (!/\/[/*]line /.test(text)) return [];
  const code = codeOnly(text, (piece) => /^\/[/*]line /.test(piece));
  const directives: LineDirective[] = [];
  let [index, offset] = [0, 0];
  for (const match of text.matchAll(DIRECTIVE)) {
    if (!code.startsWith(match[0], match.index)) continue;
    const [name = match[4], line = match[5], column = match[6]] = match.slice(1);
    const end = match.index + match[0].length;
    offset += Buffer.byteLength(text.slice(index, end));
    index = end;
    // Without a name, the file stays the same if there is a column, and is unknown otherwise.
    const unnamed = column ? (directives.at(-1)?.file ?? header.path) : '';
    const file = name ? path.resolve(path.dirname(header.path), name) : unnamed;
    directives.push({ offset, file, line: Number(line) });
  }
  return directives;
}

/**
 * The Go files that a diagnostic's edits may belong to: those whose directives give the file name
 * that the edits have. If several files do, the diagnostic's line numbers narrow the choice.
 */
export function candidateFiles(
  { edits, start, end }: Diagnostic,
  files: { source: SourceFile; directives: LineDirective[] }[],
): string[] {
  // The file and line that the directives give to a byte offset of a Go file.
  const claim = ({ source, directives }: (typeof files)[0], offset: number) => {
    const last = directives[binarySearch(directives, (other) => other.offset > offset) - 1];
    const from = last ?? { offset: 0, file: source.header.path, line: 1 };
    return {
      file: from.file,
      line: from.line + source.lineAt(offset) - source.lineAt(from.offset),
    };
  };
  const named = files.filter((file) =>
    edits.every((e) => e.end <= file.source.bytes.length && claim(file, e.start).file === e.file),
  );
  const onItsLines = named.filter((file) =>
    edits
      .map((edit) => claim(file, edit.start).line)
      .some((line) => start.line <= line && line <= Math.max(start.line, end.line)),
  );
  return (onItsLines.length > 0 ? onItsLines : named).map(({ source }) => source.header.path);
}
