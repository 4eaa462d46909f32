import fs from 'node:fs';
import { memoize, binarySearch } from '../../base/collections.js';
import { type Header, parseHeader } from '../../go/source.js';
import { splitLines } from '../../base/lines.js';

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

/** Gives files by path. */
export type Sources = (file: string) => SourceFile;

/** Reads each file once, however many findings and targets concern it. */
export function openSources(): Sources {
  return memoize((file) => {
    const bytes = fs.readFileSync(file);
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
