// Analyzers add the imports that a fix needs, and leave it to `go fix` to remove the unused ones.

import { splitLines } from '../../base/lines.js';
import { codeOnly, endOfImports } from '../../go/source.js';

/** The name by which code refers to an import, going by convention where it has no explicit one. */
export function importName(spec: string): string | undefined {
  const [, explicit, importPath] =
    /^\s*(?:import\s+)?(?:([\p{L}\d_.]+)\s+)?"([^"]+)"/u.exec(spec) ?? [];
  return (
    explicit ??
    importPath
      ?.replace(/[/.]v\d+$/, '')
      .split(/[/-]/)
      .at(-1)
  );
}

/**
 * Removes the imports that the code used before the fixes and no longer does, and those whose paths
 * are known to be `unused`. `after` is formatted, so each import has a line of its own.
 */
export function dropUnusedImports(before: string, after: string, unused: string[] = []): string {
  const qualifiers = (code: string) =>
    new Set(code.replaceAll('...', ' ').match(/(?<![\p{L}\d_.])[\p{L}\d_]+(?=\.)/gu));
  const code = codeOnly(after);
  const [was, is] = [qualifiers(codeOnly(before)), qualifiers(code)];
  const end = endOfImports(code);
  const imports = splitLines(after.slice(0, end)).filter((line) => {
    const name = importName(line);
    if (name === undefined) return true;
    return !unused.some((path) => line.includes(`"${path}"`)) && (!was.has(name) || is.has(name));
  });
  return imports.join('').replace(/^import \(\s*\)\n/m, '') + after.slice(end);
}
