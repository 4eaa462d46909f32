// The notes of an upgrade, for the body of its pull request. A squash merge turns that body into
// the commit message. So this Markdown, unlike that of markdown.ts, has to read well as plain text.

import type { Span } from '../base/document.js';
import { firstItems, type Section } from '../upgrade/sections.js';
import { backticks } from './markdown.js';

/**
 * GitHub allows 65,536 characters in a pull request's body. Leave room for a workflow's own text.
 */
const MAX_NOTES = 60_000;

const MAX_ITEMS = 100;

/**
 * Text that comes from the user's repository is always in a code span, since nothing else keeps
 * GitHub from treating @name as a mention, or #123 as a link.
 */
function span(part: Span): string {
  if (typeof part === 'string') return part;
  if ('link' in part) return part.link;
  const text = part.code.replace(/[\p{Cc}\s]+/gu, ' ');
  const [ticks, space] = [backticks(text, 1), /^`|`$|^$/.test(text) ? ' ' : ''];
  return ticks + space + text + space + ticks;
}

function paragraphs({ text, items, folded }: Section, limit: number): string[] {
  const lead = text.map(span).join('');
  const list = firstItems(items, limit).map((item) => `- ${item.map(span).join('')}`);
  if (list.length === 0) return [lead];
  if (!folded) return [lead, list.join('\n')];
  return [`<details><summary>${lead.replace(/:$/, '')}</summary>`, list.join('\n'), '</details>'];
}

/** Renders the notes. If they are too long, the lists are shortened until they fit. */
export function notesOf(sections: Section[], limit = MAX_ITEMS): string {
  const notes = `${sections.flatMap((section) => paragraphs(section, limit)).join('\n\n')}\n`;
  if (notes.length <= MAX_NOTES) return notes;
  // A cut within a line could leave a code span open.
  return limit > 0
    ? notesOf(sections, limit >> 1)
    : notes.slice(0, notes.lastIndexOf('\n', MAX_NOTES) + 1);
}
