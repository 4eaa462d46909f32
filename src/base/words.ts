// How values are spelled in messages.

import { closest, distance } from 'fastest-levenshtein';

/** "12,345". The first call of toLocaleString would cost the step 20 ms or more. */
export function withCommas(n: number): string {
  return `${n}`.replace(/\B(?=(\d{3})+$)/g, ',');
}

/** "1 file", "2 files". */
export function plural(n: number, one: string, many = `${one}s`): string {
  return `${withCommas(n)} ${n === 1 ? one : many}`;
}

/** Cuts text to at most `limit` characters. */
export function clip(text: string, limit: number): string {
  return text.length > limit ? `${text.slice(0, limit - 1)}…` : text;
}

/** A user's value, quoted and short enough for a message. */
export function quote(value: string): string {
  return JSON.stringify(clip(value, 80));
}

/** "a, b, c and 4 more". */
export function shortList(items: readonly string[], limit = 5): string {
  const rest = items.length - limit;
  return items.slice(0, limit).join(', ') + (rest > 0 ? ` and ${rest} more` : '');
}

/** A sentence that offers the nearest candidate, or nothing if none is near. */
export function didYouMean(word: string, candidates: readonly string[]): string {
  if (candidates.length === 0) return '';
  const nearest = closest(word, candidates);
  return distance(word, nearest) <= Math.max(2, word.length / 2) ? ` Did you mean ${nearest}?` : '';
}

/** "75.8 MB". */
export function size(bytes: number): string {
  return bytes < 1e6 ? `${Math.ceil(bytes / 1e3)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

/** The time since a reading of `performance.now()`, as "1.2 s". */
export function since(start: number): string {
  return `${((performance.now() - start) / 1000).toFixed(1)} s`;
}
