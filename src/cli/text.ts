// Documents as plain text.

import { unique } from '../base/collections.js';
import { type Block, plainText, type Text } from '../base/document.js';

const WIDTH = 100;

/** Wraps text after `lead`, with each further line indented by its width. */
function wrapAfter(lead: string, text: string): string {
  const room = Math.max(40, WIDTH - lead.length);
  const lines = text.match(new RegExp(`\\S(.{0,${room - 2}}\\S)?(?= |$)|\\S+`, 'g')) ?? [];
  return (lead + lines.join(`\n${' '.repeat(lead.length)}`)).trimEnd();
}

function table(rows: string[][], columns: number): string {
  const widths = Array.from({ length: columns - 1 }, (_, i) =>
    rows.reduce((width, row) => Math.max(width, row[i]?.length ?? 0), 0),
  );
  const line = (row: string[]) =>
    wrapAfter(
      `  ${widths.map((w, i) => (row[i] ?? '').padEnd(w + 2)).join('')}`,
      row[columns - 1] ?? '',
    );
  return rows.map(line).join('\n');
}

/** A table's links, each once, to go below it: a URL is too wide for a cell. */
function linkLines(texts: Text[]): string[] {
  const links = texts.flat().filter((span) => typeof span === 'object' && 'link' in span);
  return unique(links.map(({ text, link }) => `  ${text}: ${link}`)).sort();
}

function render(block: Block): string {
  if ('heading' in block) {
    const title = plainText(block.heading);
    return block.level === 2 ? `${title}\n${'='.repeat(title.length)}` : title;
  }
  if ('paragraph' in block) return wrapAfter('  ', plainText(block.paragraph));
  if ('list' in block) {
    return block.list.map((item) => wrapAfter('  - ', plainText(item))).join('\n');
  }
  if ('fenced' in block) return block.fenced;
  if ('details' in block) {
    if (block.minor) return wrapAfter('  ', `${plainText(block.details)} (see --json)`);
    return toText([{ heading: block.details, level: 2 }, ...block.blocks]);
  }
  const rows = [block.columns, ...block.rows.map((row) => row.map(plainText))];
  const links = linkLines(block.rows.flat());
  return [table(rows, block.columns.length), ...(links.length > 0 ? ['', ...links] : [])].join(
    '\n',
  );
}

/** Renders a document for a terminal. */
export function toText(blocks: Block[]): string {
  return blocks.map(render).join('\n\n');
}
