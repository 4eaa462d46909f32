// Comparing the fixes of `go fix` with those of the Go team's current analyzers.

import { groupBy } from '../../base/collections.js';
import { canonicalName } from '../../go/analyzers.js';
import { byPlace, type Edit, type Finding } from '../run/model.js';
import type { Sources } from '../run/sources.js';
import type { DeclOf } from './blame.js';
import { applyEdits, mergeFixes } from './edits.js';
import type { UpstreamAnswer } from './upstream.js';
import { type CheckedFixes, withholdIf } from './withheld.js';

/**
 * Withholds a fix that the current analyzers no longer make. Where they make a different fix, theirs
 * replaces that of `go fix`. A finding that was withheld for not compiling can come back that way.
 */
export function applyCorrections(
  checked: CheckedFixes,
  { asked, unconfirmed, current, notes }: UpstreamAnswer,
  sources: Sources,
  declOf: DeclOf,
): CheckedFixes {
  const matches = matchPlaces(asked, current);

  // An analyzer names new variables for a whole function at once. Mixing its old and new fixes in
  // one function could declare a name twice, so if one fix there is replaced, all of them are.
  const groupOf = ({ file, line, analyzer }: Finding) => `${analyzer} ${declOf(file, line)}`;
  const rewritten = new Set(
    [...matches]
      .filter(([old, now]) => !sameButForNumbering(old, now, sources))
      .map(([old]) => groupOf(old)),
  );

  /** By finding: the edits to use instead, 'same' to keep the fix, or undefined to withhold it. */
  const answers = new Map<string, Edit[] | 'same' | undefined>(
    asked.map((old) => {
      const now = matches.get(old);
      if (!now || !rewritten.has(groupOf(old))) return [old.key, now && 'same'] as const;
      return [old.key, missesNameClash(old, now) ? undefined : now.edits] as const;
    }),
  );
  const isGone = ({ key }: Finding) => answers.has(key) && !answers.get(key);
  const corrected = (finding: Finding): Finding | undefined => {
    const edits = answers.get(finding.key);
    return typeof edits === 'object' ? { ...finding, edits, alternatives: [] } : undefined;
  };
  const doubtful = new Set(unconfirmed.map(({ key }) => key));
  const { kept, withheld } = withholdIf(checked, 'corrected', isGone);
  return {
    ...checked,
    kept: kept
      .map((one) => corrected(one) ?? { ...one, unconfirmed: doubtful.has(one.key) })
      .concat(withheld.flatMap(({ finding }) => corrected(finding) ?? []))
      .sort(byPlace),
    withheld: withheld.filter(({ finding }) => !corrected(finding)),
    notes: checked.notes.concat(notes),
  };
}

/**
 * Pairs each finding of `go fix` with the current analyzer's finding for the same code. A finding
 * with exactly the same range is preferred to one that only overlaps.
 */
function matchPlaces(findings: Finding[], current: Finding[]): Map<Finding, Finding> {
  const matches = new Map<Finding, Finding>();
  const taken = new Set<Finding>();
  const inFile = ({ file, analyzer }: Finding) => `${file} ${canonicalName(analyzer)}`;
  const whole = (one: Finding) =>
    `${inFile(one)} ${one.line}:${one.column}-${one.endLine}:${one.endColumn}`;
  const startsBeforeEnd = (a: Finding, b: Finding) =>
    a.line < b.endLine || (a.line === b.endLine && a.column < b.endColumn);

  for (const keyOf of [whole, inFile]) {
    // Several targets may have reported the same finding, so remove the duplicates.
    const candidates = groupBy(new Map(current.map((one) => [whole(one), one])).values(), keyOf);
    for (const old of findings.filter((finding) => !matches.has(finding))) {
      const now = candidates
        .get(keyOf(old))
        ?.find((one) => !taken.has(one) && startsBeforeEnd(old, one) && startsBeforeEnd(one, old));
      if (!now) continue;
      matches.set(old, now);
      taken.add(now);
    }
  }
  return matches;
}

/**
 * Whether the old fix names a variable `ok0` where the new fix names it `ok`. The old analyzer has
 * then seen another `ok` in scope that the new one missed. The new fix would compile, but could read
 * the wrong variable.
 */
function missesNameClash(old: Finding, now: Finding): boolean {
  const namesIn = ({ edits }: Finding) => edits.flatMap(({ text }) => text.match(/\w+/g) ?? []);
  const names = new Set(namesIn(now));
  return namesIn(old).some((name) => !names.has(name) && names.has(unnumbered(name)));
}

/** Whether two fixes give the same code, apart from spacing and from names such as `ok0` for `ok`. */
function sameButForNumbering(old: Finding, now: Finding, sources: Sources): boolean {
  if (JSON.stringify(old.edits) === JSON.stringify(now.edits)) return true;
  const files = groupBy([...old.edits, ...now.edits], ({ file }) => file).keys();
  return [...files].every((file) => {
    const wordsAfter = (edits: Edit[]) => {
      const inOrder = mergeFixes([{ analyzer: '', edits }]).merged.get(file) ?? [];
      return applyEdits(sources(file).bytes, inOrder).match(/\w+|\S/g) ?? [];
    };
    const [a, b] = [wordsAfter(old.edits), wordsAfter(now.edits)];
    return (
      a.length === b.length && a.every((word, i) => [word, unnumbered(word)].includes(b[i] ?? ''))
    );
  });
}

function unnumbered(word: string): string {
  return word.replace(/^([a-z_]+)\d$/i, '$1');
}
