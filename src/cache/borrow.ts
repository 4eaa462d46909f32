// What a job must not take from another job's build entry, because Go's keys do not cover all that
// may differ between the two.

import { groupBy } from '../base/collections.js';
import { type GoVersion, older, sameLanguage, version } from '../go/version.js';
import type { CachedAction } from '../go/buildcache.js';
import { kindOf, listResults, outputReader, subkey } from './gocache.js';

/**
 * Whether a Go may take what vet recorded about a dependency for a check of that package. After one
 * job's `go vet ./app`, another's `go vet ./lib` would then pass, whatever is in lib. The fault came
 * with 1.26, and these are the first patches that are known to be free of it.
 */
function confusesVet(go: GoVersion): boolean {
  return ['1.26.10', '1.27.3'].map(version).some((v) => sameLanguage(go, v) && older(go, v));
}

/** The results in an entry that only the job which saved it may use. */
export function notBorrowed(entry: string, go: GoVersion): CachedAction[] {
  const byKind = groupBy(listResults(entry), (result) => kindOf(entry, result));
  // Another job may have run the same tests against another database.
  const tests: CachedAction[] = byKind.get('test') ?? [];
  if (!confusesVet(go)) return tests;

  // Nothing marks a result as vet's, so one of no known kind is taken only as a part of a compiled
  // package: what the compiler said, the list of its sources, and those of them that cgo generated.
  const others: CachedAction[] = byKind.get('other') ?? [];
  const read = outputReader(entry, others);
  const partsOf = ({ action }: CachedAction) => {
    const generated = read(subkey(action, 'srcfiles')).match(/^(?!\.\/).+/gm) ?? [];
    return ['stdout', 'srcfiles', ...generated].map((name) => subkey(action, name));
  };
  const parts = new Set(byKind.get('package')?.flatMap(partsOf));
  return tests.concat(others.filter(({ action }) => !parts.has(action)));
}
