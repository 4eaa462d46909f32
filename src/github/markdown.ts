// Documents as GitHub Flavored Markdown.

import type { Block, Span, Text } from '../base/document.js';

/** A run of backticks that is longer than any in a text. */
export function backticks(text: string, least: number): string {
  const runs = text.match(/`+/g) ?? [];
  return '`'.repeat(runs.reduce((longest, run) => Math.max(longest, run.length + 1), least));
}

/** A code block that its contents cannot close. */
export function fence(text: string, language: string): string {
  const ticks = backticks(text, 3);
  return `${ticks}${language}\n${text}${text === '' || text.endsWith('\n') ? '' : '\n'}${ticks}`;
}

function entities(text: string, special: RegExp): string {
  return text.replace(special, (c) => `&#${c.charCodeAt(0)};`).replace(/\p{Cc}+/gu, ' ');
}

/** Escapes with character references, since a backslash does not work inside an HTML tag. */
function span(part: Span): string {
  const special = /[&<>"\\`*_~[\]|$#@]|:(?=\S)|(?<=www)\./g;
  if (typeof part === 'string') return entities(part, special);
  if ('code' in part) return `<code>${entities(part.code, special)}</code>`;
  return `<a href="${entities(part.link, /[&<>"|]/g)}">${entities(part.text, special)}</a>`;
}

/** Renders one line of text, escaped. */
export function inline(text: Text): string {
  return [text].flat().map(span).join('');
}

/** One block, without the blank line that has to follow it. */
export function markdown(block: Block): string {
  if ('heading' in block) return `${'#'.repeat(block.level)} ${inline(block.heading)}`;
  if ('paragraph' in block) return inline(block.paragraph);
  if ('list' in block) return block.list.map((item) => `- ${inline(item)}`).join('\n');
  if ('fenced' in block) return fence(block.fenced, block.language);
  if ('details' in block) {
    const summary = `<details><summary>${inline(block.details)}</summary>`;
    return [summary, ...block.blocks.map(markdown), '</details>'].join('\n\n');
  }
  const row = (cells: string[]) => `| ${cells.join(' | ')} |`;
  return [
    row(block.columns.map(inline)),
    // Without ":--", GitHub would center the headings over left-aligned cells.
    row(block.columns.map(() => ':--')),
    ...block.rows.map((cells) => row(cells.map(inline))),
  ].join('\n');
}
