// Tools that the checkout provides or requires: a package without a version, or the pattern "tool".

import fs from 'node:fs';
import path from 'node:path';
import { isFile, realPath, stat } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { isRecord, textOf, textsOf } from '../../base/json.js';
import type { Env } from '../../base/process.js';
import type { Context } from '../../config/context.js';
import { namesLibrary } from '../../go/buildcache.js';
import { findGoMod, findGoWork } from '../../go/find.js';
import { runDownload } from '../../go/download.js';
import { noVcsFlags, splitGoflags } from '../../go/flags.js';
import { runGo } from '../../go/goroot.js';
import { jsonObjects } from '../../go/json.js';
import { type ModuleFile, readModuleFile } from '../../go/modfile.js';
import { neutralEnv } from '../../go/neutral.js';
import { withRetries } from '../../go/retry.js';
import { isVendored, withWorkCopy } from '../../go/worksum.js';
import type { GoSetup } from '../setup.js';
import { createBuilder } from './builder.js';
import { type ToolLine, tagsFlag } from './line.js';
import { badLine, INSTALL_ARGS, type Tool } from './tool.js';

/**
 * The flags of GOFLAGS that apply to these tools. Each either selects which code is built, or does
 * not change what a program does.
 */
const KEPT_FLAGS = ['mod', 'modfile', 'tags', 'modcacherw', 'trimpath'];

/**
 * Prepares a line without a version. This lists every package that goes into its programs, since
 * the cache key depends on their code.
 */
export async function localTool(line: ToolLine, setup: GoSetup): Promise<Tool> {
  const { context, installer } = setup;
  const { text, pkg, flags } = line;
  const { dir, work } = locate(line, context);
  const env = neutralEnv(context, installer.platform, KEPT_FLAGS);
  const { mod, tags } = splitGoflags(env.GOFLAGS ?? '');
  // With -modfile, ignore the vendor directory: it matches go.mod, not the other file.
  const modfile = flags.modfile ? [`-modfile=${flags.modfile}`, '-mod=readonly'] : [];
  const builder = createBuilder(text, setup);
  const run = (args: string[], changes: Env = {}) =>
    builder.run(({ goroot, toolchain }) => {
      const all = [...args, ...noVcsFlags(toolchain), ...tagsFlag(line), ...modfile, pkg];
      const command = (GOWORK: string) =>
        args[0] === 'list'
          ? runDownload(context, goroot, all, dir, { ...env, GOWORK })
          : withRetries(context.log, () => runGo(goroot, all, dir, { ...env, GOWORK, ...changes }));
      return work && !isVendored(work, mod)
        ? withWorkCopy(work, command)
        : command(work?.path ?? 'off');
    });

  const packages = [...jsonObjects(await run(['list', '-deps', '-json']))];
  if (pkg === 'tool' && packages.length === 0) {
    const why = `${flags.modfile ?? 'go.mod'} has no tool lines. Add one with "go get -tool".`;
    throw badLine(context, text, why);
  }
  const clash = describeNameClash(packages);
  if (clash) throw badLine(context, text, clash);
  return {
    line: text,
    identity: `${text} (${hashOf([...tags, ...packages.flatMap(inputsOf)], 16)})`,
    untracked: packages.some(isUntracked),
    async build(GOBIN) {
      await run(INSTALL_ARGS, { GOBIN });
      return builder.describe();
    },
  };
}

/** The directory that a line's commands run in, and the go.work that they use. */
function locate(
  { text, pkg, flags }: ToolLine,
  context: Context,
): { dir: string; work?: ModuleFile } {
  const { workspace, settings } = context;
  const dir = realPath(path.resolve(context.dir, flags.C ?? '.'));
  if (flags.C && !stat(dir)?.isDirectory()) {
    throw badLine(
      context,
      text,
      `there is no directory ${flags.C}. -C starts from the working directory.`,
    );
  }
  // The go command refuses -modfile in a workspace.
  const goWork = flags.modfile ? undefined : findGoWork(dir, settings.get('GOWORK'));
  const goMod = findGoMod(dir);
  if (!goWork && !goMod) {
    const why = `${flags.C ?? 'the working directory'} is in no module. Add a version, such as @latest, or name the module's directory with -C.`;
    throw badLine(context, text, why);
  }
  const work = goWork ? readModuleFile(goWork, workspace) : undefined;
  if (!work || !goMod || work.uses.includes(path.dirname(goMod))) return { dir, work };
  // The module is not in go.work. A module of tools is often left out, so that its requirements do
  // not raise the workspace's versions. If it provides the package, build without go.work.
  return provides(readModuleFile(goMod, workspace), pkg) ? { dir } : { dir, work };
}

/** Whether a package or a pattern belongs to this module, or to a module that it requires. */
function provides({ modulePath, requires }: ModuleFile, pkg: string): boolean {
  if (pkg === 'tool' || pkg.startsWith('.')) return true;
  return [modulePath, ...requires].some((module) => `${pkg}/`.startsWith(`${module}/`));
}

/**
 * An error message if two programs have the same name. `go install` would silently overwrite one
 * with the other.
 */
function describeNameClash(packages: Record<string, unknown>[]): string | undefined {
  const owners = new Map<string, string>();
  for (const { Name, DepOnly, Target, ImportPath } of packages) {
    if (Name !== 'main' || DepOnly || !Target) continue;
    const [name, pkg] = [path.basename(textOf(Target)), textOf(ImportPath)];
    const other = owners.get(name);
    if (other) {
      return `${[other, pkg].sort().join(' and ')} would both be installed as ${name}. List the packages that you need, each on its own line.`;
    }
    owners.set(name, pkg);
  }
  return undefined;
}

/** A package's `module`, and the `source` of its files: the replacement, if there is one. */
function moduleOf(pkg: Record<string, unknown>) {
  const module = isRecord(pkg.Module) ? pkg.Module : {};
  return { module, source: isRecord(module.Replace) ? module.Replace : module };
}

/**
 * Whether a package may use a C library, or a header outside its directory. `go list` names
 * neither, so the cache key could not cover them.
 */
function isUntracked(pkg: Record<string, unknown>): boolean {
  if (pkg.Standard) return false;
  const { source } = moduleOf(pkg);
  if (pkg.SFiles && !source.Version) return true;
  if (!pkg.CgoFiles && !pkg.SwigFiles && !pkg.SwigCXXFiles) return false;
  const isDownloaded = source.Version && source.Dir;
  return !isDownloaded || Boolean(pkg.CgoPkgConfig) || textsOf(pkg.CgoLDFLAGS).some(namesLibrary);
}

/**
 * What a package adds to the cache key. For a downloaded module, the version is enough. For any
 * other package, the files are hashed.
 */
function inputsOf(pkg: Record<string, unknown>): (string | Buffer)[] {
  if (pkg.Standard) return [];
  const { module, source } = moduleOf(pkg);
  const facts = [pkg.ImportPath, pkg.DefaultGODEBUG, source.Path, source.Version, module.GoVersion];
  // A vendored module has a version but no directory, and may have been edited.
  if (source.Version && source.Dir) return facts.map(textOf);
  const names = Object.keys(pkg)
    .filter((field) => /^(?!X?Test|Ignored).*Files$/.test(field))
    .flatMap((field) => textsOf(pkg[field]));
  const contents = [...names, 'default.pgo']
    .map((name) => path.join(textOf(pkg.Dir), name))
    .filter(isFile)
    .map((file) => hashOf([fs.readFileSync(file)]));
  return [...facts.map(textOf), ...names, ...contents];
}
