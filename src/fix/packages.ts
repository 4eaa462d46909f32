// A module's packages for one target, and the arguments that make `go fix` check them soundly.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from '../error.js';
import { isFile, relative } from '../files.js';
import { jsonObjects, textOf, textsOf } from '../go/json.js';
import type { Platform } from '../go/platform.js';
import type { Unit } from '../go/unit.js';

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
}

const FIELDS =
  'Dir,ImportPath,GoFiles,TestGoFiles,XTestGoFiles,CgoFiles,IgnoredGoFiles,IgnoredOtherFiles';

/** Runs `go list -e` and returns its objects. */
export async function goList(unit: Unit, target: Platform, ...args: string[]) {
  const { status, stdout, stderr } = await unit.run(target, 'list', '-e', ...args);
  if (status === 0) return [...jsonObjects(stdout)];
  throw new UserError(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}

/** Lists the packages below the unit's root. This reads no dependency, and takes milliseconds. */
export async function listPackages(unit: Unit, target: Platform): Promise<Package[]> {
  const listed = await goList(unit, target, '-find', `-json=${FIELDS},Error`, './...');
  return listed.flatMap((pkg) => {
    const dir = textOf(pkg.Dir);
    if (!dir) {
      const { Err } = (pkg.Error ?? {}) as { Err?: unknown };
      throw new UserError(textOf(Err) || `cannot list ${textOf(pkg.ImportPath)}`);
    }
    const files = (...fields: unknown[]) => fields.flatMap(textsOf).map((f) => path.join(dir, f));
    return {
      dir,
      importPath: textOf(pkg.ImportPath),
      files: files(pkg.GoFiles, pkg.TestGoFiles, pkg.XTestGoFiles),
      cgoFiles: files(pkg.CgoFiles),
      ignored: files(pkg.IgnoredGoFiles, pkg.IgnoredOtherFiles),
      hasInternalTests: textsOf(pkg.TestGoFiles).length > 0,
    };
  });
}

/** Looks packages up by the go command's names for them and their tests, such as "p_test [p.test]". */
export function byId(packages: Package[]): (id: string) => Package | undefined {
  const byImportPath = new Map(packages.map((pkg) => [pkg.importPath, pkg]));
  return (id) => {
    const [name = ''] = id.split(' ');
    return byImportPath.get(name) ?? byImportPath.get(name.replace(/_test$/, ''));
  };
}

/** The packages whose files and imports can all be found. One that cannot stops the whole run. */
export async function loadable(unit: Unit, target: Platform, packages: Package[]) {
  // Unless it is asked for them, go list does not look for embedded files.
  const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
  const listed = await goList(unit, target, '-test', fields, './...');
  const broken = new Set(listed.filter((pkg) => pkg.Error ?? pkg.DepsErrors).map((pkg) => pkg.Dir));
  return packages.filter(({ dir }) => !broken.has(dir));
}

/**
 * A flag that keeps a warm GOCACHE from giving wrong answers. The go command's key for an
 * analysis leaves out three things:
 *
 * - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
 *   checking an importer first makes the package pass;
 * - files that build constraints exclude, which some analyzers read;
 * - under -trimpath, which checkout the result is about.
 *
 * -gcflags applies only to the packages named on the command line, and is part of their key. An
 * unused include path that is derived from those three things therefore mends the key, while
 * dependencies and the standard library keep sharing their analysis with every other module.
 * A package with internal tests is checked as its test variant, and is itself only a dependency.
 */
export function cacheKeyFlag(unit: Unit, packages: Package[]): string {
  const hash = createHash('sha256').update(unit.module.root);
  for (const { importPath, hasInternalTests, ignored } of packages) {
    if (hasInternalTests) hash.update(`\0${importPath}`);
    for (const file of ignored.filter(isFile))
      hash.update(`\0${file}\0`).update(fs.readFileSync(file));
  }
  return `-gcflags=-I=gotoolchain-${hash.digest('hex').slice(0, 32)}`;
}

/** Windows allows a command line 32,767 characters. */
const MAX_ARGUMENT_CHARS = 24_000;

/** The pattern that names a package from the unit's root. */
export function patternOf(unit: Unit, dir: string): string {
  return dir === unit.module.root ? '.' : `./${relative(unit.module.root, dir)}`;
}

/** Names `chosen` in as few command lines as will hold them. */
export function patternLists(unit: Unit, chosen: Package[], all: Package[]): string[][] {
  if (chosen.length === all.length) return [['./...']];
  const lists: string[][] = [];
  let room = 0;
  for (const pattern of chosen.map(({ dir }) => patternOf(unit, dir))) {
    if ((room -= pattern.length + 3) < 0) {
      lists.push([]);
      room = MAX_ARGUMENT_CHARS;
    }
    lists.at(-1)?.push(pattern);
  }
  return lists;
}
