// Running `go fix -json`. Unlike -diff, it names the analyzers, and it still answers for a package
// in which two fixes overlap.

import { groupBy } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { RunResult } from '../../base/process.js';
import { clip } from '../../base/words.js';
import { jsonObjects } from '../../go/json.js';
import { inBatches } from '../../go/patterns.js';
import { type Listing, type Package, packagesById } from '../plan/packages.js';
import { keysToTry, reuseFlags } from './cachekey.js';
import { type PackageError, parseStderr } from './stderr.js';

/** What `go fix` said: an object for each analysis that ended, and why others did not. */
export interface FixOutput {
  results: Record<string, unknown>[];
  errors: PackageError[];
}

/** Analyzes some of a listing's packages. */
export async function goFix(
  listing: Listing,
  chosen: Package[],
  flags: string[],
): Promise<FixOutput> {
  const expected = chosen.reduce((sum, pkg) => sum + pkg.analyses, 0);
  let said = '';
  for (const key of keysToTry(listing, chosen)) {
    const { stderr, ...output } = await runOnce(listing, chosen, flags, key);
    if (output.errors.length > 0 || output.results.length >= expected) return output;
    said = clip(stderr.trim(), 1000);
  }
  throw new UserError(`go fix gave no result for some packages. ${said}`.trim());
}

/**
 * The same for a tool that names every package in its answers. That shows which ones it has
 * `answered`, so it can share the key of the whole listing, and what was compiled under it.
 */
export async function goFixNamed(
  listing: Listing,
  chosen: Package[],
  flags: string[],
): Promise<FixOutput & { answered: Package[] }> {
  let last: FixOutput & { answered: Package[] } = { results: [], errors: [], answered: [] };
  for (const key of [reuseFlags(listing), ...keysToTry(listing, chosen)]) {
    const { results, errors } = await runOnce(listing, chosen, flags, key);
    const ids = results.flatMap((result) => Object.keys(result));
    const answers = groupBy(ids.flatMap(packagesById(chosen)), (pkg) => pkg);
    const answered = chosen.filter((pkg) => (answers.get(pkg)?.length ?? 0) >= pkg.analyses);
    last = { results, errors, answered };
    if (errors.length > 0 || answered.length === chosen.length) break;
  }
  return last;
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
