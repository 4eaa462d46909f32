// Says which build results are shareable: safe for other jobs to use, and so allowed in a base.
// Go's cache keys do not cover everything that can differ between two jobs. So test results, and on
// some Go versions the analysis of `go vet` and `go fix`, stay in the job's own recent entry.

import { memoize, once } from '../base/collections.js';
import type { CachedAction } from '../go/buildcache.js';
import { isNewerThanTable } from '../go/releases.js';
import { type GoVersion, older, sameLanguage, version } from '../go/version.js';
import { compilerOf, kindOf, outputReader, subkey } from './gocache.js';

/**
 * Whether a Go version has a bug in how it caches `go vet`: it can mistake what vet recorded about
 * a package as a dependency for a full check of that package. If app imports lib, then after one
 * job's `go vet ./app`, another job's `go vet ./lib` would pass, whatever is in lib. The bug came
 * with Go 1.26, and the versions below are the first patches that are known to be free of it.
 */
function confusesVet(go: GoVersion): boolean {
  return ['1.26.10', '1.27.3'].map(version).some((v) => sameLanguage(go, v) && older(go, v));
}

/** Returns a test for whether other jobs may use one of a build cache's results. */
export function shareableIn(gocache: string, results: CachedAction[]) {
  const kind = memoize((result: CachedAction) => kindOf(gocache, result));
  const packages = once(() => results.filter((result) => kind(result) === 'package'));
  // Analysis is shared only if every Go that wrote to this GOCACHE is trusted, since a step may
  // have run another Go than the job's. vet compiles a package's dependencies before it analyzes
  // them, so the headers of the compiled packages name every Go that has left such analysis here. A
  // Go that is newer than go/releases.json is not trusted either: it may have new kinds of result
  // that must not be shared.
  const isTrusted = (go?: GoVersion) => go && !confusesVet(go) && !isNewerThanTable(go);
  const sharesAnalysis = once(
    () => packages().length > 0 && packages().every((one) => isTrusted(compilerOf(gocache, one))),
  );
  // Nothing marks a result as analysis: its kind is "other". When analysis is not shared, a result
  // of that kind is shared only if it is known to be a part of a compiled package. Those parts are
  // the package's list of source files, and the sources that cgo generated.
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
