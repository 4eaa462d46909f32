// A module's packages for one target.

import path from 'node:path';
import { UserError } from '../../base/error.js';
import { goList } from '../../go/list.js';
import type { Platform } from '../../go/platform.js';
import type { GoCommand } from '../../go/command.js';
import { textOf, textsOf } from '../../base/json.js';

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

/** Lists the packages below the unit's root. This reads no dependency, and takes milliseconds. */
export async function listPackages(cmd: GoCommand, target: Platform): Promise<Package[]> {
  const listed = await goList(cmd, target, '-find', `-json=${FIELDS},Error`, './...');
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
export async function loadable(cmd: GoCommand, target: Platform, packages: Package[]) {
  // Unless it is asked for them, go list does not look for embedded files.
  const fields = '-json=Dir,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';
  const listed = await goList(cmd, target, '-test', fields, './...');
  const broken = new Set(listed.filter((pkg) => pkg.Error ?? pkg.DepsErrors).map((pkg) => pkg.Dir));
  return packages.filter(({ dir }) => !broken.has(dir));
}
