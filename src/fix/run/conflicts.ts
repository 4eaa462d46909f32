// When two fixes overlap, `go fix` prints no diff for their package and changes nothing in it,
// however often it is run. This does what it meant to do: apply the fixes that fit together.

import { search } from '../../base/collections.js';
import { program } from '../../go/goroot.js';
import { codeOnly, endOfImports } from '../../go/source.js';
import { type Env, run } from '../../base/process.js';
import { splitLines } from '../../base/lines.js';
import { diffLines } from './diff.js';
import type { Change, Edit, Finding } from './model.js';
import type { Sources } from './sources.js';

type Placed = Edit & { analyzer: string };

/** Takes each fix in turn unless it overlaps an earlier one. Returns the pairs that clashed. */
export function mergeFixes(findings: Pick<Finding, 'analyzer' | 'edits'>[]) {
  const merged = new Map<string, Placed[]>();
  const clashes: [string, string][] = [];
  const place = (edit: Edit) => {
    const list = merged.get(edit.file) ?? [];
    merged.set(edit.file, list);
    const at = search(list, (other) => other.end > edit.start);
    let twin = list[at];
    // Several fixes may insert the same import at one point, perhaps among other insertions.
    for (let i = at - 1; !same(twin, edit) && list[i]?.end === edit.start; i--) twin = list[i];
    const next = list[at];
    const isNew = !same(twin, edit);
    return { list, at, isNew, blocker: isNew && next && next.start < edit.end ? next : undefined };
  };

  for (const { analyzer, edits } of findings) {
    const blocker = edits.map((edit) => place(edit).blocker).find(Boolean);
    if (blocker) {
      clashes.push([blocker.analyzer, analyzer]);
      continue;
    }
    for (const edit of edits) {
      const { list, at, isNew } = place(edit);
      if (isNew) list.splice(at, 0, { ...edit, analyzer });
    }
  }
  return { merged, clashes };
}

function same(a: Edit | undefined, b: Edit): boolean {
  return a?.start === b.start && a.end === b.end && a.text === b.text;
}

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

/** Removes the imports that the code used before the fixes and no longer does. */
export function dropUnusedImports(before: string, after: string): string {
  const qualifiers = (code: string) =>
    new Set(code.replaceAll('...', ' ').match(/(?<![\p{L}\d_.])[\p{L}\d_]+(?=\.)/gu));
  const code = codeOnly(after);
  const [was, is] = [qualifiers(codeOnly(before)), qualifiers(code)];
  const end = endOfImports(code);
  const imports = splitLines(after.slice(0, end)).filter((line) => {
    const name = importName(line);
    return name === undefined || !was.has(name) || is.has(name);
  });
  return imports.join('').replace(/^import \(\s*\)\n/m, '') + after.slice(end);
}

/** The changes that some edits make to a file, once imports are tidied and it is formatted. */
export async function rewrite(
  file: string,
  edits: Edit[],
  sources: Sources,
  goroot: string,
  env: Env,
): Promise<Change[]> {
  const { bytes, text, lines } = sources(file);
  const kept = (from: number, to?: number) => bytes.toString('utf8', from, to);
  const edited =
    edits.map((edit, i) => kept(edits[i - 1]?.end ?? 0, edit.start) + edit.text).join('') +
    kept(edits.at(-1)?.end ?? 0);
  // Formatting first gives each import a line of its own.
  const format = async (input: string) => {
    const { status, stdout } = await run(program(goroot, 'gofmt'), [], { cwd: goroot, env, input });
    return status === 0 ? stdout : input;
  };
  const formatted = await format(edited);
  const tidied = dropUnusedImports(text, formatted);
  return diffLines(file, lines, splitLines(tidied === formatted ? tidied : await format(tidied)));
}
