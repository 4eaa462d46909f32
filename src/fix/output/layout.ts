// How the verdict reads as a document.

import { byText, groupBy, unique } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { type Block, code, firstRows } from '../../base/document.js';
import { relative } from '../../base/files.js';
import type { FixOptions } from '../../config/options.js';
import { clip, count, some } from '../../base/words.js';
import { advice, extent, findingText, outcome, problemText, remarks } from './describe.js';
import type { Verdict } from '../check.js';
import { formatHunks } from './patch.js';

const MAX_ROWS = 100;
const MAX_DIFF = 64 << 10;

/** Lays the verdict out, most important first, since a long summary loses its end. */
export function layOut(verdict: Verdict, options: FixOptions, context: Context): Block[] {
  const { findings, problems, unchecked, patches } = verdict;
  const name = (file: string) => relative(context.workspace, file);
  const blocks: Block[] = [
    { heading: `go fix: ${outcome(verdict)}`, level: 2 },
    { paragraph: extent(verdict) },
  ];

  for (const problem of problems.slice(0, MAX_ROWS)) {
    blocks.push({ fenced: problemText(problem), language: 'text' });
  }
  if (problems.length > MAX_ROWS) {
    blocks.push({ paragraph: `The log has ${count(problems.length - MAX_ROWS, 'more error')}.` });
  }
  if (findings.length > 0) {
    const rows = [...groupBy(findings, ({ analyzer }) => analyzer)]
      .sort(([a, x], [b, y]) => y.length - x.length || byText(a, b))
      .map(([analyzer, group]) => [
        code(analyzer),
        `${group.length}`,
        `${unique(group.map(({ file }) => file)).length}`,
        clip(group[0].message, 120),
      ]);
    blocks.push({ columns: ['Analyzer', 'Findings', 'Files', 'For example'], rows });
  }
  const notes = remarks(verdict, options, context).map(({ message }) => {
    const [text = '', command] = message.split(/(?<=\b[Rr]un: )/);
    return command ? [text, code(message.slice(text.length))] : text;
  });
  if (notes.length > 0) blocks.push({ list: notes });
  const commands = advice(verdict, options, context);
  if (commands.length > 0) blocks.push({ fenced: commands.join('\n'), language: 'sh' });
  if (unchecked.length > 0) {
    const rows = unchecked.map(({ file, why }) => [code(name(file)), why]);
    const table = { columns: ['File', 'Why'], rows: firstRows(rows, MAX_ROWS) };
    blocks.push({ details: `${count(rows.length, 'file')} not checked`, blocks: [table] });
  }

  const patchOf = new Map(patches.map((patch) => [patch.file, patch]));
  for (const [file, group] of groupBy(findings, (finding) => finding.file)) {
    const alike = groupBy(group, (f) => `${f.analyzer} ${findingText(f, verdict)}`).values();
    const rows = Array.from(alike, (same) => [
      code(same[0].analyzer),
      clip(findingText(same[0], verdict), 300),
      some(unique(same.map(({ line }) => `${line}`)), 10),
    ]);
    const inner: Block[] = [
      { columns: ['Analyzer', 'Finding', 'Lines'], rows: firstRows(rows, MAX_ROWS) },
    ];
    const patch = patchOf.get(file);
    const diff = patch ? formatHunks(patch) : '';
    if (diff) inner.push({ fenced: clip(diff, MAX_DIFF), language: 'diff' });
    if (diff.length > MAX_DIFF) {
      inner.push({ paragraph: 'This diff is cut; the patch file is whole.' });
    }
    blocks.push({
      details: [code(name(file)), `: ${count(group.length, 'finding')}`],
      blocks: inner,
    });
  }
  return blocks;
}
