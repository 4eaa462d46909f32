// Parses what `go fix -json` prints, which is a series of objects like this one:
//
//   {"example.com/m/p": {"rangeint": [DIAGNOSTIC, ...], "minmax": {"error": "..."}}}

import { isRecord, recordsOf, textOf } from '../../base/json.js';
import { quote } from '../../base/words.js';
import type { Edit } from './model.js';

/** A place as Go prints it. Lines and columns count from 1, columns in bytes; 0 is unknown. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

/** A diagnostic with the first of its fixes, which is the one that `go fix` applies. */
export interface Diagnostic {
  packageId: string;
  analyzer: string;
  message: string;
  start: Position;
  end: Position;
  edits: Edit[];
}

/** An analyzer that gave no usable answer for a package. */
export interface AnalyzerError {
  packageId: string;
  message: string;
}

/** Parses the objects. Diagnostics without a fix are left out. `realPath` resolves file names. */
export function parseDiagnostics(
  results: Record<string, unknown>[],
  realPath: (name: string) => string,
): { diagnostics: Diagnostic[]; errors: AnalyzerError[] } {
  const diagnostics: Diagnostic[] = [];
  const errors: AnalyzerError[] = [];
  const fileOf = (name: string) => name && realPath(name);
  const positionOf = (text: string): Position => {
    const [suffix = '', line = 0, column = 0] = /:(\d+)(?::(\d+))?$/.exec(text) ?? [];
    const file = fileOf(text.slice(0, text.length - suffix.length));
    return { file, line: Number(line), column: Number(column) };
  };

  for (const [packageId, analyzers] of results.flatMap((result) => Object.entries(result))) {
    const fail = (who: string, why: string) =>
      errors.push({ packageId, message: `${who} failed on ${packageId}: ${why}` });
    if (!isRecord(analyzers)) fail('The fix tool', 'its output is not an object of analyzers');
    for (const [analyzer, list] of Object.entries(isRecord(analyzers) ? analyzers : {})) {
      const who = `The ${analyzer} analyzer`;
      if (!Array.isArray(list) || !list.every(isRecord)) {
        fail(
          who,
          (isRecord(list) && textOf(list.error)) || 'its output is not a list of diagnostics',
        );
        continue;
      }
      for (const { message, posn, end, suggested_fixes: fixes, ...rest } of list) {
        // Fail on a list that we do not know. If a later Go renamed suggested_fixes, all code would
        // otherwise look clean.
        const [unknown] = Object.keys(rest).filter(
          (key) => key !== 'related' && Array.isArray(rest[key]),
        );
        if (unknown && !fixes) fail(who, `we cannot read the ${quote(unknown)} in its output`);
        const [fix] = recordsOf(fixes);
        if (fix && !isReadable(fix)) {
          fail(who, 'we cannot read the edits in its output');
          continue;
        }
        const edits = recordsOf(fix?.edits).map((edit) => ({
          file: fileOf(textOf(edit.filename)),
          start: Number(edit.start),
          end: Number(edit.end),
          text: textOf(edit.new),
        }));
        if (!edits.every(isRange)) fail(who, 'one of its edits has no valid offsets');
        else if (edits.length > 0) {
          const place = { start: positionOf(textOf(posn)), end: positionOf(textOf(end)) };
          diagnostics.push({ packageId, analyzer, message: textOf(message), ...place, edits });
        }
      }
    }
  }
  return { diagnostics, errors };
}

/**
 * Whether a fix has the fields that we expect. If a later Go renamed "edits", the fix would
 * otherwise look empty. If it renamed "new", each edit would look like a deletion.
 */
function isReadable({ edits }: Record<string, unknown>): boolean {
  const isWhole = (edit: Record<string, unknown>) => 'filename' in edit && 'new' in edit;
  return edits !== undefined && recordsOf(edits).every(isWhole);
}

function isRange({ start, end }: Edit): boolean {
  return Number.isInteger(start) && Number.isInteger(end) && 0 <= start && start <= end;
}
