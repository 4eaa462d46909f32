// A probe is one check of a module, such as building its packages for a target, or building one of
// its tools. The probes cover what CI would build. Nothing that they build is run.

import { randomUUID } from 'node:crypto';
import path from 'node:path';
import { groupBy, unique } from '../base/collections.js';
import { textOf, textsOf } from '../base/json.js';
import type { Context } from '../config/context.js';
import type { GoCommand } from '../go/command.js';
import { NULL_DEVICE } from '../go/compile.js';
import { tagsOf } from '../go/constraint.js';
import { jsonObjects } from '../go/json.js';
import { goList, listedError } from '../go/list.js';
import { inBatches, patternsFor } from '../go/patterns.js';
import type { Platform } from '../go/platform.js';
import { downloadFault, explainFailure } from '../go/retry.js';
import type { Header } from '../go/source.js';
import { NothingChanged } from './error.js';
import { type Complaint, type Origin, parseComplaints, placeOf } from './complaints.js';

/**
 * Runs a check with the toolchain and the files of `cmd`. `suspects` are the complaints of another
 * run of the same probe. If they are given, it need only check their packages or files.
 */
export type Probe = (cmd: GoCommand, suspects?: Complaint[]) => Promise<Complaint[]>;

/** The Embed fields make go list look for embedded files, and so report any that are missing. */
const FIELDS =
  '-json=ImportPath,Name,Dir,GoFiles,CgoFiles,Error,DepsErrors,EmbedFiles,TestEmbedFiles,XTestEmbedFiles';

/** Runs a go command. Throws if it was killed or a download failed, as the code is not at fault. */
async function runCheck(cmd: GoCommand, target: Platform, verb: string, ...args: string[]) {
  const result = await cmd.run(target, verb, '-pgo=off', ...args);
  if (result.status !== null && !downloadFault(result)) return result;
  const cause = `go ${verb} fails for ${cmd.module.file.name}:\n${explainFailure(result)}`;
  throw new NothingChanged(cause);
}

/** Builds, links and vets a module's packages and tests for a target: those in `only`, or all. */
export function packagesProbe(target: Platform, context: Context, only?: string[]): Probe {
  return async (cmd, suspects) => {
    const origin: Origin = { cmd, workspace: context.workspace, dirs: new Map() };
    const listed = await runCheck(cmd, target, 'list', '-e', '-test', FIELDS, './...');
    if (listed.status !== 0) {
      return complaintsOf(listed, 'failure', origin).map((one) => ({ ...one, hides: 'module' }));
    }
    const packages = groupBy(jsonObjects(listed.stdout), ({ Dir }) => cmd.fromGoPath(textOf(Dir)));
    for (const [dir, [{ ImportPath }]] of packages) origin.dirs.set(textOf(ImportPath), dir);
    const suspected = suspects?.map(({ dir }) => dir ?? '');
    const wanted = new Set(
      suspected?.every((dir) => packages.has(dir))
        ? suspected
        : (only ?? cmd.module.files.map((file) => path.dirname(file))),
    );
    const own = [...packages].filter(([dir]) => wanted.has(dir));

    // Leave out the packages that do not load, since any one of them would stop the whole command.
    const unloaded = own.flatMap(([dir, variants]) => loadErrors(dir, variants, origin));
    const stopped = new Set(unloaded.map(({ dir }) => dir));
    const loaded = own.filter(([dir]) => !stopped.has(dir));
    const programs = loaded.filter(
      ([, [pkg]]) => pkg.Name === 'main' && (pkg.GoFiles ?? pkg.CgoFiles),
    );
    const patternsOf = (some: typeof own) => {
      const dirs = new Set(some.map(([dir]) => dir));
      const others = [...packages.keys()].filter((dir) => !dirs.has(dir));
      return patternsFor(cmd.module.root, [...dirs], others);
    };
    const built = await build(target, patternsOf(loaded), patternsOf(programs), origin, context);
    return unloaded.concat(built);
  };
}

/** Why a package, its tests or their imports do not load. */
function loadErrors(dir: string, variants: Record<string, unknown>[], origin: Origin): Complaint[] {
  const errors = variants.flatMap(({ Error, DepsErrors }) => [Error, DepsErrors].flat());
  const lines = errors.map((error) => listedError(error).replace(/\n[^]*/, ''));
  const output = [`# ${textOf(variants[0]?.ImportPath)}`, ...lines].join('\n');
  return parseComplaints(output, 'failure', origin).map((one) => ({
    ...one,
    dir,
    hides: 'package',
  }));
}

