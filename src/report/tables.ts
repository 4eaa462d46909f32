// The report's tables of settings and fixes.

import { type Block, code, firstRows, link, type Span, type Text } from '../base/document.js';
import { plural } from '../base/words.js';
import type { FixCount } from '../impact/fixes.js';
import type { GodebugSetting } from '../impact/godebug.js';
import { isKnown, type Part } from '../impact/part.js';
import { whyUnknown } from '../impact/wording.js';

/** The most rows that a table shows. `--json` has every row. */
export const MAX_ROWS = 50;

/** A part's text, or why it is not known. */
export function partText<T extends object>(part: Part<T>, show: (known: T) => Span[]): Span[] {
  return isKnown(part) ? show(part) : [whyUnknown(part)];
}

/** A row of a GODEBUG table. `label` is its first cell, and `cells` follow the Package column. */
export interface SettingRow extends GodebugSetting {
  label: string;
  cells: Text[];
  /** The programs that the setting affects. Absent if that would be the same in every row. */
  appliesTo?: Text;
}

/**
 * A table of the settings whose package the code uses, and a collapsed table of the others. `more`
 * has the headings for each row's `cells`.
 */
export function settingTables(rows: SettingRow[], more: string[]): Block[] {
  const applying = rows.filter(({ applies }) => applies);
  const others = rows.filter(({ applies }) => !applies);
  const blocks = applying.length > 0 ? [settingTable(applying, more)] : [];
  if (others.length === 0) return blocks;
  const settings = plural(others.length, applying.length > 0 ? 'other setting' : 'setting');
  const details = `${settings}, for packages that the code does not use`;
  return [...blocks, { details, blocks: [settingTable(others, more)], minor: true }];
}

function settingTable(settings: SettingRow[], more: string[]): Block {
  const hasAudience = settings.some(({ applies, appliesTo }) => applies && appliesTo);
  const audienceColumn = hasAudience ? ['Applies to'] : [];
  const rows = settings.map((row) => [
    code(row.label),
    row.package ? code(row.package) : '',
    ...row.cells,
    ...(hasAudience ? [row.appliesTo ?? ''] : []),
    releaseLink(row.changedIn),
  ]);
  return {
    columns: ['GODEBUG setting', 'Package', ...more, ...audienceColumn, 'Changed in'],
    rows: firstRows(rows, MAX_ROWS),
  };
}

/** Go's page says what each setting does, in a section for each release. */
function releaseLink(version: string | undefined): Span {
  const page = 'https://go.dev/doc/godebug';
  if (!version) return link('not changed', `${page}#history`);
  return link(`Go ${version}`, `${page}#go-${version.replace('.', '')}`);
}

/** Such as "2 new fixes (5 in all)". */
export function gainText(fixes: FixCount[]): string {
  const [before, after] = [totalFixes(fixes, 'before'), totalFixes(fixes, 'after')];
  if (after === before) return 'no new fixes';
  const gain =
    after > before
      ? plural(after - before, 'new fix', 'new fixes')
      : plural(before - after, 'fix fewer', 'fixes fewer');
  return before === 0 ? gain : `${gain} (${after} in all)`;
}

function totalFixes(counts: FixCount[], at: 'before' | 'after'): number {
  return counts.reduce((sum, row) => sum + row[at], 0);
}

/** A table of the analyzers whose count differs, if any does. */
export function fixTable(counts: FixCount[], before: string, after: string): Block[] {
  const rows = counts
    .filter((n) => n.before !== n.after)
    .map((n) => [code(n.analyzer), `${n.before}`, `${n.after}`]);
  return rows.length > 0 ? [{ columns: ['go fix analyzer', before, after], rows }] : [];
}
