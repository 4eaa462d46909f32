// Tools that the checkout provides or requires: a package without a version, or the pattern "tool".

import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../../base/files.js';
import { hashOf } from '../../base/hash.js';
import { isRecord, textOf, textsOf } from '../../base/json.js';
import type { Env } from '../../base/process.js';
import { findGoMod, findGoWork } from '../../go/find.js';
import { noStamp, splitGoflags } from '../../go/flags.js';
import { runGo } from '../../go/goroot.js';
import { jsonObjects } from '../../go/json.js';
import { readModuleFile } from '../../go/modfile.js';
import { neutralEnv } from '../../go/neutral.js';
import { explainFailure, withRetries } from '../../go/retry.js';
import { isVendored, withWorkCopy } from '../../go/worksum.js';
import type { GoSetup } from '../setup.js';
import { badLine, INSTALL, type Tool } from './tool.js';

/** The flags in GOFLAGS that choose a module's code, or that do not change what a program does. */
const KEPT_FLAGS = ['mod', 'modfile', 'tags', 'modcacherw', 'trimpath'];

/** Prepares a line, which means listing every package that goes into its programs. */
export async function localTool(line: string, { context, installer, go }: GoSetup): Promise<Tool> {
  const { dir, workspace, log, settings } = context;
  const goWork = findGoWork(dir, settings.get('GOWORK'));
  const work = goWork && readModuleFile(goWork, workspace);
  if (!work && !findGoMod(dir)) {
    const why =
      'the working directory is in no module. Add a version, such as @latest, or set it to the module.';
    throw badLine(context, line, why);
  }
  const env = neutralEnv(context, installer.platform, KEPT_FLAGS);
  const { mod, tags } = splitGoflags(env.GOFLAGS ?? '');
  async function run(args: string[], changes: Env = {}): Promise<string> {
    const all = [...args, ...noStamp(go.toolchain), line];
    const command = (GOWORK: string) =>
      withRetries(log, () => runGo(go.goroot, all, dir, { ...env, GOWORK, ...changes }));
    const result = await (work && !isVendored(work, mod)
      ? withWorkCopy(work, command)
      : command(goWork ?? 'off'));
    if (result.status !== 0) throw badLine(context, line, explainFailure(result));
    return result.stdout;
  }

  const packages = [...jsonObjects(await run(['list', '-deps', '-json']))];
  if (line === 'tool' && packages.length === 0) {
    throw badLine(context, line, 'go.mod has no tool lines. Add one with "go get -tool".');
  }
  const clash = sameName(packages);
  if (clash) throw badLine(context, line, clash);
  return {
    line,
    identity: `${line} (${hashOf([...tags, ...packages.flatMap(inputsOf)], 16)})`,
    async build(GOBIN) {
      await run(INSTALL, { GOBIN });
      return `${go.toolchain.name}, the job's Go`;
    },
  };
}

/** Names two programs that `go install` would write to one file, which it does without a word. */
function sameName(packages: Record<string, unknown>[]): string | undefined {
  const owners = new Map<string, string>();
  for (const { Name, DepOnly, Target, ImportPath } of packages) {
    if (Name !== 'main' || DepOnly || !Target) continue;
    const [name, pkg] = [path.basename(textOf(Target)), textOf(ImportPath)];
    const other = owners.get(name);
    if (other) {
      return `${other} and ${pkg} would both be installed as ${name}. List the packages that you need, each on its own line.`;
    }
    owners.set(name, pkg);
  }
  return undefined;
}

/** What a package adds to a program. Its files are read unless they are those of a known version. */
function inputsOf(pkg: Record<string, unknown>): (string | Buffer)[] {
  if (pkg.Standard) return [];
  const module = isRecord(pkg.Module) ? pkg.Module : {};
  const source = isRecord(module.Replace) ? module.Replace : module;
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
