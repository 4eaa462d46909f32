// Which build results other jobs may use. Go's keys do not cover all that may differ between two
// jobs, so the other results never leave the job's own recent entry.

import { memoize, once } from '../base/collections.js';
import type { CachedAction } from '../go/buildcache.js';
import { isNewerThanTable } from '../go/releases.js';
import { type GoVersion, older, sameLanguage, version } from '../go/version.js';
import { compilerOf, kindOf, outputReader, subkey } from './gocache.js';

/**
 * Whether a Go may take what vet recorded about a dependency for a check of that package. After one
 * job's `go vet ./app`, another's `go vet ./lib` would then pass, whatever is in lib. The fault came
 * with 1.26, and these are the first patches that are known to be free of it.
 */
function confusesVet(go: GoVersion): boolean {
  return ['1.26.10', '1.27.3'].map(version).some((v) => sameLanguage(go, v) && older(go, v));
}

/** Returns a test for whether other jobs may use one of a build cache's results. */
export function shareableIn(gocache: string, results: CachedAction[]) {
  const kind = memoize((result: CachedAction) => kindOf(gocache, result));
  const packages = once(() => results.filter((result) => kind(result) === 'package'));
  // Any step may have run another Go than the job's. vet compiles a package's dependencies before it
  // analyzes them, so the compiled packages show every Go that has left such analysis here.
  // A Go that is newer than the table of releases may have kinds of result that must not be shared.
  const isTrusted = (go?: GoVersion) => go && !confusesVet(go) && !isNewerThanTable(go);
  const sharesAnalysis = once(
    () => packages().length > 0 && packages().every((one) => isTrusted(compilerOf(gocache, one))),
  );
  // Nothing marks a result as vet's. Otherwise, one of no known kind is shared only as a part of a
  // compiled package: the list of its sources, and those of them that cgo generated.
  const parts = once(() => {
    const read = outputReader(gocache, results);
    const partsOf = ({ action }: CachedAction) => {
      const generated = read(subkey(action, 'srcfiles')).match(/^(?!\.\/).+/gm) ?? [];
      return ['srcfiles', ...generated].map((name) => subkey(action, name));
    };
    return new Set(packages().flatMap(partsOf));
  });

  return (result: CachedAction): boolean => {
    // Another job may run the same tests against another database.
    if (kind(result) === 'test') return false;
    return kind(result) !== 'other' || sharesAnalysis() || parts().has(result.action);
  };
}
