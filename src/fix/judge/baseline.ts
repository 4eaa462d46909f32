// Reads and formats the baseline file, which says how many findings are tolerated for each file and
// analyzer. It has no line numbers, so edits elsewhere in a file do not disturb it.

import stripJsonComments from 'strip-json-comments';
import { byText, groupBy } from '../../base/collections.js';
import { messageOf, UserError } from '../../base/error.js';
import { decode } from '../../base/files.js';
import { isRecord, textsOf } from '../../base/json.js';
import { quote } from '../../base/words.js';
import { canonicalName } from '../../go/analyzers.js';

const VERSION = 1;

/** One tolerated count. `file` is relative to the repository's root. */
export interface BaselineEntry {
  file: string;
  analyzer: string;
  count: number;
  /**
   * The targets that reported these findings. Only a run that checks them can tell that a finding
   * is gone, and lower the count. Any one item is enough: ["linux/amd64", "windows/amd64"] needs
   * either target, and ["linux/amd64 windows/amd64"] needs both. Empty if the targets are not
   * known.
   */
  seenBy: string[];
}

/** Identifies an entry of the baseline, by its file and analyzer. */
export function entryKey({ file, analyzer }: { file: string; analyzer: string }): string {
  return `${file}\0${canonicalName(analyzer)}`;
}

/**
 * Moves entries from the old names of renamed files to the new names. An entry is not moved if the
 * new name already has one for the same analyzer.
 */
export function followRenames(
  entries: BaselineEntry[],
  renames: Map<string, string>,
): BaselineEntry[] {
  const present = new Set(entries.map(entryKey));
  return entries.map((entry) => {
    const moved = { ...entry, file: renames.get(entry.file) ?? entry.file };
    return present.has(entryKey(moved)) ? entry : moved;
  });
}

/** Parses a baseline file. `name` is what messages call it. */
export function parseBaseline(bytes: Buffer, name: string): BaselineEntry[] {
  const damaged = (cause: string) =>
    new UserError(
      `The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`,
    );
  const text = decode(bytes);
  let json: unknown;
  try {
    json = JSON.parse(stripJsonComments(text, { trailingCommas: true }));
  } catch (error) {
    if (/^<{7} /m.test(text)) throw damaged('it has merge conflict markers');
    throw damaged(text.trim() ? `it is not JSON (${messageOf(error)})` : 'it is empty');
  }
  if (isRecord(json) && typeof json.version === 'number' && json.version > VERSION) {
    throw new UserError(`The baseline ${name} has version ${json.version}. Update this action.`);
  }
  if (!isRecord(json) || json.version !== VERSION || !isRecord(json.findings)) {
    throw damaged(`it needs "version": ${VERSION} and an object "findings"`);
  }
  // "targets" is optional. The first release of this action does not write it, and ignores it.
  const field = (value: unknown, key: string) =>
    isRecord(value) && Object.hasOwn(value, key) ? value[key] : undefined;
  const [usual, exceptions] = [field(json.targets, 'default'), field(json.targets, 'files')];
  return Object.entries(json.findings).flatMap(([file, counts]) => {
    if (!isRecord(counts)) throw damaged(`${quote(file)} needs an object of counts`);
    return Object.entries(counts).map(([analyzer, count]) => {
      if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
        const seenBy = textsOf(field(field(exceptions, file), analyzer) ?? usual).filter(Boolean);
        return { file, analyzer, count, seenBy };
      }
      throw damaged(`the count of ${quote(analyzer)} in ${quote(file)} is not a whole number`);
    });
  });
}

/** The text of a baseline, sorted so that it changes only where the counts do. */
export function formatBaseline(entries: BaselineEntry[]): string {
  const sorted = entries.toSorted((a, b) => byText(entryKey(a), entryKey(b)));
  const table = (entries: BaselineEntry[], value: (entry: BaselineEntry) => unknown) =>
    Object.fromEntries(
      Array.from(
        groupBy(entries, ({ file }) => file),
        ([file, group]) => [
          file,
          Object.fromEntries(group.map((e) => [canonicalName(e.analyzer), value(e)])),
        ],
      ),
    );
  // The most common `seenBy` is written once, as "default". The exceptions go under "files".
  const alike = [...groupBy(sorted, ({ seenBy }) => seenBy.join()).values()];
  const usual = alike.sort((a, b) => b.length - a.length)[0]?.[0].seenBy ?? [];
  const exceptions = sorted.filter(({ seenBy }) => seenBy.join() !== usual.join());
  const files = exceptions.length > 0 ? table(exceptions, ({ seenBy }) => seenBy) : undefined;
  const targets = usual.length > 0 || files ? { default: usual, files } : undefined;
  const findings = table(sorted, ({ count }) => count);
  return `${JSON.stringify({ version: VERSION, findings, targets }, null, 2)}\n`;
}
