// Pieces that several parts of the report use.

import { unique } from '../../base/collections.js';
import {
  type Block,
  code,
  firstRows,
  link,
  type Span,
  someCodes,
  type Text,
} from '../../base/document.js';
import { clip, plural } from '../../base/words.js';
import type { FixCount } from '../fixes.js';
import type { Flip, GodebugSetting } from '../godebug.js';
import { isKnown, type Part } from '../part.js';

/** Tables stop here. `--json` has every row. */
export const MAX_ROWS = 50;

/** A sentence names this many settings, and counts the rest. */
export const MAX_NAMES = 5;

/** Stands in for a part that could not be worked out. */
export function whyUnknown({ unknown }: { unknown: string }): string {
  return `not known (${clip(unknown, 500)})`;
}

/** A part's text, or why it is not known. */
export function shown<T extends object>(part: Part<T>, show: (known: T) => Span[]): Span[] {
  return isKnown(part) ? show(part) : [whyUnknown(part)];
}

/** The programs, and perhaps the library, that a setting applies to. */
export function audience(programs: string[], library: boolean): Span[] {
  const names = someCodes(programs, 3);
  return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}

/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
export function shortName(importPath: string, modulePath: string | undefined): string {
  const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
  return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}

/** The settings that change for a package that the code uses. */
export function applyingNames(flips: Flip[]): string[] {
  return unique(flips.filter(({ applies }) => applies).map(({ name }) => name));
}

/** A row of a GODEBUG table: the setting, its first cell, and the cells after its release. */
export interface SettingRow extends GodebugSetting {
  label: string;
  cells: Text[];
  /** Absent where it would be the same in every row. */
  appliesTo?: Text;
}

/** A table of the settings that apply, and the others folded away under their count. */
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
