// The fix command. arguments.ts reads its arguments, gate.ts makes the gate's configuration, and
// staged.ts adapts that for --staged. Then the gate runs, and show.ts prints the verdict.

import os from 'node:os';
import { unique } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { runGate } from '../fix/check.js';
import { openCommitter } from '../fix/commit.js';
import { advice } from '../fix/output/advice.js';
import type { Verdict } from '../fix/verdict.js';
import { gateOutputs } from '../fix/output/outputs.js';
import { updateBaseline } from '../fix/update.js';
import { writeFixes } from '../fix/write.js';
import type { Finding } from '../fix/run/model.js';
import { openChanges, withSharedBase } from '../github/changes.js';
import { suggest } from '../github/review.js';
import { readArguments } from './arguments.js';
import type { CommandOutput } from './commands.js';
import { gateConfig, type GateFlags } from './gate.js';
import type { Invocation } from './invocation.js';
import { show } from './show.js';
import { hookAdvice, narrowToStaged, withStagedContent, stagedFiles } from './staged.js';

/** The flags that `fix` reads directly. --write and --commit together stand for fix-write. */
export interface FixFlags {
  write?: boolean;
  commit?: boolean;
  updateBaseline?: boolean;
  base?: string;
  json?: boolean;
  verbose?: boolean;
}

/** Runs the gate, applies its fixes or writes its baseline. */
export async function fixCommand(
  given: Invocation,
  flags: FixFlags & GateFlags,
  args: string[] = [],
): Promise<CommandOutput> {
  if (flags.staged && (flags.write || flags.updateBaseline)) {
    throw new UserError(
      '--staged only checks. Run the command without it, then "git add" the result.',
    );
  }
  const staged = flags.staged && args.length > 0 ? await stagedFiles(given.context) : undefined;
  const { patterns, files } = readArguments(args, given, staged);
  const invocation = withPatterns(given, patterns);
  if (!flags.staged) return check(invocation, flags);
  return withStagedContent(invocation.context, (context) =>
    check({ ...invocation, context }, flags, files),
  );
}

/** Patterns as arguments count as --packages. */
function withPatterns(invocation: Invocation, patterns: string[]): Invocation {
  if (patterns.length === 0) return invocation;
  const { options } = invocation;
  const packages = unique(options.fix.packages.concat(patterns));
  const fix = { ...options.fix, packages, given: [...options.fix.given, 'fix-packages'] };
  return { ...invocation, options: { ...options, fix } };
}

async function check(
  invocation: Invocation,
  flags: FixFlags & GateFlags,
  files?: string[],
): Promise<CommandOutput> {
  const { log } = invocation.context;
  const options = invocation.options.fix;
  if (options.check === 'off') {
    log.note({ level: 'notice', message: 'Nothing is checked or changed, since --check is off.' });
    return { text: '', json: { 'fix-result': '' } };
  }
  if (flags.commit && !flags.write) throw new UserError('--commit needs --write. Add it.');
  const changes = openChanges(invocation.context, invocation.options.githubToken);
  const fullConfig = await gateConfig(invocation, flags, changes);
  const runConfig = flags.staged ? await narrowToStaged(fullConfig, files) : fullConfig;
  const { context } = runConfig;
  const { workspace } = context;

  const committer = flags.commit ? await openCommitter(context) : undefined;
  const first = await (flags.updateBaseline ? updateBaseline(runConfig) : runGate(runConfig));
  const config = await withSharedBase(runConfig, first, changes);
  const { remaining: verdict, applied } = flags.write
    ? await writeFixes(config, first, committer)
    : { remaining: first, applied: [] };
  if (config.options.suggest) await suggest(verdict, changes, context);

  const steps = flags.staged ? hookAdvice(verdict, fullConfig) : advice(verdict, config);
  return {
    text: show({ verdict, applied, steps }, config, flags),
    json: flags.json
      ? { ...(await gateOutputs(verdict, config, os.tmpdir())), ...jsonDetails(verdict, workspace) }
      : {},
    status:
      options.check === 'warn' ? 0 : ({ clean: 0, findings: 1, error: 2 } as const)[verdict.result],
  };
}

/** The fields that --json prints besides the action's outputs. */
function jsonDetails(verdict: Verdict, workspace: string) {
  const { findings, ignored, problems, unchecked, packages } = verdict;
  const { withheld } = verdict.patch;
  const placeOf = ({ file, line, endLine, analyzer, message }: Finding) => ({
    file: relative(workspace, file),
    ...{ line, endLine, analyzer, message },
  });
  return {
    findings: findings.map((one) => ({
      ...placeOf(one),
      targets: one.targets,
      objectors: one.objectors,
    })),
    'withheld-count': withheld.length,
    withheld: withheld.map(({ finding, reason, target, error }) => ({
      ...placeOf(finding),
      reason,
      target,
      error,
    })),
    'ignored-count': ignored,
    errors: problems.map(({ message, targets }) => ({ message, targets })),
    unchecked: unchecked.map(({ file, why, remedy }) => ({
      file: relative(workspace, file),
      why,
      remedy,
    })),
    packages,
  };
}
