// Findings from `go fix -json`. It names analyzers, which the diff does not, but it is wider than
// the diff: it also covers generated files, cgo's output and diagnostics that have no fix.

import path from 'node:path';
import { memoize } from '../../base/collections.js';
import { jsonObjects } from '../../go/json.js';
import { isRecord, recordsOf, textOf } from '../../base/json.js';
import type { Edit, Finding } from './model.js';
import { byId, type Package } from '../plan/packages.js';
import type { Sources } from './sources.js';

/** A diagnostic with the first of its fixes, which is the one that `go fix` applies. */
export interface Diagnostic {
  packageId: string;
  analyzer: string;
  message: string;
  posn: string;
  end: string;
  edits: Edit[];
}

/** Parses the output: objects of packages, of analyzers, of either diagnostics or an error. */
export function parseDiagnostics(text: string): { diagnostics: Diagnostic[]; errors: string[] } {
  const diagnostics: Diagnostic[] = [];
  const errors: string[] = [];
  for (const tree of jsonObjects(text)) {
    for (const [packageId, analyzers] of Object.entries(tree)) {
      for (const [analyzer, results] of Object.entries(isRecord(analyzers) ? analyzers : {})) {
        if (isRecord(results)) {
          errors.push(`The ${analyzer} analyzer failed on ${packageId}: ${textOf(results.error)}`);
        }
        for (const { message, posn, end, suggested_fixes: fixes } of recordsOf(results)) {
          const edits = recordsOf(recordsOf(fixes)[0]?.edits).map((edit) => ({
            file: textOf(edit.filename),
            start: Number(edit.start),
            end: Number(edit.end),
            text: textOf(edit.new),
          }));
          if (edits.length === 0) continue;
          const texts = { message: textOf(message), posn: textOf(posn), end: textOf(end) };
          diagnostics.push({ packageId, analyzer, edits, ...texts });
        }
      }
    }
  }
  return { diagnostics, errors };
}

function parsePosition(posn: string): { file: string; line: number; column: number } {
  const [suffix = '', line, column] = /:(\d+)(?::(\d+))?$/.exec(posn) ?? [];
  const file = posn.slice(0, posn.length - suffix.length);
  return { file, line: Number(line ?? 0), column: Number(column ?? 0) };
}

const LINE_DIRECTIVE = /(?:^\/\/|\/\*)line (.*?):\d/gm;

/** Keeps the diagnostics that `go fix` would act on, and places each in its real file. */
export function toFindings(
  diagnostics: Diagnostic[],
  packages: Package[],
  target: string,
  sources: Sources,
): Finding[] {
  const packageOf = byId(packages);
  const own = new Set(packages.flatMap((pkg) => [...pkg.files, ...pkg.ignored]));
  const aliasesOf = memoize((pkg: Package) => lineAliases(pkg, own, sources));
  const seen = new Set<string>();

  return diagnostics.flatMap(({ packageId, analyzer, message, ...diagnostic }): Finding[] => {
    const pkg = packageOf(packageId);
    const alias = pkg && aliasesOf(pkg);
    if (!alias) return [];
    const real = (file: string) => (own.has(file) ? file : alias.files.get(file));

    const edits = diagnostic.edits.map((edit) => ({ ...edit, file: real(edit.file) ?? '' }));
    const fixable = ({ file, end }: Edit) => {
      const source = file ? sources(file) : undefined;
      return source && !source.header.generated && !source.header.cgo && end <= source.bytes.length;
    };
    const last = edits.at(-1);
    if (!last || !edits.every(fixable)) return [];

    // A //line directive bends positions, but not the offsets of edits.
    const start = parsePosition(diagnostic.posn);
    const straight = own.has(start.file) && !alias.bent.has(start.file);
    const { lineAt } = sources(last.file);
    const file = straight ? start.file : last.file;
    const line = straight ? start.line : lineAt(last.start) + 1;
    const endLine = Math.max(line, straight ? parsePosition(diagnostic.end).line : line);

    const column = `${straight ? start.column : last.start}`.padStart(9, '0'); // Keys sort as text.
    const key = [file, line, column, analyzer, message].join('\0');
    if (seen.has(key)) return [];
    seen.add(key);
    const rest = { changes: [], targets: [target], objectors: [] };
    return [{ key, file, line, endLine, analyzer, message, edits, ...rest }];
  });
}

/**
 * The files with //line directives, and the real file behind each name that they claim. If a name
 * could mean two files that may be fixed, there is no telling, and only the diff can speak.
 */
function lineAliases(pkg: Package, own: Set<string>, sources: Sources) {
  const bent = new Set<string>();
  const files = new Map<string, string>();
  for (const file of pkg.files) {
    const { text, header } = sources(file);
    for (const [, name = ''] of text.matchAll(LINE_DIRECTIVE)) {
      const claimed = name ? path.resolve(pkg.dir, name) : file;
      const rival = own.has(claimed) ? claimed : (files.get(claimed) ?? file);
      if (rival !== file && !(header.generated && sources(rival).header.generated)) {
        return undefined;
      }
      bent.add(file);
      files.set(claimed, file);
    }
  }
  return { bent, files };
}
