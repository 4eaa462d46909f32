// Turns diagnostics into findings. `go fix -json` also reports changes that `go fix` would not
// make: to generated files, files that use cgo, and cgo's own output. Those are dropped here.

import path from 'node:path';
import { memoize } from '../../base/collections.js';
import { platformName } from '../../go/platform.js';
import { type Listing, type Package, packagesById } from '../plan/packages.js';
import type { Problem } from '../plan/problem.js';
import { type Diagnostic, parseDiagnostics, type Position } from './diagnostics.js';
import { candidateFiles, lineDirectives } from './directives.js';
import type { Edit, Finding } from './model.js';
import { replacedBy, type SourceFile, type Sources } from './sources.js';

/**
 * One of: a diagnostic's edits, with the real files that they change; a problem, if those files
 * cannot be told; or undefined, if `go fix` would skip the edits. `hasRealPosition` says whether
 * the diagnostic's own position can be trusted, which it cannot after a //line directive.
 */
type Placement = { edits: Edit[]; hasRealPosition: boolean } | { problem: string } | undefined;

/**
 * The findings in the `chosen` packages. With a warm cache, `go fix` may also replay the results of
 * other packages in the listing. Those are dropped.
 */
export function readFindings(
  results: Record<string, unknown>[],
  listing: Pick<Listing, 'cmd' | 'target' | 'packages'>,
  chosen: Package[],
  sources: Sources,
): { findings: Finding[]; problems: Problem[] } {
  const { diagnostics, errors } = parseDiagnostics(results, listing.cmd.fromGoPath);
  const targets = [platformName(listing.target)];
  const listedAs = packagesById(listing.packages);
  const chosenDirs = new Set(chosen.map(({ dir }) => dir));
  const isReplay = (id: string) =>
    listedAs(id).length > 0 && !listedAs(id).some(({ dir }) => chosenDirs.has(dir));
  const messages = errors.filter(({ packageId }) => !isReplay(packageId)).map((e) => e.message);
  const place = createPlacer(listing.packages, sources);
  const findings = new Map<string, Finding>();

  for (const diagnostic of diagnostics.filter(({ packageId }) => !isReplay(packageId))) {
    const placement = place(diagnostic);
    if (!placement) continue;
    if ('problem' in placement) {
      messages.push(placement.problem);
      continue;
    }
    const { edits, hasRealPosition } = placement;
    const last = edits.findLast((edit) => replacedBy(edit, sources) !== edit.text);
    if (!last || !chosenDirs.has(path.dirname(last.file))) continue;

    // Use the diagnostic's position if it can be trusted, and otherwise that of the last edit.
    const { analyzer, message, start, end } = diagnostic;
    const file = hasRealPosition ? start.file : last.file;
    const offsetOf = ({ line, column }: Position) =>
      sources(file).startOf(line - 1) + Math.max(0, column - 1);
    const [from, to] = hasRealPosition ? [offsetOf(start), offsetOf(end)] : [last.start, last.end];
    // The offset is padded with zeros, so that sorting keys as text sorts them by position.
    const key = [file, `${from}`.padStart(10, '0'), analyzer, message].join('\0');
    findings.set(key, {
      key,
      file,
      ...spanOf(sources(file), from, to),
      analyzer,
      message,
      edits,
      alternatives: [],
      targets,
      objectors: [],
    });
  }
  return {
    findings: [...findings.values()],
    problems: messages.map((message) => ({ message, targets })),
  };
}

/** Returns a function that matches a diagnostic's edits with the files of these packages. */
function createPlacer(packages: Package[], sources: Sources): (one: Diagnostic) => Placement {
  const byId = packagesById(packages);
  const listed = new Set(packages.flatMap(({ files, ignored }) => files.concat(ignored)));
  const withDirectives = memoize((pkg: Package) =>
    pkg.files.map(sources).map((source) => ({ source, directives: lineDirectives(source) })),
  );
  const isEditable = (file: string) => !sources(file).header.generated && !sources(file).header.cgo;

  return (diagnostic) => {
    const { packageId, analyzer, start } = diagnostic;
    const owners = byId(packageId);
    const files = owners.flatMap(withDirectives);
    const isRedirected = ({ file: name }: Edit) =>
      files.some(({ source, directives }) =>
        directives.some(({ file }) => file === name || source.header.path === name),
      );

    let { edits } = diagnostic;
    const redirected = edits.some(isRedirected);
    if (redirected) {
      const candidates = candidateFiles(diagnostic, files);
      const [file] = candidates;
      if (file && !candidates.some(isEditable)) return undefined;
      if (!file || candidates.length > 1) {
        return {
          problem: `The //line directives of ${packageId} hide which file ${analyzer} would change. Give each file a name of its own in them.`,
        };
      }
      edits = edits.map((edit) => ({ ...edit, file }));
    }
    const stray = edits.find(({ file }) => !listed.has(file));
    if (stray && owners.some(({ cgoFiles }) => cgoFiles.length > 0)) return undefined;
    if (stray) {
      return {
        problem: `The ${analyzer} analyzer would change ${stray.file}, which is not a Go file of ${packageId}. Make that change by hand, or turn the analyzer off.`,
      };
    }
    if (!edits.every(({ file }) => isEditable(file))) return undefined;
    if (edits.some(({ file, end }) => end > sources(file).bytes.length)) {
      return { problem: `The ${analyzer} analyzer edits past the end of a file of ${packageId}.` };
    }
    return { edits, hasRealPosition: !redirected && start.line > 0 && listed.has(start.file) };
  };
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
