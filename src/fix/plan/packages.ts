// Lists a module's packages for one target, with `go list`.

import path from 'node:path';
import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { textOf, textsOf } from '../../base/json.js';
import type { GoCommand } from '../../go/command.js';
import { goListAll, listedError } from '../../go/list.js';
import { patternsFor } from '../../go/patterns.js';
import type { Platform } from '../../go/platform.js';

/** A directory of Go files. Paths are absolute. */
export interface Package {
  dir: string;
  importPath: string;
  /** The files that `go fix` can change, tests included. */
  files: string[];
  cgoFiles: string[];
  /** Files that build constraints leave out. */
  ignored: string[];
  hasInternalTests: boolean;
  /**
   * The parts that `go fix` analyzes separately, and prints one result for: the package with its
   * internal tests ("m/p"), and its external tests ("m/p_test").
   */
  units: { id: string; files: string[] }[];
}

/** Some of a module's packages, with the files that they have for one target. */
export interface Listing {
  cmd: GoCommand;
  target: Platform;
  packages: Package[];
  /** The flags of every go command that compiles these packages. */
  buildFlags: string[];
  /** The directory of Go's build cache; empty if it is not known. */
  gocache: string;
  /** The package patterns that match the `chosen` packages and no others. */
  patterns(chosen: Package[]): string[];
}

/** Compiler flags for code that is thrown away: no optimizing, and no debugging data. */
export const QUICK_BUILD = '-N -l -dwarf=false';

const FIELDS =
  'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,SwigFiles,SwigCXXFiles,IgnoredGoFiles,IgnoredOtherFiles,Error';

/** The distinct directories of some files. */
export function dirsOf(files: Iterable<string>): string[] {
  return unique(Array.from(files, (file) => path.dirname(file)));
}

/** Lists the packages that build any of `files`. This reads no dependency, so it is fast. */
export async function listPackages(
  cmd: GoCommand,
  target: Platform,
  files: Set<string>,
  gocache = '',
): Promise<Listing> {
  const { root, foreignDirs } = cmd.module;
  const dirs = new Set(dirsOf(files));
  const otherDirs = foreignDirs.concat(dirsOf(cmd.module.files).filter((dir) => !dirs.has(dir)));
  const patterns = patternsFor(root, [...dirs], otherDirs);
  const listed = (await goListAll(cmd, target, ['-find', `-json=${FIELDS}`], patterns))
    .filter(({ Error }) => !listedError(Error).includes('build constraints exclude all Go files'))
    .map((fields) => toPackage(fields, cmd));
  // If a package's files cannot be parsed, `go list` may list no files for it. Keep such a package,
  // so that `go fix` reports the error.
  const isWanted = (names: string[]) => names.length === 0 || names.some((file) => files.has(file));
  return {
    cmd,
    target,
    packages: listed.filter(
      (pkg) => dirs.has(pkg.dir) && isWanted([...pkg.files, ...pkg.cgoFiles]),
    ),
    // Otherwise each program with a default.pgo gets its own build of all that it imports.
    buildFlags: ['-pgo=off'],
    gocache,
    patterns(chosen) {
      const wanted = new Set(chosen.map(({ dir }) => dir));
      const rest = listed.map(({ dir }) => dir).filter((dir) => !wanted.has(dir));
      return patternsFor(root, [...wanted], otherDirs.concat(rest));
    },
  };
}

function toPackage(listed: Record<string, unknown>, cmd: GoCommand): Package {
  const importPath = textOf(listed.ImportPath);
  if (!textOf(listed.Dir)) {
    throw new UserError(listedError(listed.Error) || `cannot list ${importPath}`);
  }
  const dir = cmd.fromGoPath(textOf(listed.Dir));
  const files = (...fields: string[]) =>
    fields.flatMap((field) => textsOf(listed[field])).map((name) => path.join(dir, name));
  return {
    dir,
    importPath,
    files: files('GoFiles', 'TestGoFiles', 'XTestGoFiles'),
    cgoFiles: files('CgoFiles', 'SwigFiles', 'SwigCXXFiles'),
    ignored: files('IgnoredGoFiles', 'IgnoredOtherFiles'),
    hasInternalTests: files('TestGoFiles').length > 0,
    units: [
      { id: importPath, files: files('GoFiles', 'CgoFiles', 'TestGoFiles') },
      { id: `${importPath}_test`, files: files('XTestGoFiles') },
    ].filter((unit) => unit.files.length > 0),
  };
}

/**
 * Returns a function that finds packages by an ID that the go command prints, such as "m/p" or
 * "m/p_test [m/p.test]". An ID can match two packages: "m/p_test" is both the external tests of
 * m/p, and the package in a directory called p_test.
 */
export function packagesById(packages: Package[]): (id: string) => Package[] {
  const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
  return (id) => {
    const [name = ''] = id.split(' ');
    return unique([name, name.replace(/_test$/, '')]).flatMap((one) => byImportPath.get(one) ?? []);
  };
}

/**
 * The error of each package that cannot be loaded, by the package's directory. One missing import
 * or embedded file stops `go fix` before it analyzes any package.
 */
export async function loadErrors(
  listing: Listing,
  chosen: Package[],
): Promise<Map<string, string>> {
  const { cmd, target } = listing;
  // Unless it is asked for them, go list does not look for embedded files.
  const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
  const listed = await goListAll(cmd, target, ['-test', fields], listing.patterns(chosen));
  return new Map(
    listed
      .map(({ Dir, Error, DepsErrors }) => ({ Dir, error: Error ?? [DepsErrors].flat()[0] }))
      .filter(({ error }) => error)
      .map(({ Dir, error }) => [cmd.fromGoPath(textOf(Dir)), listedError(error)]),
  );
}
