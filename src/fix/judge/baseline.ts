// The baseline: how many findings are tolerated, per file and analyzer. It has no line numbers, so
// edits elsewhere in a file do not disturb it.

import path from 'node:path';
import stripJsonComments from 'strip-json-comments';
import { byText, groupBy } from '../../base/collections.js';
import { messageOf, UserError } from '../../base/error.js';
import { decode, relative } from '../../base/files.js';
import { isRecord, parseJson } from '../../base/json.js';
import { quote } from '../../base/words.js';
import { canonicalName } from '../plan/analyzers.js';
import type { Finding } from '../run/model.js';

const VERSION = 1;

/** One tolerated count. `file` is relative to the repository's root. */
export interface Allowance {
  file: string;
  analyzer: string;
  count: number;
}

function keyOf({ file, analyzer }: Omit<Allowance, 'count'>): string {
  return `${file}\0${canonicalName(analyzer)}`;
}

/** Parses a baseline file. `name` is what messages call it. */
export function parseBaseline(bytes: Buffer, name: string): Allowance[] {
  const damaged = (cause: string) =>
    new UserError(
      `The baseline ${name} is damaged: ${cause}. Restore it from git, or delete it and write it anew.`,
    );
  const text = decode(bytes);
  let json: unknown;
  try {
    json = parseJson(stripJsonComments(text, { trailingCommas: true }));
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
  return Object.entries(json.findings).flatMap(([file, counts]) => {
    if (!isRecord(counts)) throw damaged(`${quote(file)} needs an object of counts`);
    return Object.entries(counts).map(([analyzer, count]) => {
      if (typeof count === 'number' && Number.isSafeInteger(count) && count >= 0) {
        return { file, analyzer, count };
      }
      throw damaged(`the count of ${quote(analyzer)} in ${quote(file)} is not a whole number`);
    });
  });
}

/** The text of a baseline, sorted so that it changes only where the counts do. */
export function formatBaseline(allowances: Allowance[]): string {
  const sorted = allowances.toSorted((a, b) => byText(keyOf(a), keyOf(b)));
  const findings = Object.fromEntries(
    Array.from(
      groupBy(sorted, ({ file }) => file),
      ([file, entries]) => [
        file,
        Object.fromEntries(entries.map(({ analyzer, count }) => [canonicalName(analyzer), count])),
      ],
    ),
  );
  return `${JSON.stringify({ version: VERSION, findings }, null, 2)}\n`;
}

/** How the findings of a run compare with a baseline. */
export interface Comparison {
  /** Where a count rose, all of its findings: nothing tells the new one from the old. */
  excess: Finding[];
  rose: (Allowance & { now: number })[];
  fell: (Allowance & { now: number })[];
  /** The baseline that tolerates exactly today's findings. */
  current: Allowance[];
}

/** Compares. `looked` tells whether this run could have seen a file's findings for an analyzer. */
export function compareWithBaseline(
  findings: Finding[],
  baseline: Allowance[],
  root: string,
  looked: (file: string, analyzer: string) => boolean,
): Comparison {
  const allowed = new Map(baseline.map((entry) => [keyOf(entry), entry.count]));
  const groups = groupBy(findings, (f) => keyOf({ ...f, file: relative(root, f.file) }));
  const result: Comparison = { excess: [], rose: [], fell: [], current: [] };

  for (const [key, group] of groups) {
    const entry = { file: relative(root, group[0].file), analyzer: group[0].analyzer };
    const [count, now] = [allowed.get(key) ?? 0, group.length];
    result.current.push({ ...entry, count: now });
    if (now < count) result.fell.push({ ...entry, count, now });
    if (now > count) result.rose.push({ ...entry, count, now });
  }
  const risen = new Set(result.rose.flatMap((entry) => groups.get(keyOf(entry)) ?? []));
  result.excess = findings.filter((finding) => risen.has(finding));
  for (const entry of baseline.filter((e) => e.count > 0 && !groups.has(keyOf(e)))) {
    if (looked(path.join(root, entry.file), canonicalName(entry.analyzer))) {
      result.fell.push({ ...entry, now: 0 });
    } else {
      result.current.push(entry);
    }
  }
  return result;
}