async function build(
  target: Platform,
  packages: string[],
  programs: string[],
  origin: Origin,
  { settings }: Context,
): Promise<Complaint[]> {
  // The go command's cache treats a package that was vetted only as a dependency as if it had
  // passed. A random, unused include path gives the module's packages new cache keys, so that they
  // are really vetted.
  const uncached = `-gcflags=-I=${randomUUID()} -N -l -dwarf=false`;
  // -s -w makes linking faster, but would replace any -ldflags in GOFLAGS, such as
  // -checklinkname=0.
  const link = [
    '-o',
    NULL_DEVICE,
    ...(/-ldflags/.test(settings.get('GOFLAGS')) ? [] : ['-ldflags=-s -w']),
  ];
  const complaints = async (kind: Complaint['kind'], patterns: string[], ...command: string[]) => {
    const [verb = '', ...flags] = command;
    const lists = [];
    for (const batch of inBatches(patterns)) {
      const result = await runCheck(origin.cmd, target, verb, ...flags, uncached, ...batch);
      lists.push(complaintsOf(result, kind, origin));
    }
    return lists.flat();
  };
  // `go test -c` compiles and links the tests, and runs the analyzers that `go test` does.
  const failures = [
    ...(await complaints('failure', packages, 'test', '-c', ...link)),
    ...(await complaints('failure', programs, 'build', ...link)),
  ];
  const findings = await complaints('finding', packages, 'vet');
  // Vet also tells us which packages do not compile, and so were not analyzed.
  const uncompiled = new Set(findings.filter(({ hides }) => hides).map(({ dir }) => dir));
  const failing = new Set(failures.map(placeOf));
  return [
    ...failures.map((one) =>
      uncompiled.has(one.dir) ? { ...one, hides: 'package' as const } : one,
    ),
    ...findings.filter((one) => !one.hides && !failing.has(placeOf(one))),
  ];
}

/** The complaints of a go command. A failure with no readable output still counts as one. */
function complaintsOf(
  { status, stderr }: { status: number | null; stderr: string },
  kind: Complaint['kind'],
  origin: Origin,
): Complaint[] {
  if (status === 0) return [];
  const complaints = parseComplaints(stderr, kind, origin);
  const message = `the go command exited with status ${String(status)}, and gave no reason`;
  return complaints.length > 0
    ? complaints
    : [{ kind, file: origin.cmd.module.file.name, message }];
}

/** The tools from other modules: those of go.mod's tool lines, and the imports of a tools.go. */
export async function listTools(cmd: GoCommand, host: Platform, headers: Header[]) {
  const { tools, modulePath } = cmd.module.file;
  const names = [tools];
  for (const { path: file, goBuild, plusBuild } of headers) {
    const tags = goBuild?.expr ? tagsOf(goBuild.expr) : plusBuild;
    const isList =
      path.basename(file) === 'tools.go'
        ? tags.length > 0
        : tags.some((tag) => /^tools?$/.test(tag));
    if (!isList) continue;
    // go list ignores the build constraints of a file that is named on its command line.
    const listed = await goList(cmd, host, '-json=Imports', cmd.toGoPath(file)).catch(() => []);
    names.push(listed.flatMap(({ Imports }) => textsOf(Imports)));
  }
  const isForeign = (name: string) =>
    /^\w[^/]*\./.test(name) && !`${name}/`.startsWith(`${modulePath}/`);
  return unique(names.flat()).filter(isForeign);
}

/** Builds a tool, for the machine that would run it. */
export function toolProbe(tool: string, host: Platform, { workspace }: Context): Probe {
  return async (cmd) => {
    const result = await runCheck(cmd, host, 'build', '-o', NULL_DEVICE, tool);
    const [first] = complaintsOf(result, 'failure', { cmd, workspace, dirs: new Map() });
    if (!first) return [];
    const message = first.line ? `${placeOf(first)}: ${first.message}` : first.message;
    return [{ kind: 'failure', file: cmd.module.file.name, package: tool, message }];
  };
}
