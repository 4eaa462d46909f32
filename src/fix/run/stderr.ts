// What `go fix` says on stderr: notes, conflicts, crashes and errors, under "# package" headings.

import { clip } from '../../base/words.js';

/** What one package, or the go command itself, complained of. */
export interface Complaint {
  /** Empty when the go command gave up before running any analyzer. */
  packageId: string;
  kind: 'crash' | 'error';
  /** Whether the fix tool said it. Other text may be only a C compiler's warning. */
  fromTool: boolean;
  text: string;
  /** For a crash, the source file of the analyzer at fault, less ".go". */
  culprit?: string;
}

const NOTE =
  /^(go: (downloading|finding|found|extracting|warning:) |fix: \S+: ignoring alternative fix |\s*$)/;
const CONFLICT = /^fix: \d+ of \d+ fix(es)? skipped/;

/** Sorts stderr into complaints, and lists the packages whose fixes conflicted. Notes are dropped. */
export function parseStderr(stderr: string): { complaints: Complaint[]; conflicted: string[] } {
  let section = { packageId: '', lines: [] as string[] };
  const sections = [section];
  const conflicted: string[] = [];
  // The tool signs its lines with its file's name.
  for (const line of stderr.replace(/^fix\.exe: /gm, 'fix: ').split(/\r?\n/)) {
    const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
    if (packageId) sections.push((section = { packageId, lines: [] }));
    else if (CONFLICT.test(line)) conflicted.push(section.packageId);
    else if (!NOTE.test(line)) section.lines.push(line);
  }

  const complaints = sections
    .filter(({ lines }) => lines.length > 0)
    .map(({ packageId, lines }): Complaint => {
      const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
      if (panic) {
        const culprit = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
        return { packageId, kind: 'crash', fromTool: true, text: clip(panic, 300), culprit };
      }
      const fromTool = lines.some((line) => line.startsWith('fix: '));
      const text = lines.map((line) => line.replace(/^fix: /, '')).join('\n');
      return { packageId, kind: 'error', fromTool, text: clip(text, 3000) };
    });
  return { complaints, conflicted };
}
