// Which lines of a patch belong to which finding. A finding's edits come before imports are tidied
// and the file is formatted, so they do not say this directly.

import { groupBy, binarySearch } from '../../base/collections.js';
import type { Change } from '../../base/lines.js';
import { codeOnly, endOfImports } from '../../go/source.js';
import { replacedBy } from '../run/findings.js';
import type { Edit, Finding } from '../run/model.js';
import type { SourceFile, Sources } from '../run/sources.js';
import { importName } from './imports.js';
import type { FilePatch } from './rewrite.js';

/** Changes that have to be made together: their findings share a line or an import. */
export interface Fix {
  keys: string[];
  changes: Change[];
}

/** Union-find, without recursion. */
class Groups<T> {
  readonly #parent = new Map<T, T>();

  root(item: T): T {
    const path = [];
    for (let up; (up = this.#parent.get(item)) !== undefined; item = up) path.push(item);
    for (const below of path) this.#parent.set(below, item);
    return item;
  }

  join(a: T, b: T): void {
    const [x, y] = [this.root(a), this.root(b)];
    if (x !== y) this.#parent.set(x, y);
  }
}

/** The changes on the lines of an edit, or, for inserted lines, right beside them. */
function touching(edit: Edit, changes: Change[], { lineAt }: SourceFile): Change[] {
  const first = lineAt(edit.start);
  const last = lineAt(Math.max(edit.start, edit.end - 1));
  const from = binarySearch(changes, ({ start, end }) => end > first || start >= first);
  const to = binarySearch(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
  return changes.slice(from, to);
}

function onlySpacing({ removed, added }: Change): boolean {
  return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}

/** Gives each finding its changes, and groups the changes into fixes that can be applied alone. */
export function link(findings: Finding[], patches: FilePatch[], sources: Sources): Fix[] {
  const groups = new Groups<Finding | Change>();
  const owned = new Set<Change>();
  const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
  const editsByFile = groupBy(edits, ({ edit }) => edit.file);
  const assign = (finding: Finding, change: Change) => {
    groups.join(finding, change);
    owned.add(change);
  };

  for (const { file, changes } of patches) {
    const source = sources(file);
    const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
    const importsEnd = Buffer.byteLength(source.text.slice(0, endOfImports(codeOnly(source.text))));
    const firstCodeLine = source.lineAt(importsEnd);
    const isImport = ({ end, removed, added }: Change) =>
      end <= firstCodeLine && [...removed, ...added].some((line) => /^[^/]*"/.test(line));
    const imports = changes.filter(isImport);
    const names = (side: 'removed' | 'added') =>
      imports.flatMap((change) => change[side].flatMap((line) => importName(line) ?? []));
    const kept = new Set(names('added'));
    const dropped = names('removed').filter((name) => !kept.has(name));

    // Imports are sorted after the edits, so all changes to them go together.
    const [anImport] = imports;
    for (const change of imports) groups.join(change, anImport ?? change);
    for (const { finding, edit } of here) {
      const replaced = replacedBy(edit, sources);
      const addsImport = edit.start <= importsEnd && edit.text.includes('"');
      if (anImport && (addsImport || dropped.some((name) => replaced.includes(name)))) {
        groups.join(finding, anImport);
        for (const change of owned.has(anImport) ? [] : imports) owned.add(change);
      }
      for (const change of touching(edit, changes, source)) {
        assign(finding, change);
        if (!addsImport && !finding.changes.includes(change)) finding.changes.push(change);
      }
    }

    // A diff may slide a change off its edit's lines, as when one of two "}" goes. Nobody can
    // tell whose it is, so it ties the edits on both sides of it together.
    for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
      const at = binarySearch(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
      const near = isImport(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
      for (const { finding } of near) assign(finding, change);
    }
  }

  const fixes = new Map<Finding | Change, Fix>();
  const fixOf = (item: Finding | Change) => {
    const root = groups.root(item);
    const fix = fixes.get(root) ?? { keys: [], changes: [] };
    fixes.set(root, fix);
    return fix;
  };
  for (const finding of findings) fixOf(finding).keys.push(finding.key);
  for (const change of patches.flatMap(({ changes }) => changes)) {
    if (owned.has(change)) fixOf(change).changes.push(change);
  }
  return [...fixes.values()].filter(({ changes }) => changes.length > 0);
}
