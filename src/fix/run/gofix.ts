// Running `go fix -json`. Unlike -diff, it names the analyzers, and it still answers for a package
// in which two fixes overlap.

import { UserError } from '../../base/error.js';
import type { RunResult } from '../../base/process.js';
import { clip } from '../../base/words.js';
import { jsonObjects } from '../../go/json.js';
import { inBatches } from '../../go/patterns.js';
import type { Listing, Package } from '../plan/packages.js';
import { keysToTry, reuseFlags } from './cachekey.js';
import { type PackageError, parseStderr } from './stderr.js';

/** What `go fix` printed: a JSON object for each analysis that finished, and the errors. */
export interface FixOutput {
  results: Record<string, unknown>[];
  errors: PackageError[];
}

/** Analyzes the `chosen` packages. If results are missing, it tries the next cache key. */
export async function goFix(
  listing: Listing,
  chosen: Package[],
  flags: string[],
): Promise<FixOutput> {
  const expected = chosen.reduce((sum, pkg) => sum + pkg.units.length, 0);
  let said = '';
  for (const key of keysToTry(listing, chosen)) {
    const { stderr, ...output } = await runOnce(listing, chosen, flags, key);
    if (output.errors.length > 0 || output.results.length >= expected) return output;
    said = clip(stderr.trim(), 1000);
  }
  throw new UserError(`go fix gave no result for some packages. ${said}`.trim());
}

/**
 * Like `goFix`, but with the Go team's current analyzers, which are built from programs/suite.
 *
 * Unlike `go fix`, that tool names even a clean package in its output, so we can tell exactly which
 * files it has `analyzed`. It is therefore safe to try the cache key of the whole listing first,
 * and reuse the packages that were compiled under that key.
 */
export async function goFixWithSuite(
  listing: Listing,
  chosen: Package[],
  suite: string,
): Promise<FixOutput & { analyzed: Set<string> }> {
  const units = chosen.flatMap((pkg) => pkg.units);
  let last: FixOutput = { results: [], errors: [] };
  let answered: typeof units = [];
  for (const key of [reuseFlags(listing), ...keysToTry(listing, chosen)]) {
    last = await runOnce(listing, chosen, [`-fixtool=${suite}`], key);
    const ids = last.results.flatMap((result) => Object.keys(result));
    const names = new Set(ids.map((id) => id.split(' ')[0]));
    answered = units.filter(({ id }) => names.has(id));
    if (last.errors.length > 0 || answered.length === units.length) break;
  }
  return { ...last, analyzed: new Set(answered.flatMap(({ files }) => files)) };
}

async function runOnce(listing: Listing, chosen: Package[], flags: string[], key: string[]) {
  const allFlags = [...flags, ...listing.buildFlags, ...key];
  const { status, stdout, stderr } = await runInBatches(listing, chosen, allFlags);
  const errors = status === 0 ? [] : parseStderr(stderr);
  if (status !== 0 && errors.length === 0) {
    throw new UserError(`go fix exited with status ${String(status)}. ${stderr}`.trim());
  }
  return { results: [...jsonObjects(stdout)], errors, stderr };
}

async function runInBatches(listing: Listing, chosen: Package[], flags: string[]) {
  const total: RunResult = { status: 0, stdout: '', stderr: '' };
  for (const patterns of inBatches(listing.patterns(chosen))) {
    const part = await listing.cmd.run(listing.target, 'fix', '-json', ...flags, ...patterns);
    if (part.status === null) {
      throw new UserError('go fix was killed. It may have run out of memory.');
    }
    total.status ||= part.status;
    total.stdout += part.stdout;
    total.stderr += part.stderr;
  }
  return total;
}
