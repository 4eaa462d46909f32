// Turning fix-analyzers into flags that a toolchain takes.

import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { Note } from '../../base/log.js';
import { didYouMean, quote } from '../../base/words.js';
import { canonicalName, isInSomeReleases } from '../../go/analyzers.js';

/** The analyzers to run. */
export interface AnalyzerChoice {
  flags: string[];
  enabled: string[];
  notes: Note[];
}

/**
 * Chooses among the `known` analyzers by a `list` such as "any rangeint" or "-omitzero". For
 * messages, `owner` names the toolchain or tool that has the analyzers, and `option` the input.
 */
export function chooseAnalyzers(
  list: string[],
  known: string[],
  owner: string,
  option: string,
): AnalyzerChoice {
  const notes: Note[] = [];
  const resolve = (name: string, mayLack = false): string[] => {
    const found = known.find(
      (candidate) => canonicalName(candidate.toLowerCase()) === canonicalName(name),
    );
    if (found) return [found];
    // An analyzer that only other releases of Go have is skipped with a notice, so that one list
    // can serve every toolchain of a matrix.
    const inOtherReleases = isInSomeReleases(name);
    const lacks = `${option}: ${owner} has no analyzer ${quote(name)}`;
    const hint = inOtherReleases ? '' : didYouMean(name, known);
    if (!mayLack && !inOtherReleases) {
      throw new UserError(
        `${lacks}.${hint} Write NAME to run one or -NAME to skip it, of: ${known.join(', ')}.`,
      );
    }
    notes.push({ level: 'notice', message: `${lacks}; skipped.${hint}` });
    return [];
  };
  const wanted = list.filter((name) => !name.startsWith('-') && name !== 'all');
  // An analyzer that is turned off need not exist, as long as the item has the form -NAME.
  const off = unique(
    list
      .filter((name) => name.startsWith('-'))
      .flatMap((n) => resolve(n.slice(1), /^-\w+$/.test(n))),
  );
  const named = unique(wanted.flatMap((name) => resolve(name)));
  const onlyNamed = wanted.length > 0 && !list.includes('all');
  const enabled = (onlyNamed ? named : known).filter((name) => !off.includes(name)).sort();
  if (enabled.length === 0) {
    throw new UserError(`${option} leaves ${owner} nothing to run. Name an analyzer it has.`);
  }
  const flags = onlyNamed
    ? enabled.map((name) => `-${name}`)
    : off.sort().map((n) => `-${n}=false`);
  return { flags, enabled, notes };
}
