// An upgrade's notes: the body of its pull request. A squash merge makes that the commit's message,
// so unlike the summary's, this Markdown has to read well as plain text.

import type { Span } from '../base/document.js';
import { firstItems, type Section } from '../upgrade/sections.js';
import { backticks } from './markdown.js';

/** GitHub takes 65,536 characters as a pull request's body. The rest is for a workflow's own words. */
const MAX_NOTES = 60_000;

const MAX_ITEMS = 100;

/** Only a code span keeps GitHub from reading an @name or a #number, so a user's text is always in one. */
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

/** The notes. Lists are shortened until they fit. */
export function notesOf(sections: Section[], limit = MAX_ITEMS): string {
  const notes = `${sections.flatMap((section) => paragraphs(section, limit)).join('\n\n')}\n`;
  if (notes.length <= MAX_NOTES) return notes;
  // A cut within a line could leave a code span open.
  return limit > 0
    ? notesOf(sections, limit >> 1)
    : notes.slice(0, notes.lastIndexOf('\n', MAX_NOTES) + 1);
}
