// How the verdict reads as a document.

import { byText, groupBy, unique } from '../../base/collections.js';
import { type Block, code, firstRows } from '../../base/document.js';
import { relative } from '../../base/files.js';
import { clip, plural, shortList } from '../../base/words.js';
import type { Verdict } from '../judge/verdict.js';
import type { GateConfig } from '../plan/config.js';
import {
  advice,
  extent,
  findingText,
  outcome,
  problemText,
  uncheckedText,
  withheldText,
} from './describe.js';
import { formatHunks } from './patch.js';
import { remarks } from './remarks.js';

const MAX_ROWS = 100;
const MAX_DIFF = 64 << 10;

/** Lays the verdict out, most important first, since a long summary loses its end. */
export function layOut(verdict: Verdict, config: GateConfig): Block[] {
  const { findings, problems, withheld, unchecked, patches } = verdict;
  const { workspace } = config.context;
  const name = (file: string) => relative(workspace, file);
  const blocks: Block[] = [
    { heading: `go fix: ${outcome(verdict)}`, level: 2 },
    { paragraph: extent(verdict) },
  ];

  for (const problem of problems.slice(0, MAX_ROWS)) {
    blocks.push({ fenced: problemText(problem), language: 'text' });
  }
  if (problems.length > MAX_ROWS) {
    blocks.push({ paragraph: `The log has ${plural(problems.length - MAX_ROWS, 'more error')}.` });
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
  const notes = remarks(verdict, config).map(({ message }) => {
    const [text = '', command] = message.split(/(?<=\b[Rr]un: )/);
    return command ? [text, code(message.slice(text.length))] : text;
  });
  if (notes.length > 0) blocks.push({ list: notes });
  const commands = advice(verdict, config);
  if (commands.length > 0) {
    blocks.push({
      fenced: commands.join('\n'),
      language: config.context.host.goos === 'windows' ? 'powershell' : 'sh',
    });
  }
  if (withheld.length > 0) {
    const texts = withheld.slice(0, MAX_ROWS).map((one) => withheldText(one, workspace));
    blocks.push({
      details: `${plural(withheld.length, 'fix', 'fixes')} withheld`,
      blocks: texts.map((text) => ({ fenced: text, language: 'text' })),
    });
  }
  if (unchecked.length > 0) {
    const rows = unchecked.map((one) => [code(name(one.file)), uncheckedText(one)]);
    const table = { columns: ['File', 'Why'], rows: firstRows(rows, MAX_ROWS) };
    blocks.push({ details: `${plural(rows.length, 'file')} not checked`, blocks: [table] });
  }

  const patchOf = new Map(patches.map((patch) => [patch.file, patch]));
  for (const [file, group] of groupBy(findings, (finding) => finding.file)) {
    const alike = groupBy(group, (f) => `${f.analyzer} ${findingText(f, verdict)}`).values();
    const rows = Array.from(alike, (same) => [
      code(same[0].analyzer),
      clip(findingText(same[0], verdict), 300),
      shortList(unique(same.map(({ line }) => `${line}`)), 10),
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
      details: [code(name(file)), `: ${plural(group.length, 'finding')}`],
      blocks: inner,
    });
  }
  return blocks;
}
