// Lays out the verdict as a document, for the job summary.

import { groupBy, unique } from '../../base/collections.js';
import { type Block, code, firstRows, link } from '../../base/document.js';
import { relative } from '../../base/files.js';
import { clip, plural, shortList } from '../../base/words.js';
import { platformName } from '../../go/platform.js';
import type { GateConfig } from '../plan/config.js';
import type { Verdict } from '../verdict.js';
import { advice, WITHOUT_NODE } from './advice.js';
import { guideTo } from './analyzers.js';
import {
  byAnalyzer,
  whatWasChecked,
  findingText,
  headline,
  problemText,
  uncheckedText,
  withheldLines,
} from './describe.js';
import { formatHunks } from './diff.js';
import { remarks } from './remarks.js';

const MAX_ROWS = 100;
const MAX_DIFF = 64 << 10;

/**
 * The most important blocks come first, since a block that no longer fits a summary is dropped.
 * `gitCommand` is the command from `applyWithGit`, or empty.
 */
export function layOutVerdict(verdict: Verdict, config: GateConfig, gitCommand: string): Block[] {
  const { findings, problems, unchecked, patch, targets } = verdict;
  // The summaries of all jobs of a matrix share one page, so the heading names the target.
  const leg = targets.length === 1 ? ` (${targets.map(platformName).join()})` : '';
  const { workspace } = config.context;
  const name = (file: string) => relative(workspace, file);
  const blocks: Block[] = [
    { heading: `go fix: ${headline(verdict)}${leg}`, level: 2 },
    { paragraph: whatWasChecked(verdict) },
  ];

  for (const problem of problems.slice(0, MAX_ROWS)) {
    blocks.push({ fenced: problemText(problem), language: 'text' });
  }
  if (problems.length > MAX_ROWS) {
    blocks.push({ paragraph: `The log has ${plural(problems.length - MAX_ROWS, 'more error')}.` });
  }
  if (findings.length > 0) {
    const rows = byAnalyzer(findings).map(([analyzer, group]) => {
      const guide = guideTo(analyzer);
      return [
        code(analyzer),
        `${group.length}`,
        `${unique(group.map(({ file }) => file)).length}`,
        [
          `${guide.advice} `,
          guide.url ? link('Docs', guide.url) : code(clip(group[0].message, 120)),
        ],
      ];
    });
    blocks.push({ columns: ['Analyzer', 'Findings', 'Files', 'What to look out for'], rows });
  }
  const notes = remarks(verdict, config).map(({ message, command }) =>
    command ? [`${message} `, code(command)] : message,
  );
  if (notes.length > 0) blocks.push({ list: notes });
  const language = config.context.host.goos === 'windows' ? 'powershell' : 'sh';
  for (const { lead, command } of advice(verdict, config)) {
    blocks.push({ paragraph: `${lead}:` }, { fenced: command, language });
  }
  if (gitCommand) {
    blocks.push({ details: WITHOUT_NODE, blocks: [{ fenced: gitCommand, language: 'sh' }] });
  }
  const withheld = withheldLines(verdict, workspace);
  if (withheld.length > 0) {
    const list = { fenced: clip(withheld.join('\n'), MAX_DIFF), language: 'text' };
    blocks.push({ details: `${plural(withheld.length, 'fix', 'fixes')} withheld`, blocks: [list] });
  }
  if (unchecked.length > 0) {
    const rows = unchecked.map((one) => [code(name(one.file)), uncheckedText(one)]);
    const table = { columns: ['File', 'Why'], rows: firstRows(rows, MAX_ROWS) };
    blocks.push({ details: `${plural(rows.length, 'file')} not checked`, blocks: [table] });
  }

  const diffOf = new Map(patch.files.map((one) => [one.file, formatHunks(one)]));
  for (const [file, group] of groupBy(findings, (finding) => finding.file)) {
    const alike = groupBy(group, (f) => `${f.analyzer} ${findingText(f)}`).values();
    const rows = Array.from(alike, (same) => [
      code(same[0].analyzer),
      clip(findingText(same[0]), 300),
      shortList(unique(same.map(({ line }) => `${line}`)), 10),
    ]);
    const inner: Block[] = [
      { columns: ['Analyzer', 'Finding', 'Lines'], rows: firstRows(rows, MAX_ROWS) },
    ];
    const diff = diffOf.get(file) ?? '';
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
