// How to get from a red gate to a green one.

import { gzipSync } from 'node:zlib';
import type { GateConfig } from '../plan/config.js';
import type { Verdict } from '../verdict.js';
import { gateCommand, goCommands } from './command.js';

/** A shell script that applies the fixes, and shows the findings locally. */
export function advice(verdict: Verdict, config: GateConfig): string[] {
  if (verdict.result === 'clean' || verdict.runsToReproduce.length === 0 || verdict.written) {
    return [];
  }
  const { options } = config;
  const { tolerated, onOldLines, ignored, patch } = verdict;
  const apply =
    patch.files.length > 0
      ? ['# To apply the fixes:', gateCommand(config, '--write'), '# Then run the tests.']
      : [];
  // Plain go fix has no copy of a tool that was built here, and prints nothing where fixes overlap.
  if (options.tool || patch.conflicts.length > 0) {
    return [...apply, '# To reproduce:', gateCommand(config)];
  }
  const caveat =
    ignored + patch.withheld.length > 0
      ? ' (it would also apply the fixes that are withheld or ignored)'
      : tolerated + onOldLines + options.exclude.length > 0
        ? ' (it has no filters, so it shows more)'
        : '';
  const heading = `# To reproduce with plain go fix${caveat}:`;
  return [...apply, heading, ...verdict.runsToReproduce.flatMap(goCommands)];
}

/** Past this, a command is too long to copy from a page. */
const MAX_COMMAND = 60_000;

/**
 * A shell script that applies a patch with git alone. The patch is encoded, since a log changes
 * some text and a terminal takes a pasted tab for a key.
 */
export function applyWithGit(patch: string): string[] {
  const encoded = gzipSync(patch, { level: 9 }).toString('base64');
  if (encoded.length > MAX_COMMAND) {
    return [
      '# The patch is too large to print. Upload fix-patch-file as an artifact, and use git apply.',
    ];
  }
  return [
    '# Paste this in your clone (on Windows, in Git Bash), and then run the tests:',
    `echo ${encoded} | base64 -d | gunzip | git -C "$(git rev-parse --show-toplevel)" apply`,
  ];
}
