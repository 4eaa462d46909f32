// Running `go fix` over every module and target.

import path from 'node:path';
import { memoize, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import type { Go } from '../../go/goroot.js';
import { findModules } from '../../go/modules.js';
import { type Platform, platformName } from '../../go/platform.js';
import { listPorts } from '../../go/ports.js';
import { sourceFilesBelow } from '../../go/tree.js';
import { defaultTarget, goCommandFor, type GoCommand } from '../../go/command.js';
import { VerificationError } from '../../install/failure.js';
import type { Note } from '../../base/log.js';
import type { FixConfig } from '../plan/config.js';
import { NoReleaseList } from '../../select/resolve.js';
import { quote } from '../../base/words.js';
import { canonicalName, chooseAnalyzers, listAnalyzers } from '../plan/analyzers.js';
import type { Problem, TargetResult } from './model.js';
import { checkTarget } from './target.js';
import { createScope, type Scope } from '../plan/scope.js';
import { openSources } from './sources.js';
import { chooseTargets } from '../plan/targets.js';
import { fixToolchain } from '../plan/toolchain.js';

/** Everything that `go fix` had to say, before any baseline or pull request is considered. */
export interface Survey {
  units: GoCommand[];
  targets: Platform[];
  runs: TargetResult[];
  /** Every Go file that ought to be checked, whatever its constraints. */
  files: string[];
  scope: Scope;
  problems: Problem[];
  notes: Note[];
  /** Whether an analyzer, by its canonical name, was run by this toolchain. */
  ran: (go: Go, analyzer: string) => Promise<boolean>;
}

/** Surveys the working directory. A bad input throws; code that cannot be checked does not. */
export async function survey(gate: FixConfig): Promise<Survey> {
  const { options, context, installer } = gate;
  const badTag = options.tags.find((tag) => !/^[\p{L}\p{Nd}_.]+$/u.test(tag));
  if (badTag) {
    throw new UserError(`fix-tags: ${quote(badTag)} is not a build tag. List bare names.`);
  }
  const scope = createScope(options, context);
  const { units, files, problems } = await openUnits(gate, scope);
  const suiteOf = memoize(async (go: Go) =>
    chooseAnalyzers(options.analyzers, await listAnalyzers(go, context.env), go.toolchain.name),
  );
  const result: Survey = {
    units,
    files,
    scope,
    problems,
    targets: [],
    runs: [],
    notes: [],
    ran: async (go, analyzer) => (await suiteOf(go)).enabled.map(canonicalName).includes(analyzer),
  };
  const [first] = units;
  if (!first) return result;

  const ports = await listPorts(first.go, context.env);
  const fallback = defaultTarget(context, installer.platform);
  result.targets = chooseTargets(options.targets, fallback, ports, first, files);
  const flags = new Map<Go, string[]>();
  for (const go of options.analyzers.length > 0 ? unique(units.map((cmd) => cmd.go)) : []) {
    const suite = await suiteOf(go);
    flags.set(go, suite.flags);
    for (const note of suite.notes) result.notes.push(note);
  }

  // One at a time: the go command uses every core, and later runs reuse what earlier ones cached.
  const sources = openSources();
  for (const cmd of units) {
    for (const target of result.targets) {
      const { name } = cmd.module.file;
      context.log.info(
        `Checking ${name} for ${platformName(target)} with ${cmd.go.toolchain.name}`,
      );
      const job = { cmd, target, flags: flags.get(cmd.go) ?? [], scope, sources, context };
      result.runs.push(await checkTarget(job));
    }
  }
  return result;
}

/** Finds the modules that have something to check, and installs the Go for each. */
async function openUnits({ options, context, installer, selection }: FixConfig, scope: Scope) {
  const { modules, broken } = findModules(context);
  const problem = ({ message, place }: UserError): Problem => ({ message, ...place, targets: [] });
  const problems = broken.filter((b) => !scope.excludes(b.path)).map((b) => problem(b.error));
  const units: GoCommand[] = [];
  const files: string[][] = [];

  for (const module of modules) {
    const own = sourceFilesBelow(module.root, module.file).filter(
      (file) => scope.selects(module, path.dirname(file)) && !scope.excludes(file),
    );
    if (own.length === 0) continue;
    files.push(own);
    // A Go that cannot be had means that the module cannot be checked; a bad input is another matter.
    let wanted;
    try {
      wanted = await fixToolchain(module, options.goVersion, selection, installer, context.log);
      units.push(goCommandFor(module, await installer.install(wanted), options.tags, context));
    } catch (error) {
      if (!(error instanceof UserError) || error instanceof VerificationError) throw error;
      if (!wanted && !(error instanceof NoReleaseList)) throw error;
      problems.push(problem(error));
    }
  }
  if (modules.length + broken.length === 0) {
    const message =
      'There is no go.mod to check. Set working-directory, and check the code out first.';
    problems.push({ message, targets: [] });
  }
  return { units, files: files.flat(), problems };
}
