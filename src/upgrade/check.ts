// What an upgrade breaks: what fails with the new files and the new Go, and passed before.

import path from 'node:path';
import { groupBy, unique } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { usingSettings } from '../config/settingsfile.js';
import { createScope } from '../fix/plan/scope.js';
import { namedTargets } from '../fix/plan/targets.js';
import { defaultTarget, type GoCommand, goCommandFor } from '../go/command.js';
import { type Platform, platformName } from '../go/platform.js';
import { coveringPorts, listPorts } from '../go/ports.js';
import { FAMILIES } from '../go/releases.js';
import { type Header, includes, readHeader } from '../go/source.js';
import { older, sameLanguage } from '../go/version.js';
import { attempt, isKnown } from '../impact/part.js';
import { type Complaint, isFailure, newComplaints, placeOf } from './complaints.js';
import type { AffectedModule, UpgradeConfig } from './config.js';
import { formatProbe } from './gofmt.js';
import type { FailedCommand } from './modcommand.js';
import { listTools, packagesProbe, type Probe, toolProbe } from './probes.js';

/** The result of checking some modules. */
export interface Check {
  /** What was checked. Modules are named by their go.mod. */
  checked: { modules: string[]; toolchains: string[]; targets: string[]; tools: string[] };
  /** The complaints that the upgrade causes. */
  complaints: Complaint[];
  /** The go.mod of each module that had failures before, which may hide new ones. */
  failedBefore: string[];
  /** The failures that are not known to be new. */
  oldFailures: Complaint[];
  /** The checks that fail, but could not be compared with the earlier Go, as it is unavailable. */
  failedCommands: FailedCommand[];
}

/**
 * Checks a module with the edits, as `editedContext` shows it. Only if a probe finds something does
 * it run again without the edits, to tell which complaints are new.
 */
export async function checkModule(
  affected: AffectedModule,
  editedContext: Context,
  config: UpgradeConfig,
): Promise<Check> {
  const { module, toolchain, earlier } = affected;
  const { context, installer, options } = config;
  const cmd = goCommandFor(module, await config.install(toolchain), options.tags, editedContext);
  const headers = module.files.map((file) => readHeader(file));
  const targets = await chooseTargets(cmd, headers, config);
  const tools = await listTools(cmd, installer.platform, headers);
  const probes = [
    ...targets.map(({ target, only }) => packagesProbe(target, context, only)),
    ...tools.map((tool) => toolProbe(tool, installer.platform, context)),
  ];
  // No patch release changes gofmt's output.
  if (!sameLanguage(earlier.version, toolchain.version)) {
    const { excludes } = createScope(options, context);
    const files = module.files.filter((file) => !excludes(file));
    probes.push(formatProbe(files, context));
  }

  const results = [];
  for (const probe of probes) results.push(await splitNewAndOld(probe, cmd, affected, config));
  // Several targets may meet the same fault.
  const places = groupBy(
    results.flatMap(({ fresh }) => fresh),
    (one) => `${one.kind} ${placeOf(one)}`,
  );
  const installErrors = results.flatMap(({ old, installError }) =>
    old.flatMap(({ kind }) => (installError ? { kind, installError } : [])),
  );
  const failedBefore = results.some(
    ({ old, installError }) => !installError && old.some(isFailure),
  );
  return {
    checked: {
      modules: [module.file.name],
      toolchains: [toolchain.name],
      targets: targets.map(({ target }) => platformName(target)),
      tools,
    },
    complaints: Array.from(places.values(), ([first]) => first),
    oldFailures: results.flatMap(({ old }) => old.filter(isFailure)),
    failedBefore: failedBefore ? [module.file.name] : [],
    failedCommands: Array.from(
      groupBy(installErrors, ({ kind }) => (kind === 'format' ? 'gofmt -l .' : 'go vet')),
      ([command, [{ installError }]]) => {
        const error = `it fails with ${toolchain.name}, and perhaps did before. ${installError}`;
        return { file: module.file.name, command, error };
      },
    ),
  };
}

/** Puts the checks of several modules together. */
export function mergeChecks(checks: Check[]): Check {
  const all = (name: keyof Check['checked']) =>
    unique(checks.flatMap(({ checked }) => checked[name]));
  return {
    checked: {
      modules: all('modules'),
      toolchains: all('toolchains'),
      targets: all('targets'),
      tools: all('tools'),
    },
    complaints: checks.flatMap(({ complaints }) => complaints),
    oldFailures: checks.flatMap(({ oldFailures }) => oldFailures),
    failedBefore: checks.flatMap(({ failedBefore }) => failedBefore),
    failedCommands: checks.flatMap(({ failedCommands }) => failedCommands),
  };
}

/**
 * The targets of `fix-targets`. As in the gate, a target that `auto` adds is checked only for the
 * packages that need it, whose directories are in `only`. With a_plan9.go in one package, the
 * others need not build for Plan 9.
 */
async function chooseTargets(
  cmd: GoCommand,
  headers: Header[],
  { context, installer, options }: UpgradeConfig,
): Promise<{ target: Platform; only?: string[] }[]> {
  const jobTarget = defaultTarget(context, installer.platform);
  if (options.targets.length === 0) return [{ target: jobTarget }];
  const ports = await listPorts(cmd.go, context.env);
  const named = namedTargets(options.targets, jobTarget, ports, usingSettings(options, context));
  const builds = (target: Platform, file: Header) => includes(cmd.build(target), file);
  const missed = headers.filter((file) => !named.some((target) => builds(target, file)));
  const [, ...added] = options.targets.includes('auto')
    ? coveringPorts(cmd.build(jobTarget), ports, missed)
    : [];
  return [
    ...named.map((target) => ({ target })),
    ...added.map((target) => ({
      target,
      only: missed.filter((file) => builds(target, file)).map((file) => path.dirname(file.path)),
    })),
  ];
}

/**
 * Runs a probe, and splits its complaints into new ones (`fresh`) and old ones. `installError` says
 * why the earlier Go was unavailable, in which case some of the old ones may really be new.
 */
async function splitNewAndOld(
  probe: Probe,
  cmd: GoCommand,
  { module, toolchain, earlier }: AffectedModule,
  { context, options, install }: UpgradeConfig,
): Promise<{ fresh: Complaint[]; old: Complaint[]; installError?: string }> {
  const after = await probe(cmd);
  if (after.length === 0) return { fresh: [], old: [] };
  const freshSince = async (go: GoCommand['go']) =>
    newComplaints(await probe(goCommandFor(module, go, options.tags, context), after), after);

  // First try the old files with the new Go. If they pass, the edits are the cause, and there is no
  // need to download the earlier Go.
  let fresh = await freshSince(cmd.go);
  let installError;
  if (fresh.length < after.length && earlier.name !== toolchain.name) {
    // If the earlier Go is unavailable, a release between the two, from the table in
    // go/releases.ts, can still show what the new Go breaks.
    const between = FAMILIES.map(({ pinned }) => pinned).filter(
      ({ version }) => older(earlier.version, version) && older(version, toolchain.version),
    );
    for (const candidate of [earlier, ...between]) {
      const go = await attempt(() => install(candidate));
      if (isKnown(go)) {
        fresh = await freshSince(go);
        break;
      }
      installError ??= go.unknown;
    }
  }
  const isFresh = new Set(fresh);
  return { fresh, old: after.filter((one) => !isFresh.has(one)), installError };
}
