// The sections that describe an upgrade, and how they look as plain text.

import { plainText, type Span } from '../base/document.js';

/**
 * A sentence, and perhaps the list that it introduces. Text from elsewhere, such as a file name or
 * an error, always goes in a `code` span.
 */
export interface Section {
  text: Span[];
  items: Span[][];
  /** Whether the list is minor: collapsed in the summary, and cut short in a log. */
  folded?: boolean;
}

const MAX_FOLDED_LINES = 10;

/** A section that is only a sentence. */
export const say = (...text: Span[]): Section => ({ text, items: [] });

/** A section with a list, or false if the list is empty. */
export const listing = (text: Span[], items: Span[][]) => items.length > 0 && { text, items };

/** Such as "a.go:12". */
export const place = ({ file, line }: { file: string; line?: number }) =>
  line ? `${file}:${line}` : file;

/** The first items of a list, and a last one that counts the rest. */
export function firstItems(items: Span[][], limit: number): Span[][] {
  const rest = items.length - limit;
  return rest > 0 ? [...items.slice(0, limit), [`and ${rest} more`]] : items;
}

/** Sections for a terminal or a log. */
export function toLines(sections: Section[], limit: number): string[] {
  return sections.flatMap(({ text, items, folded }) => [
    plainText(text),
    ...firstItems(items, folded ? MAX_FOLDED_LINES : limit).map((item) => `  ${plainText(item)}`),
  ]);
}
