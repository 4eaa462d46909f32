// Checking patched packages with the type checker in programs/typecheck or, where that is not
// enough, with the compiler, which is slower.

import { unique } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import { textOf, textsOf } from '../../base/json.js';
import type { Context } from '../../config/context.js';
import { compileErrors } from '../../go/compile.js';
import { goListAll } from '../../go/list.js';
import { overlayFlag } from '../../go/overlay.js';
import type { Platform } from '../../go/platform.js';
import { QUICK_BUILD } from '../plan/packages.js';
import type { ModulePlan } from '../plan/plan.js';
import { reuseFlags } from '../run/cachekey.js';
import type { TargetResult } from '../run/model.js';
import { askProgram, type Programs } from '../programs/build.js';

/** Some packages of a module, by their directories, to check for a target. */
export interface Task {
  plan: ModulePlan;
  target: Platform;
  dirs: string[];
  /** The run of `go fix` on these packages for this target, if any. It has compiled their imports. */
  run?: TargetResult;
}

/** A package, as `go list -json` prints it. */
export type ListedPackage = Record<string, unknown>;

const FIELDS = 'ImportPath,Name,Dir,GoFiles,CgoFiles,Imports,ImportMap,DepOnly,Module,Error';

/** Returns a function that gives a task's packages with their errors, in the form of `go list -e`. */
export function createTypeChecker(programs: Programs, context: Context, temp: string) {
  return async (task: Task, Replace: Record<string, string>): Promise<ListedPackage[]> => {
    const { plan, target, dirs, run } = task;
    const { cmd } = plan;
    const overlay = overlayFlag(temp, Replace);
    const list = (flags: string[], patterns: string[]) =>
      goListAll(cmd, target, [overlay, ...flags], patterns);
    const patterns = dirs.map((dir) => `./${relative(cmd.module.root, dir)}`);
    const asCompiled = run ? [...run.listing.buildFlags, ...reuseFlags(run.listing)] : [];
    const Packages = await list(['-pgo=off', '-test', '-deps', `-json=${FIELDS}`], patterns);

    if (needsCompiler(task)) {
      const flags = [overlay, ...asCompiled, `-gcflags=${QUICK_BUILD}`];
      const errors = await compileErrors(cmd, target, flags, patterns);
      return Packages.map((pkg) => {
        const Err = errors.get(textOf(pkg.ImportPath));
        return { ...pkg, Error: pkg.Error ?? (Err === undefined ? undefined : { Err }) };
      });
    }
    // Export data only saves time. The type checker reads the source where it cannot use that.
    const imports = run ? unaffectedImports(Packages) : [];
    const exported = await list(
      ['-export', ...asCompiled, '-deps', '-json=ImportPath,Dir,Export,Error', '--'],
      imports,
    );
    const Exports = Object.fromEntries(
      exported.map((p) => [textOf(p.ImportPath), textOf(p.Export)]),
    );
    const request = { GOARCH: target.goarch, Replace, Packages, Exports };
    const failed = await askProgram<ListedPackage>(
      await programs('typecheck', cmd.go),
      [],
      request,
      context.env,
    );
    return exported.concat(failed);
  };
}

/**
 * The type checker is enough for the standard fixes, with two exceptions. It does not know C's types
 * in a cgo package. And a fix-tool may change what only the compiler checks, such as a directive.
 * A system that `go fix` did not check always gets the type checker, which needs no C compiler.
 */
function needsCompiler({ plan, dirs, run }: Task): boolean {
  const hasCgo = run?.packages.some(({ dir, cgoFiles }) => cgoFiles[0] && dirs.includes(dir));
  return hasCgo === true || (run !== undefined && plan.toolFlags.length > 0);
}

/**
 * The imports that no fix can have changed: those that do not depend on a patched package. Their
 * export data can be reused.
 */
export function unaffectedImports(packages: ListedPackage[]): string[] {
  const byPath = new Map(packages.map((pkg) => [textOf(pkg.ImportPath), pkg]));
  const importsOf = (name: string) =>
    textsOf(byPath.get(name)?.Imports).filter((p) => byPath.has(p));
  const affected = new Map<string, boolean>();
  const isAffected = (name: string): boolean => {
    if (!affected.has(name)) {
      affected.set(name, true); // Ends the recursion, if a fix has made an import cycle.
      const { DepOnly, Error } = byPath.get(name) ?? {};
      affected.set(name, !DepOnly || Boolean(Error) || importsOf(name).some(isAffected));
    }
    return affected.get(name) === true;
  };
  // Skip the main package that Go generates for a test: go fix has not compiled its imports.
  const isTestMain = (name: string) => name.endsWith('.test') && byPath.get(name)?.Name === 'main';
  const fromSource = [...byPath.keys()].filter((name) => !isTestMain(name) && isAffected(name));
  return unique(fromSource.flatMap(importsOf)).filter((name) => !isAffected(name));
}
