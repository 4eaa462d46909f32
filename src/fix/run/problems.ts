// Saying why code could not be checked, and what to do about it.

import path from 'node:path';
import { isFile } from '../../base/files.js';
import { type Platform, platformName } from '../../go/platform.js';
import type { GoCommand } from '../../go/command.js';
import type { Problem } from './model.js';
import type { Complaint } from './stderr.js';

/** What a complaint means for the user. */
export function explain(
  { packageId, kind, text, culprit }: Omit<Complaint, 'fromTool'>,
  cmd: GoCommand,
  target: Platform,
  analyzers: string[] = [],
): Problem {
  const targets = [platformName(target)];
  if (kind === 'crash') {
    const name =
      analyzers.find((a) => a === culprit) ?? analyzers.find((a) => a.startsWith(culprit ?? '?'));
    const who = name ? `The ${name} analyzer` : 'An analyzer';
    const remedy = `Turn it off with \`fix-analyzers: -${name ?? 'NAME'}\`, or try a later fix-go-version.`;
    return {
      targets,
      message: `${who} of ${cmd.go.toolchain.name} crashed on ${packageId}: ${text}\n${remedy}`,
    };
  }

  const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
  const file = name === undefined ? undefined : path.resolve(cmd.module.root, name);
  const place = file && isFile(file) ? { file, line: Number(line) } : {};
  const what = packageId ? `${packageId} does not compile` : `Cannot load ${cmd.module.file.name}`;
  return { ...place, targets, message: `${what}:\n${text}\n${remedyFor(text, cmd, target)}` };
}

function remedyFor(text: string, cmd: GoCommand, target: Platform): string {
  if (text.includes('requires go >=')) return 'Set fix-go-version to a Go that is new enough.';
  if (text.includes('cgo is not enabled')) {
    return 'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.';
  }
  if (/go\.sum|no required module|updates to go\.mod/.test(text)) return 'Run go mod tidy.';
  if (/module lookup disabled|reading https?:|terminal prompts disabled|dial tcp/.test(text)) {
    return 'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.';
  }
  const cgo =
    !cmd.build(target).cgo && /undefined|build constraints exclude/.test(text)
      ? ' Cgo is off for this target; code that needs it also needs CGO_ENABLED=1 and a C compiler.'
      : '';
  return `Mend the error, or leave the package out with fix-exclude.${cgo}`;
}
