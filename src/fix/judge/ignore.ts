// Comments that turn findings off: golangci-lint's //nolint and Staticcheck's //lint:ignore.

import picomatch from 'picomatch';
import { binarySearch, groupBy, memoize } from '../../base/collections.js';
import type { Comment } from '../programs/syntax.js';

/** The analyzers that golangci-lint runs in its govet linter. Its modernize linter has the rest. */
const IN_GOVET = ['buildtag', 'hostport', 'inline'];

/** Whether a file is worth parsing for such comments. */
export function mayIgnore(source: string): boolean {
  return source.includes('nolint') || source.includes('//lint:');
}

/** Whether a //nolint comment covers an analyzer. `modernize` covers all, and `govet` only its own. */
function isNolint(comment: string, analyzer: string): boolean {
  const text = comment.replace(/^[/ ]+/, '');
  if (/^nolint(?: |$|:all)/.test(text)) return true;
  if (!text.startsWith('nolint:')) return false;
  const [list = ''] = text.slice('nolint:'.length).split('//');
  const linters = ['all', 'modernize', ...(IN_GOVET.includes(analyzer) ? ['govet'] : [])];
  return list.split(',').some((name) => linters.includes(name.trim().toLowerCase()));
}

function nolintLines(comments: Comment[], analyzer: string): (line: number) => boolean {
  let furthest = 0;
  const ranges = comments
    .filter(({ text }) => isNolint(text, analyzer))
    // Ranges can nest. Each range takes the furthest end so far, so that only the last range that
    // starts at or before a line has to be looked at.
    .map(({ firstLine, lastLine }) => ({
      firstLine,
      to: (furthest = Math.max(furthest, lastLine)),
    }));
  return (line) => line <= (ranges[binarySearch(ranges, (r) => r.firstLine > line) - 1]?.to ?? 0);
}

/**
 * Whether a comment is `//lint:COMMAND NAMES REASON`, and NAMES includes the analyzer. A plain name
 * matches in any case. A glob is case-sensitive, since `ST*` is written for Staticcheck's style
 * checks, and must not match stringsbuilder.
 */
function isLint(comment: string, command: string, analyzer: string): boolean {
  const [, found, list = ''] = /^\/\/lint:(\S+) (\S+) +\S/.exec(comment) ?? [];
  const matches = (pattern: string) =>
    pattern.toLowerCase() === analyzer.toLowerCase() ||
    (/^[\w*?[\]^-]{1,100}$/.test(pattern) && picomatch.isMatch(analyzer, pattern));
  return found === command && list.split(',').some(matches);
}

/** Returns a test of whether a file's comments turn off an analyzer at a line, counted from 1. */
export function ignoredBy(comments: Comment[]): (line: number, analyzer: string) => boolean {
  const above = groupBy(comments, ({ nodeLine }) => nodeLine);
  const nolint = memoize((analyzer: string) => nolintLines(comments, analyzer));
  const inWholeFile = memoize((analyzer: string) =>
    comments.some(({ text }) => isLint(text, 'file-ignore', analyzer)),
  );
  return (line, analyzer) =>
    nolint(analyzer)(line) ||
    inWholeFile(analyzer) ||
    (above.get(line) ?? []).some(({ text }) => isLint(text, 'ignore', analyzer));
}
