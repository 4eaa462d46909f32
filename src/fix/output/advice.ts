// The commands that a failing gate suggests, to apply its fixes or to reproduce its findings.

import { gzipSync } from 'node:zlib';
import { inBatches } from '../../go/patterns.js';
import type { GateConfig } from '../plan/config.js';
import type { Verdict } from '../verdict.js';
import { gateCommand } from './command.js';

/** A command, and the words that lead up to it. */
export interface Advice {
  lead: string;
  command: string;
}

/** Formats advice for a log or a terminal. */
export function adviceLines(all: Advice[]): string[] {
  return all.flatMap(({ lead, command }) => [`${lead}:`, `    ${command}`]);
}

/** The command that applies the fixes, and one that shows them with plain `go fix`. */
export function advice(verdict: Verdict, config: GateConfig): Advice[] {
  if (verdict.result === 'clean' || verdict.written) return [];
  const apply = { lead: 'To apply the fixes', command: gateCommand(config, '--write') };
  return [...(verdict.patch.files.length > 0 ? [apply] : []), ...reproduce(verdict, config)];
}

function reproduce(verdict: Verdict, { options }: GateConfig): Advice[] {
  const { runsToReproduce, findings, tolerated, onOldLines, ignored, patch } = verdict;
  // Plain `go fix` cannot reproduce these: a fix-tool may have been built in a temporary directory,
  // and `go fix -diff` prints nothing for a package in which fixes overlap.
  if (options.tool || patch.conflicts.length > 0) return [];
  const keys = new Set(findings.map(({ key }) => key));
  const [best] = runsToReproduce
    .map((run) => ({ ...run, shown: run.findings.filter(({ key }) => keys.has(key)).length }))
    .sort((a, b) => b.problems.length - a.problems.length || b.shown - a.shown);
  if (!best) return [];
  const { plan, listing, packages, shown } = best;
  const [patterns = [], more] = inBatches(listing.patterns(packages));
  const caveat =
    more || shown < findings.length
      ? ' (it shows only some of them)'
      : tolerated + onOldLines + ignored + patch.withheld.length + options.exclude.length > 0
        ? ' (it also shows fixes that do not count)'
        : '';
  const command = plan.cmd.command(listing.target, 'fix', '-diff', ...plan.flags, ...patterns);
  return [{ lead: `To reproduce with plain go fix${caveat}`, command }];
}

/** Past this, a command is too long to copy from a page. */
const MAX_COMMAND = 60_000;

/** The title of the collapsed section that holds the command from `applyWithGit`. */
export const WITHOUT_NODE = 'To apply the fixes without Node, paste this in sh or Git Bash';

/**
 * A command that applies a patch with git alone. The patch is in base64, since the job log alters
 * some text, and a terminal takes a pasted tab for the Tab key. The lines are short, since GitHub's
 * live log cuts long lines.
 */
export function applyWithGit(patch: string): string {
  const encoded = gzipSync(patch, { level: 9 }).toString('base64');
  if (encoded.length > MAX_COMMAND) {
    return 'The patch is too large to print. Upload fix-patch-file as an artifact, and use git apply.';
  }
  const command = `base64 -d <<'END' | gunzip | git -C "$(git rev-parse --show-toplevel)" apply`;
  return [command, ...(encoded.match(/.{1,120}/g) ?? []), 'END'].join('\n');
}
