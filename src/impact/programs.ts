// A module's programs and library packages, and the packages that each of them links.

import path from 'node:path';
import { relative } from '../base/files.js';
import { textOf, textsOf } from '../base/json.js';
import type { GoCommand } from '../go/command.js';
import { goList } from '../go/list.js';
import type { Platform } from '../go/platform.js';
import { readHeader } from '../go/source.js';

/** What GODEBUG defaults are built into: a program, or the tests of a library. */
export interface Binary {
  /** The main package. Absent for "the library", which is all packages that no program links. */
  importPath?: string;
  /** A program's `DefaultGODEBUG`, such as "panicnil=1,winsymlink=0". */
  defaultGodebug?: string;
  /** Its `//go:debug` lines. `file` is relative to the workspace. */
  directives: { key: string; value: string; file: string; line: number }[];
  /** Whether it links a package on any target. Always true if some import cannot be loaded. */
  links(importPath: string): boolean;
}

/** A package, with what it imports, directly or not, for all targets together. */
interface PackageImports {
  dir: string;
  /** The package's `go list` output, for the first target that builds it. */
  first: Record<string, unknown>;
  deps: Set<string>;
  incomplete: boolean;
}

const FIELDS = '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,DefaultGODEBUG';

/** Lists the programs that any of the targets builds, and then the library, if there is one. */
export async function listBinaries(
  cmd: GoCommand,
  targets: Platform[],
  workspace: string,
): Promise<Binary[]> {
  // ./... also matches code that git ignores, such as Go files in node_modules. Leave that out.
  const moduleDirs = new Set(cmd.module.files.map((file) => path.dirname(file)));
  const packages = new Map<string, PackageImports>();
  for (const target of targets) {
    // If the dependencies are unavailable, `go list -find` can still list the module's packages.
    // The key DepsErrors, even with no error in it, marks their dependencies as unknown.
    const listed = await goList(cmd, target, `${FIELDS},Deps,DepsErrors`, './...').catch(async () =>
      (await goList(cmd, target, '-find', FIELDS, './...')).map((pkg) => ({
        ...pkg,
        DepsErrors: [],
      })),
    );
    for (const first of listed as Record<string, unknown>[]) {
      const [importPath, dir] = [textOf(first.ImportPath), cmd.fromGoPath(textOf(first.Dir))];
      if (!moduleDirs.has(dir)) continue;
      const pkg = packages.get(importPath) ?? {
        dir,
        first,
        deps: new Set(['runtime']),
        incomplete: false,
      };
      for (const dep of textsOf(first.Deps)) pkg.deps.add(dep);
      pkg.incomplete ||= 'DepsErrors' in first;
      packages.set(importPath, pkg);
    }
  }

  const linksOf = (roots: PackageImports[]) => (importPath: string) =>
    roots.some(({ deps, incomplete }) => incomplete || deps.has(importPath));
  const mains = [...packages].filter(([, { first }]) => first.Name === 'main');
  const programs = mains.map(([importPath, pkg]): Binary => ({
    importPath,
    defaultGodebug: textOf(pkg.first.DefaultGODEBUG),
    directives: directivesOf(pkg, workspace),
    links: linksOf([pkg]),
  }));
  const library = [...packages]
    .filter(
      ([name, { first }]) => first.Name !== 'main' && !mains.some(([, m]) => m.deps.has(name)),
    )
    .map(([, pkg]) => pkg);
  return library.length > 0 ? [...programs, { directives: [], links: linksOf(library) }] : programs;
}

function directivesOf({ dir, first }: PackageImports, workspace: string) {
  return [first.GoFiles, first.CgoFiles]
    .flatMap(textsOf)
    .sort()
    .map((name) => path.join(dir, name))
    .flatMap((file) =>
      readHeader(file).debug.map((d) => ({ ...d, file: relative(workspace, file) })),
    );
}
