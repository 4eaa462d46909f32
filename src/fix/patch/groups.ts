// Which lines of a patch belong to which finding. The edits of a finding do not say this directly,
// because the patch also has what tidying the imports and formatting the file changed afterward.

import { binarySearch, groupBy } from '../../base/collections.js';
import type { LineChange } from '../../base/lines.js';
import type { Edit, Finding } from '../run/model.js';
import { replacedBy, type SourceFile, type Sources } from '../run/sources.js';
import type { Rewrite } from './rewrite.js';
import type { Outline } from '../programs/syntax.js';

/** Changes that have to be made together, as in one review suggestion. */
export interface FixGroup {
  /** The keys of the findings. They are in one group because they change the same line or import. */
  keys: string[];
  changes: LineChange[];
}

/** A patch, by finding and by group. */
export interface GroupedChanges {
  /** The lines of code that change at each finding, by its key. Imports are left out. */
  changesOf: Map<string, LineChange[]>;
  groups: FixGroup[];
}

/** Union-find, without recursion. */
class DisjointSets<T> {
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

/** The changes that are on the lines of an edit, or that insert lines right before or after them. */
export function touching(edit: Edit, changes: LineChange[], { lineAt }: SourceFile): LineChange[] {
  const first = lineAt(edit.start);
  const last = lineAt(Math.max(edit.start, edit.end - 1));
  const from = binarySearch(changes, ({ start, end }) => end > first || start >= first);
  const to = binarySearch(changes, ({ start, end }) => start > last + (start === end ? 1 : 0));
  return changes.slice(from, to);
}

function onlySpacing({ removed, added }: LineChange): boolean {
  return removed.join('').replace(/\s/g, '') === added.join('').replace(/\s/g, '');
}

/** Gives each finding its changes, and groups the changes so that each group can be applied alone. */
export function groupChanges(
  findings: Finding[],
  rewrites: Omit<Rewrite, 'copy'>[],
  sources: Sources,
  outlineOf: (file: string) => Outline,
): GroupedChanges {
  const sets = new DisjointSets<Finding | LineChange>();
  const owned = new Set<LineChange>();
  const shown = new Map(findings.map(({ key }) => [key, new Set<LineChange>()]));
  const edits = findings.flatMap((finding) => finding.edits.map((edit) => ({ finding, edit })));
  const editsByFile = groupBy(edits, ({ edit }) => edit.file);
  const assign = (finding: Finding, change: LineChange) => {
    sets.join(finding, change);
    owned.add(change);
  };

  for (const { file, changes, dropped } of rewrites) {
    const source = sources(file);
    const here = (editsByFile.get(file) ?? []).toSorted((a, b) => a.edit.start - b.edit.start);
    const { packageLine, declOffsets } = outlineOf(file);
    const [body = source.bytes.length] = declOffsets;
    // Imports are sorted after the edits, so all changes between the package clause and the first
    // other declaration go together.
    const isAtTop = (line: number) => packageLine <= line && line <= source.lineAt(body);
    const top = changes.filter(({ start, end }) => isAtTop(start) && isAtTop(end));
    const code = changes.filter((change) => !top.includes(change));

    for (const { finding, edit } of here) {
      const editsTop = edit.end <= body && isAtTop(source.lineAt(edit.start));
      const replaced = replacedBy(edit, sources);
      if (editsTop || dropped.some((name) => replaced.includes(name))) {
        for (const change of top) assign(finding, change);
      }
      for (const change of editsTop ? [] : touching(edit, code, source)) {
        assign(finding, change);
        shown.get(finding.key)?.add(change);
      }
    }

    // A diff may place a change away from its edit: if a fix deletes the first of two "}" lines, the
    // diff may show the second as deleted. Such a change goes to the nearest edit on each side.
    for (const change of changes.filter((c) => !owned.has(c) && !onlySpacing(c))) {
      const at = binarySearch(here, ({ edit }) => source.lineAt(edit.start) >= change.start);
      const near = top.includes(change) ? here : here.slice(Math.max(0, at - 1), at + 1);
      for (const { finding } of near) assign(finding, change);
    }
  }

  const findingsIn = groupBy(findings, (finding) => sets.root(finding));
  const inOrder = rewrites.flatMap(({ changes }) => changes).filter((change) => owned.has(change));
  const changesIn = groupBy(inOrder, (change) => sets.root(change));
  return {
    changesOf: new Map(Array.from(shown, ([key, changes]) => [key, [...changes]])),
    groups: Array.from(findingsIn, ([root, group]) => ({
      keys: group.map(({ key }) => key),
      changes: changesIn.get(root) ?? [],
    })).filter(({ changes }) => changes.length > 0),
  };
}
