// The Go files under check. Each is read once, so that all stages of the gate see the same bytes.

import fs from 'node:fs';
import { memoize, binarySearch } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { stat } from '../../base/files.js';
import { contentPath, type Overlay } from '../../go/overlay.js';
import { type Header, parseHeader } from '../../go/source.js';
import { splitLines } from '../../base/lines.js';
import type { Edit } from './model.js';

/** A Go file as it stood when it was checked. */
export interface SourceFile {
  bytes: Buffer;
  text: string;
  lines: string[];
  header: Header;
  /** The line, counting from 0, that holds the byte at this offset. */
  lineAt: (offset: number) => number;
  /** The offset at which a line, counting from 0, starts. */
  startOf: (line: number) => number;
}

/** Returns the file at an absolute path. */
export type Sources = (file: string) => SourceFile;

/** Reads each file once, however many findings and targets concern it. */
export function openSources(overlay?: Overlay): Sources {
  return memoize((file) => {
    if (!stat(contentPath(file, overlay))) {
      throw new UserError(`${file} was removed while it was being checked. Run again.`);
    }
    const bytes = fs.readFileSync(contentPath(file, overlay));
    const text = bytes.toString();
    const ends: number[] = [];
    for (let at = bytes.indexOf(10); at >= 0; at = bytes.indexOf(10, at + 1)) ends.push(at);
    return {
      bytes,
      text,
      lines: splitLines(text),
      header: parseHeader(file, text),
      lineAt: (offset) => binarySearch(ends, (end) => end >= offset),
      startOf: (line) => (line > ends.length ? bytes.length : (ends[line - 1] ?? -1) + 1),
    };
  });
}

/** The text that an edit takes away. */
export function replacedBy({ file, start, end }: Edit, sources: Sources): string {
  return sources(file).bytes.toString('utf8', start, end);
}

/** Returns a function that lists which of these files have been modified since this call. */
export function watchFiles(files: string[], overlay?: Overlay): () => string[] {
  const stampOf = (file: string) => {
    const info = stat(contentPath(file, overlay));
    return info && `${info.ino} ${info.size} ${info.mtimeMs} ${info.ctimeMs}`;
  };
  const stamps = files.map(stampOf);
  return () => files.filter((file, i) => stampOf(file) !== stamps[i]);
}
