// Parses the stderr of `go fix`, which has crashes and errors under "# package" headings.

import { clip } from '../../base/words.js';

/** Why one package, or the go command itself, failed. */
export interface PackageError {
  /** Empty when the go command gave up before running any analyzer. */
  packageId: string;
  kind: 'crash' | 'error';
  text: string;
  /** For a crash, the first analyzer source file in the stack: "rangeint" for rangeint.go. */
  hint?: string;
}

const NOTE = /^(go: (downloading|finding|found|extracting|warning:) |\s*$)/;

/** Splits stderr into errors. Lines such as "go: downloading ..." are dropped. */
export function parseStderr(stderr: string): PackageError[] {
  let section = { packageId: '', lines: [] as string[] };
  const sections = [section];
  for (const line of stderr.split(/\r?\n/)) {
    const packageId = /^# \[?([^\s\]]+)/.exec(line)?.[1];
    if (packageId) sections.push((section = { packageId, lines: [] }));
    else if (!NOTE.test(line)) section.lines.push(line);
  }

  return sections
    .filter(({ lines }) => lines.length > 0)
    .map(({ packageId, lines }): PackageError => {
      const panic = lines.find((line) => /^(panic|fatal error): /.test(line));
      if (panic) {
        const hint = /\/analysis\/passes\/\w+\/(\w+)\.go:/.exec(lines.join('\n'))?.[1];
        return { packageId, kind: 'crash', text: clip(panic, 300), hint };
      }
      // The tool puts its own name before an error, as in "fix: a.go:3:1: ...". Remove the name.
      const text = lines
        .map((line) => line.replace(/^(?!go:)[\w-]+(\.exe)?: (?=.*\.go:\d)/, ''))
        .join('\n');
      return { packageId, kind: 'error', text: clip(text, 3000) };
    });
}
