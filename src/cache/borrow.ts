// What a job must not take from another job's build entry, because Go's keys do not cover all that
// may differ between the two.

import { type GoVersion, older, version } from '../go/version.js';
import type { CachedAction } from '../go/buildcache.js';
import { kindOf, listResults, outputReader, subkey } from './gocache.js';

/**
 * Whether a Go takes what vet recorded about a dependency for a check of that package. After one
 * job's `go vet ./app`, another's `go vet ./lib` would then pass, whatever is in lib.
 */
function confusesVet(go: GoVersion): boolean {
  return !older(go, version('1.26rc1')) && older(go, version('1.26.10'));
}

/** The results in an entry that only the job which saved it may use. */
export function notBorrowed(entry: string, go: GoVersion): CachedAction[] {
  const results = listResults(entry);
  // Another job may have run the same tests against another database.
  if (!confusesVet(go)) return results.filter((result) => kindOf(entry, result) === 'test');

  // Nothing marks a result as vet's, so only compiled packages are taken, each with what the
  // compiler said, the list of its sources, and those of them that cgo generated.
  const read = outputReader(entry, results);
  const withParts = ({ action }: CachedAction) => {
    const generated = read(subkey(action, 'srcfiles')).match(/^(?!\.\/).+/gm) ?? [];
    return [action, ...['stdout', 'srcfiles', ...generated].map((name) => subkey(action, name))];
  };
  const taken = new Set(results.filter((r) => kindOf(entry, r) === 'package').flatMap(withParts));
  return results.filter(({ action }) => !taken.has(action));
}
