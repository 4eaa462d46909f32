// The compatibility report: what the go line means for each module, and what raising it would do.

import { memoize } from '../base/collections.js';
import { messageOf, UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import type { FixConfig } from '../fix/plan/config.js';
import { fixToolchain } from '../fix/plan/toolchain.js';
import { goVersionOf } from '../go/modfile.js';
import { findModules, type Module } from '../go/modules.js';
import type { Platform } from '../go/platform.js';
import { coveringPorts, listPorts } from '../go/ports.js';
import { type Header, readHeader } from '../go/source.js';
import { sourceFilesBelow } from '../go/tree.js';
import { defaultTarget, goCommandFor, type GoCommand } from '../go/command.js';
import { GO_1_21, language, older, release, type Toolchain } from '../go/version.js';
import { VerificationError } from '../install/failure.js';
import { builds } from '../select/decide.js';
import { moduleToolchain, switchFrom } from '../select/lines.js';
import type { Selection } from '../select/select.js';
import { type OddFile, oddFiles, perIteration } from './files.js';
import { dependencyFloor, type Floor } from './floor.js';
import { listPrograms, type Program } from './godebug.js';
import { countFixes, type FixCount, type Flip, flips, whileRaised } from './raise.js';

/** A part of the report, or why it could not be worked out. */
export type Part<T> = T | { unknown: string };

/** What raising the go line to the toolchain's language version would do. */
export interface Raise {
  to: string;
  loopVariablesChange: boolean;
  godebug: Part<Flip[]>;
  fixes: Part<FixCount[]>;
}

/** The report on one module. Paths are relative to the workspace. */
export interface ModuleReport {
  path: string;
  file: string;
  goLine?: string;
  toolchainLine?: string;
  language: string;
  toolchain: string;
  reason: string;
  files: OddFile[];
  programs: Part<Program[]>;
  floor: Part<Floor>;
  targets: Part<Platform[]>;
  /** Absent when the go line is already at the toolchain's language version. */
  raise?: Part<Raise>;
}

/** The report on a working directory. */
export interface Report {
  modules: ModuleReport[];
  /** The targets that cover every file of every module. */
  targets: Part<Platform[]>;
  /** Module files that could not be read. */
  unreadable: string[];
}

/** What the report works with: the same as the gate, and always the job's toolchain. */
export type Reporter = Required<FixConfig>;

/** Whether a part was worked out. */
export function isKnown<T extends object>(part: Part<T>): part is T {
  return !('unknown' in part);
}

async function attempt<T>(step: () => Promise<T>): Promise<Part<T>> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof VerificationError) throw error;
    return { unknown: messageOf(error) };
  }
}

/** Builds the report. It changes nothing in the checkout. */
export async function buildReport(reporter: Reporter): Promise<Report> {
  const { modules, broken } = findModules(reporter.context);
  const headersOf = memoize((module: Module) =>
    sourceFilesBelow(module.root, module.file).map(readHeader),
  );
  const reports = [];
  for (const module of modules) reports.push(await describe(module, headersOf(module), reporter));

  const targets = await attempt(async () => {
    const [first] = modules;
    if (!first) throw new UserError('there is no go.mod at or below the working directory');
    return cover(await commandOf(first, reporter), modules.flatMap(headersOf), reporter);
  });
  return { modules: reports, targets, unreadable: broken.map(({ error }) => error.message) };
}

/** The job's toolchain, unless the module asks for a newer one. */
function toolchainOf({ file, work }: Module, selection: Selection) {
  const decides = work ?? file;
  // Unless something else chose the job's toolchain, the go command would switch for this module.
  const held = selection.explicit || selection.setting || decides.path === selection.file?.path;
  const { toolchain } = selection;
  const suffices = held ? builds(toolchain.version, decides) : !switchFrom(toolchain, decides);
  return suffices ? selection : moduleToolchain(decides);
}

async function commandOf(module: Module, { selection, installer, options, context }: Reporter) {
  const go = await installer.install({
    ...toolchainOf(module, selection),
    pathOnly: selection.pathOnly,
  });
  return goCommandFor(module, go, options.tags, context);
}

async function cover(cmd: GoCommand, headers: Header[], { context, installer }: Reporter) {
  const first = cmd.build(defaultTarget(context, installer.platform));
  return coveringPorts(first, await listPorts(cmd.go, context.env), headers);
}

async function describe(
  module: Module,
  headers: Header[],
  reporter: Reporter,
): Promise<ModuleReport> {
  const { context, installer, selection, options } = reporter;
  const { workspace, log } = context;
  const { file } = module;
  log.info(`Reporting on ${file.name}`);
  const { toolchain, reason } = toolchainOf(module, selection);
  const own = language(goVersionOf(file));
  const native = defaultTarget(context, installer.platform);
  const cmd = () => commandOf(module, reporter);

  const targets = await attempt(async () => cover(await cmd(), headers, reporter));
  const programsOf = (of: GoCommand) => {
    if (older(toolchain.version, GO_1_21)) {
      throw new UserError('GODEBUG defaults came with Go 1.21');
    }
    return listPrograms(of, isKnown(targets) ? targets : [native], workspace);
  };
  const programs = await attempt(async () => programsOf(await cmd()));

  const raise = (to: Toolchain['version']) =>
    whileRaised(module, to, async (raised) => ({
      to: to.text,
      loopVariablesChange: perIteration(to) !== perIteration(own),
      godebug: isKnown(programs)
        ? await attempt(async () => flips(programs, await programsOf(raised(await cmd()))))
        : programs,
      fixes: await attempt(async () => {
        let fixer = await fixToolchain(module, options.goVersion, selection, installer, log);
        if (older(fixer.toolchain.version, to)) fixer = { toolchain };
        const checking = goCommandFor(
          module,
          await installer.install(fixer),
          options.tags,
          context,
        );
        return countFixes(checking, raised(checking), native);
      }),
    }));
  const family = language(toolchain.version);
  // A release candidate cannot build a module that asks for its family's first release.
  const line = toolchain.version.kind ? toolchain.version : release(family).version;

  const named = file.toolchain?.value;
  return {
    path: file.modulePath,
    file: file.name,
    goLine: file.go?.value.text,
    toolchainLine: typeof named === 'object' ? named.name : named,
    language: own.text,
    toolchain: toolchain.name,
    reason,
    files: oddFiles(headers, own, toolchain.version).map((odd) => ({
      ...odd,
      file: relative(workspace, odd.file),
    })),
    programs,
    floor: await attempt(async () => dependencyFloor(await cmd(), native)),
    targets,
    raise: older(own, family) ? await attempt(() => raise(line)) : undefined,
  };
}
