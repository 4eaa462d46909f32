// Pieces that several parts of the report use.

import {
  type Block,
  code,
  firstRows,
  link,
  type Span,
  someCodes,
  type Text,
} from '../../base/document.js';
import { clip, count } from '../../base/words.js';
import type { FixCount } from '../fixes.js';
import type { Setting } from '../godebug.js';
import { isKnown, type Part } from '../part.js';

/** Tables stop here. `--json` has every row. */
export const MAX_ROWS = 50;

/** A part's text, or why it is not known. */
export function shown<T extends object>(part: Part<T>, show: (known: T) => Span[]): Span[] {
  return isKnown(part) ? show(part) : [`not known (${clip(part.unknown, 500)})`];
}

/** The programs, and perhaps the library, that a setting applies to. */
export function audience(programs: string[], library: boolean): Span[] {
  const names = someCodes(programs, 3);
  return library ? [...names, `${names.length > 0 ? '; ' : ''}the library's tests`] : names;
}

/** A row of a GODEBUG table: the setting, its first cell, and the cells after its release. */
export interface SettingRow extends Setting {
  label: string;
  cells: Text[];
  /** Absent where it would be the same in every row. */
  appliesTo?: Text;
}

/** A table of the settings that apply, and the others folded away under their count. */
export function settingTables(rows: SettingRow[], more: string[]): Block[] {
  const table = (some: SettingRow[], withAudience: boolean): Block => ({
    columns: ['Setting', 'Package', ...more, ...(withAudience ? ['Applies to'] : []), 'Changed in'],
    rows: firstRows(
      some.map((row) => [
        code(row.label),
        row.package ? code(row.package) : '',
        ...row.cells,
        ...(withAudience ? [row.appliesTo ?? ''] : []),
        releaseLink(row.changedIn),
      ]),
      MAX_ROWS,
    ),
  });
  const applying = rows.filter(({ applies }) => applies);
  const others = rows.filter(({ applies }) => !applies);
  const blocks =
    applying.length > 0
      ? [
          table(
            applying,
            applying.some((row) => row.appliesTo),
          ),
        ]
      : [];
  if (others.length === 0) return blocks;
  const title = `${count(others.length, 'other setting')}, for packages that the code does not use`;
  return [...blocks, { details: title, blocks: [table(others, false)], minor: true }];
}

/** Go's page says what each setting does, in a section for each release. */
function releaseLink(version: string | undefined): Span {
  const page = 'https://go.dev/doc/godebug';
  if (!version) return link('no release', `${page}#history`);
  return link(`Go ${version}`, `${page}#go-${version.replace('.', '')}`);
}

/** The number of fixes on offer at one of the two go lines. */
export function totalFixes(counts: FixCount[], at: 'before' | 'after'): number {
  return counts.reduce((sum, row) => sum + row[at], 0);
}

/** A table of the analyzers whose count differs, if any does. */
export function fixTable(counts: FixCount[], before: string, after: string): Block[] {
  const rows = counts
    .filter((n) => n.before !== n.after)
    .map((n) => [code(n.analyzer), `${n.before}`, `${n.after}`]);
  return rows.length > 0 ? [{ columns: ['Analyzer', before, after], rows }] : [];
}
