// Running `go fix -json`. Unlike -diff, it names the analyzers, and it still answers for a package
// in which two fixes overlap.

import { randomUUID } from 'node:crypto';
import { UserError } from '../../base/error.js';
import type { RunResult } from '../../base/process.js';
import { clip } from '../../base/words.js';
import { jsonObjects } from '../../go/json.js';
import { inBatches } from '../../go/patterns.js';
import type { Listing, Package } from '../plan/packages.js';
import { cacheKey, reuseFlags } from './cachekey.js';
import { type Complaint, parseStderr } from './stderr.js';

/** What `go fix` said: an object for each analysis that ended, and why others did not. */
export interface FixOutput {
  results: Record<string, unknown>[];
  complaints: Complaint[];
}

/** Analyzes some of a listing's packages. */
export async function goFix(
  listing: Listing,
  chosen: Package[],
  flags: string[],
): Promise<FixOutput> {
  const expected = chosen.reduce((sum, pkg) => sum + pkg.analyses, 0);
  let said = '';
  for (const keyFlags of keysToTry(listing, chosen)) {
    const allFlags = [...flags, ...listing.buildFlags, ...keyFlags];
    const { status, stdout, stderr } = await runInBatches(listing, chosen, allFlags);
    const results = [...jsonObjects(stdout)];
    if (status !== 0) {
      const complaints = parseStderr(stderr);
      if (complaints.length > 0) return { results, complaints };
      throw new UserError(`go fix exited with status ${String(status)}. ${stderr}`.trim());
    }
    if (results.length >= expected) return { results, complaints: [] };
    said = clip(stderr.trim(), 1000);
  }
  throw new UserError(`go fix gave no result for some packages. ${said}`.trim());
}

/**
 * The go command takes a cached analysis whose output is missing for one that found nothing. The
 * output is missing after Go has trimmed its cache, or if the package was seen as a dependency.
 * Even a clean package prints {}, so counting shows this, and another key makes Go analyze again.
 * The second key is fixed, so that its results can be used next time.
 *
 * Dependencies with a shared key replay their output too, which spoils the count. So a run on only
 * some of the packages gives those a new key at once.
 */
function keysToTry(listing: Listing, chosen: Package[]): string[][] {
  const flag = (suffix: string) => `-gcflags=${cacheKey(listing)}${suffix}`;
  const fresh = flag(`-${randomUUID()}`);
  return chosen.length === listing.packages.length
    ? [[flag('')], [flag('-again')], [fresh]]
    : [[...reuseFlags(listing), fresh]];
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
