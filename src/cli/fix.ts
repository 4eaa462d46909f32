// The fix command.

import os from 'node:os';
import { relative } from '../base/files.js';
import * as describe from '../fix/output/describe.js';
import { runGate } from '../fix/check.js';
import type { Verdict } from '../fix/judge/verdict.js';
import { gateOutputs } from '../fix/output/outputs.js';
import { formatPatch } from '../fix/output/patch.js';
import { remarks } from '../fix/output/remarks.js';
import { updateBaseline } from '../fix/output/update.js';
import { writeFixes } from '../fix/output/write.js';
import type { Finding } from '../fix/run/model.js';
import { openChanges } from '../github/changes.js';
import { suggest } from '../github/review.js';
import type { CommandOutput } from './commands.js';
import { gateConfig } from './gate.js';
import type { Invocation } from './invocation.js';

/** The flags of `fix` that are no input of the action. */
export interface FixFlags {
  write?: boolean;
  commit?: boolean;
  updateBaseline?: boolean;
  base?: string;
  json?: boolean;
}

/** Runs the gate, applies its fixes or writes its baseline. */
export async function fixCommand(invocation: Invocation, flags: FixFlags): Promise<CommandOutput> {
  const { context } = invocation;
  const { log, workspace, repository } = context;
  const options = invocation.options.fix;
  if (options.check === 'off') {
    log.info('Nothing is checked or changed, since --check is off.');
    return { text: '', json: { 'fix-result': '' } };
  }
  const changes = openChanges(context, invocation.options.githubToken);
  const config = await gateConfig(invocation, flags, changes);

  let verdict = await (flags.updateBaseline ? updateBaseline(config) : runGate(config));
  if (flags.write) verdict = (await writeFixes(config, verdict)).remaining;
  if (options.suggest) await suggest(verdict, changes, context);

  const unchecked = describe.uncheckedLines(verdict, workspace);
  if (unchecked.length > 0) log.detail('Files not checked', unchecked.join('\n'));
  for (const note of remarks(verdict, config)) log.note(note);
  for (const one of verdict.withheld) {
    log.note({ level: 'warning', message: describe.withheldText(one, workspace) });
  }
  for (const problem of verdict.problems) {
    log.note({ level: 'error', message: describe.problemText(problem) });
  }
  const conclusion = [
    `go fix: ${describe.outcome(verdict)}. ${describe.extent(verdict)}`,
    ...describe.advice(verdict, config),
  ];
  const parts = [
    describe.findingLines(verdict, workspace).join('\n'),
    formatPatch(verdict.patches, repository).trimEnd(),
    conclusion.join('\n'),
  ];
  return {
    text: parts.filter(Boolean).join('\n\n'),
    json: flags.json
      ? { ...(await gateOutputs(verdict, config, os.tmpdir())), ...details(verdict, workspace) }
      : {},
    status:
      options.check === 'warn' ? 0 : ({ clean: 0, findings: 1, error: 2 } as const)[verdict.result],
  };
}

function details(verdict: Verdict, workspace: string) {
  const { findings, withheld, ignored, problems, unchecked, packages } = verdict;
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
    withheld: withheld.map(({ finding, target, error }) => ({
      ...placeOf(finding),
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
