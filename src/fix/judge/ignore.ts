// Comments that turn findings off: golangci-lint's //nolint and Staticcheck's //lint:ignore.

import picomatch from 'picomatch';
import { groupBy, memoize, binarySearch } from '../../base/collections.js';
import { type CommentGroup, type Outline, outline } from '../../go/outline.js';

/** Whether a comment is a //nolint for every linter, or for one that is called modernize. */
function isNolint(comment: string): boolean {
  const text = comment.replace(/^[/ ]+/, '');
  if (/^nolint(?: |$|:all)/.test(text)) return true;
  if (!text.startsWith('nolint:')) return false;
  const [list = ''] = text.slice('nolint:'.length).split('//');
  return list.split(',').some((name) => /^(?:all|modernize)$/i.test(name.trim()));
}

/** A //nolint covers its group's lines, and all of what starts right below it in its column. */
function nolintLines({ groups, nodes }: Outline): (line: number) => boolean {
  let furthest = 0;
  const ranges = groups
    .filter((group) => group.comments.some(isNolint))
    .map(({ line, column, endLine, trailing }) => {
      const below = trailing ? undefined : nodes.get(endLine + 1);
      // Ranges nest. Carrying the furthest end along lets one binary search answer for them all.
      furthest = Math.max(furthest, below?.column === column ? below.endLine : endLine);
      return { from: line, to: furthest };
    });
  return (line) => line <= (ranges[binarySearch(ranges, ({ from }) => from > line) - 1]?.to ?? 0);
}

/**
 * Whether a name or a glob in a //lint: comment means an analyzer. A name may be in any case. A
 * glob may not, since `ST*` is written for Staticcheck's style checks and not for stringsbuilder.
 */
function names(pattern: string, analyzer: string): boolean {
  if (pattern.toLowerCase() === analyzer.toLowerCase()) return true;
  return /^[\w*?[\]^-]{1,100}$/.test(pattern) && picomatch.isMatch(analyzer, pattern);
}

/** The names and globs in a group's //lint:COMMAND comments. One without a reason has none. */
function patternsOf({ comments }: CommentGroup, command: string): string[] {
  return comments.flatMap((comment) => {
    const [, found, list = ''] = /^\/\/lint:(\S+) (\S+) +\S/.exec(comment) ?? [];
    return found === command ? list.split(',') : [];
  });
}

/**
 * The patterns of //lint:ignore comments, by line. Each is for the first line of the code that
 * go/ast's CommentMap gives it to: the code after it, unless it trails other code, or stands right
 * below other code and above a blank line.
 */
function lintIgnoreLines({ groups, nodes }: Outline): (line: number) => string[] {
  const items = [...nodes.values()].filter(({ kind }) => kind === 'item');
  const endingAt = groupBy(items, ({ endLine }) => endLine);
  const entries = groups.flatMap((group) => {
    const { line, endLine, trailing, codeBefore = -1, codeAfter = Infinity } = group;
    const ended = endingAt.get(codeBefore)?.[0];
    const hangs = ended && line === codeBefore + 1 && codeAfter > endLine + 1;
    const lines = trailing || hangs ? [codeBefore, ended?.line] : [codeAfter];
    return lines.map((at) => ({ at, patterns: patternsOf(group, 'ignore') }));
  });
  const byLine = groupBy(entries, ({ at }) => at);
  return (line) => byLine.get(line)?.flatMap(({ patterns }) => patterns) ?? [];
}

/** Returns a test of whether a file's comments turn off an analyzer at a line, counted from 1. */
export function ignoredBy(source: string): (line: number, analyzer: string) => boolean {
  if (!/nolint|\/\/lint:/.test(source)) return () => false;
  const file = outline(source);
  const nolint = nolintLines(file);
  const patternsAt = lintIgnoreLines(file);
  const everywhere = file.groups.flatMap((group) => patternsOf(group, 'file-ignore'));
  const inWholeFile = memoize((analyzer: string) => everywhere.some((p) => names(p, analyzer)));
  return (line, analyzer) =>
    nolint(line) || inWholeFile(analyzer) || patternsAt(line).some((p) => names(p, analyzer));
}
