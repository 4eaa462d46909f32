// A plain run of `go fix` outside the gate, with which impact/fixes.ts counts findings.

import { UserError } from '../../base/error.js';
import type { GoCommand } from '../../go/command.js';
import type { Platform } from '../../go/platform.js';
import { listPackages } from '../plan/packages.js';
import { readFindings } from './findings.js';
import { goFix } from './gofix.js';
import type { Finding } from './model.js';
import { openSources } from './sources.js';

/** What the analyzers find in a whole module for one target, with no filter and no patch. */
export async function listFindings(cmd: GoCommand, target: Platform): Promise<Finding[]> {
  const files = new Set(cmd.module.files);
  const listing = await listPackages(cmd, target, files);
  const { results, errors } = await goFix(listing, listing.packages, []);
  if (errors[0]) throw new UserError(errors[0].text);
  const { findings } = readFindings(results, listing, listing.packages, openSources());
  return findings.filter(({ file }) => files.has(file));
}
