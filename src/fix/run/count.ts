import { UserError } from '../../base/error.js';
import type { GoCommand } from '../../go/command.js';
import { type Platform, platformName } from '../../go/platform.js';
import { listPackages } from '../plan/packages.js';
import { parseDiagnostics, toFindings } from './diagnostics.js';
import { goFixFor } from './gofix.js';
import type { Finding } from './model.js';
import { openSources } from './sources.js';
import { parseStderr } from './stderr.js';

/** What the analyzers find in a whole module for one target, with no filter and no patch. */
export async function listFindings(cmd: GoCommand, target: Platform): Promise<Finding[]> {
  const all = await listPackages(cmd, target);
  if (all.length === 0) return [];
  const { status, stdout, stderr } = await goFixFor(cmd, target, [], all)('-json', all);
  if (status !== 0) throw new UserError(parseStderr(stderr).complaints[0]?.text ?? 'go fix failed');
  const { diagnostics } = parseDiagnostics(stdout);
  return toFindings(diagnostics, all, platformName(target), openSources());
}
