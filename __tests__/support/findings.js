// Findings as plain values, for unit tests of the gate.

import path from 'node:path';
import { openSources } from '../../src/fix/run/sources.js';
import { scratch, writeFiles } from './fixtures.js';

/** An ASCII Go file on disk, with its outline and a way to make findings in it. */
export function goFile(text) {
  const file = path.join(writeFiles(scratch(), { 'a.go': text }), 'a.go');
  const sources = openSources();
  const declOffsets = Array.from(text.matchAll(/^(func|var) /gm), ({ index }) => index);
  const { lineAt, startOf } = sources(file);
  return {
    file,
    sources,
    outlineOf: () => ({ packageLine: 1, declOffsets, comments: [] }),
    /** Each edit is the text to find and its replacement. With a third item, it is put before. */
    finding(analyzer, ...pairs) {
      const edits = pairs.map(([from, to, inserts]) => {
        const start = text.indexOf(from);
        if (start < 0) throw new Error(`The file has no ${from}`);
        return { file, start, end: start + (inserts ? 0 : from.length), text: to };
      });
      const [{ start, end }] = edits;
      const column = (offset) => offset - startOf(lineAt(offset)) + 1;
      return {
        ...{ key: `${analyzer}:${lineAt(start) + 1}`, file, analyzer, edits, alternatives: [] },
        ...{ line: lineAt(start) + 1, endLine: lineAt(end) + 1, targets: ['linux/amd64'] },
        ...{ column: column(start), endColumn: column(end) },
      };
    },
  };
}
