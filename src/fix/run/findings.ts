// From diagnostics to findings. `go fix -json` also reports what `go fix` would not change:
// generated files, files that use cgo, and cgo's own output.

import { memoize } from '../../base/collections.js';
import { platformName } from '../../go/platform.js';
import { byId, type Listing, type Package } from '../plan/packages.js';
import type { Problem } from '../plan/problem.js';
import { parseDiagnostics, type Position } from './diagnostics.js';
import { filesMeant, lineDirectives } from './directives.js';
import type { Edit, Finding } from './model.js';
import type { SourceFile, Sources } from './sources.js';

/** The findings in the `chosen` packages. A warm cache may replay those of others too. */
export function readFindings(
  results: Record<string, unknown>[],
  listing: Listing,
  chosen: Package[],
  sources: Sources,
): { findings: Finding[]; problems: Problem[] } {
  const { diagnostics, errors } = parseDiagnostics(results, listing.cmd.fromGoPath);
  const targets = [platformName(listing.target)];
  const packageOf = byId(chosen);
  const isListed = byId(listing.packages);
  const messages = errors
    .filter(({ packageId }) => packageOf(packageId) ?? !isListed(packageId))
    .map(({ message }) => message);
  const filesOf = memoize((pkg: Package) =>
    pkg.files.map(sources).map((source) => ({ source, directives: lineDirectives(source) })),
  );
  const isEditable = (file: string) => !sources(file).header.generated && !sources(file).header.cgo;
  const findings = new Map<string, Finding>();

  for (const diagnostic of diagnostics) {
    const pkg = packageOf(diagnostic.packageId);
    if (!pkg) continue;
    const { analyzer, message, start } = diagnostic;
    const isOwn = (file: string) => pkg.files.includes(file) || pkg.ignored.includes(file);
    const isRedirected = (name: string) =>
      filesOf(pkg).some(({ source, directives }) =>
        directives.some(({ file }) => file === name || source.header.path === name),
      );

    let { edits } = diagnostic;
    const redirected = edits.some(({ file }) => isRedirected(file));
    if (redirected) {
      const meant = filesMeant(diagnostic, filesOf(pkg));
      const [file] = meant;
      if (file && !meant.some(isEditable)) continue;
      if (!file || meant.length > 1) {
        messages.push(
          `The //line directives of ${pkg.importPath} hide which file ${analyzer} would change. Give each file a name of its own in them.`,
        );
        continue;
      }
      edits = edits.map((edit) => ({ ...edit, file }));
    }
    if (!edits.every(({ file }) => isOwn(file) && isEditable(file))) continue;
    if (edits.some(({ file, end }) => end > sources(file).bytes.length)) {
      messages.push(`The ${analyzer} analyzer edits past the end of a file of ${pkg.importPath}.`);
      continue;
    }
    const last = edits.findLast((edit) => replacedBy(edit, sources) !== edit.text);
    if (!last) continue;

    // A finding is where its diagnostic says, if that can be trusted, and else at its last edit.
    const trusted = !redirected && start.line > 0 && isOwn(start.file);
    const file = trusted ? start.file : last.file;
    const offsetOf = ({ line, column }: Position) =>
      sources(file).startOf(line - 1) + Math.max(0, column - 1);
    const [from, to] = trusted
      ? [offsetOf(start), offsetOf(diagnostic.end)]
      : [last.start, last.end];
    const key = [file, `${from}`.padStart(10, '0'), analyzer, message].join('\0'); // Sorts as text.
    findings.set(key, {
      ...{ key, file, ...spanOf(sources(file), from, to), analyzer, message, edits },
      ...{ alternatives: [], changes: [], targets, objectors: [] },
    });
  }
  return {
    findings: [...findings.values()],
    problems: messages.map((message) => ({ message, targets })),
  };
}

/** The text that an edit takes away. */
export function replacedBy({ file, start, end }: Edit, sources: Sources): string {
  return sources(file).bytes.toString('utf8', start, end);
}

function spanOf({ bytes, lineAt, startOf }: SourceFile, from: number, to: number) {
  const end = Math.max(from, to);
  const columnAt = (offset: number) =>
    bytes.toString('utf8', startOf(lineAt(offset)), offset).length + 1;
  return {
    line: lineAt(from) + 1,
    endLine: lineAt(end) + 1,
    column: columnAt(from),
    endColumn: columnAt(end) + (end === from ? 1 : 0),
  };
}
