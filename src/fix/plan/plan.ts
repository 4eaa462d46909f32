// The first stage of the gate, which decides what to run. `makePlan` uses these files in order:
//
//   files.ts      chooses the files of each module, with scope.ts and changed.ts
//   tool.ts       finds or builds the fix-tool, if there is one
//   toolchain.ts  chooses the Go that checks each module
//   analyzers.ts  turns fix-analyzers into flags
//   targets.ts    turns fix-targets into GOOS/GOARCH pairs
//
// Later, run/ uses packages.ts to list a module's packages for each target.

import { memoize } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { Note } from '../../base/log.js';
import { quote } from '../../base/words.js';
import { optionName } from '../../config/names.js';
import { usingSettings } from '../../config/settingsfile.js';
import { defaultTarget, type GoCommand, goCommandFor } from '../../go/command.js';
import type { Go } from '../../go/goroot.js';
import type { Module } from '../../go/modules.js';
import type { Platform } from '../../go/platform.js';
import { listPorts } from '../../go/ports.js';
import { VerificationError } from '../../install/failure.js';
import { NoReleaseList } from '../../select/resolve.js';
import { parseSpecInput } from '../../select/spec.js';
import { listAnalyzers } from '../../go/analyzers.js';
import { chooseAnalyzers } from './analyzers.js';
import type { GateConfig } from './config.js';
import { chooseFiles, type FileChoice, type ModuleFiles } from './files.js';
import { problemOf } from './problem.js';
import { namedTargets } from './targets.js';
import { contextForTool, prepareTool, type FixTool } from './tool.js';
import { fixToolchain } from './toolchain.js';

/** How to check one module. */
export interface ModulePlan extends ModuleFiles {
  cmd: GoCommand;
  /** The flags of `go fix` that choose the tool and its analyzers. */
  flags: string[];
  /** Only the -fixtool flag, if any, for a run with another choice of analyzers. */
  toolFlags: string[];
  /** The names of the analyzers that run. */
  analyzers: () => Promise<string[]>;
}

/** How to check the working directory. */
export interface Plan extends FileChoice {
  modulePlans: ModulePlan[];
  /** The targets that fix-targets names, or the default. Every package must build for each. */
  targets: Platform[];
  /** Every GOOS/GOARCH pair that the toolchain supports. */
  ports: Platform[];
}

/**
 * Some code cannot be checked, though no input is wrong: a download failed, for example. This
 * becomes a problem in the verdict. Any other `UserError` ends the step.
 */
class CannotCheck extends UserError {}

/** Makes the plan, fetching the toolchains that it needs. A bad input throws. */
export async function makePlan(config: GateConfig, temp: string): Promise<Plan> {
  const { options, installer, selection } = config;
  const context = options.tool ? contextForTool(config.context) : config.context;
  const using = usingSettings(options, context);
  using('fix-tags', (option) => {
    const bad = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
    if (bad) throw new UserError(`${option}: ${quote(bad)} is not a build tag. List bare names.`);
  });
  const plan: Plan = { ...(await chooseFiles(config)), modulePlans: [], targets: [], ports: [] };
  const wanted = plan.modules.filter(({ files }) => files.size > 0);
  if (wanted.length === 0) return plan;
  if (options.goVersion) using('fix-go-version', (name) => parseSpecInput(options.goVersion, name));

  const commandFor = async (module: Module) => {
    const chosen = await fixToolchain(
      module,
      options.goVersion,
      selection,
      installer,
      context.log,
      optionName(context, 'fix-go-version'),
    ).catch((error: unknown) => cannotCheck(error, error instanceof NoReleaseList));
    const go = await installer.install(chosen).catch(cannotCheck);
    return goCommandFor(module, go, options.tags, context);
  };
  const recordProblem = (error: unknown) => {
    if (!(error instanceof CannotCheck)) throw error;
    return void plan.problems.push(problemOf(error));
  };

  let tool: FixTool | undefined;
  if (options.tool) {
    const modules = plan.modules.map(({ module }) => module);
    tool = await prepareTool(options.tool, modules, commandFor, context, temp)
      .catch(cannotCheck)
      .catch(recordProblem);
    if (!tool) return plan;
  }
  const analyzersOf = memoize(async (go: Go) => {
    const known = tool?.analyzers ?? (await listAnalyzers(go, context.env));
    const owner = tool ? options.tool : go.toolchain.name;
    return using('fix-analyzers', (option) =>
      chooseAnalyzers(options.analyzers, known, owner, option),
    );
  });

  for (const files of wanted) {
    const cmd = await commandFor(files.module).catch(recordProblem);
    if (!cmd) continue;
    const chosen = options.analyzers.length > 0 ? await analyzersOf(cmd.go) : undefined;
    const toolFlags = tool ? [`-fixtool=${tool.program}`] : [];
    const flags = [...toolFlags, ...(chosen?.flags ?? [])];
    const analyzers = async () => (await analyzersOf(cmd.go)).enabled;
    plan.modulePlans.push({ ...files, cmd, flags, toolFlags, analyzers });
    plan.notes = plan.notes.concat(chosen?.notes ?? [], experimentNotes(cmd));
  }
  const [first] = plan.modulePlans;
  if (!first) return plan;
  plan.ports = await listPorts(first.cmd.go, context.env);
  const own = defaultTarget(context, installer.platform);
  plan.targets = namedTargets(options.targets, own, plan.ports, using);
  return plan;
}

/**
 * Rethrows a `UserError` as `CannotCheck` if `applies` is true. A download that fails verification
 * is rethrown as it is, so that it always ends the step.
 */
function cannotCheck(error: unknown, applies = true): never {
  if (!applies || !(error instanceof UserError) || error instanceof VerificationError) throw error;
  throw new CannotCheck(error.message, error.place);
}

function experimentNotes({ go, unknownExperiments: names }: GoCommand): Note[] {
  const message = `GOEXPERIMENT: ${go.toolchain.name}, which runs go fix, has no ${names.join(', ')}. The gate runs without it.`;
  return names.length > 0 ? [{ level: 'notice', message }] : [];
}
