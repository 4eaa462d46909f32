// The fix command.

import os from 'node:os';
import { relative } from '../base/files.js';
import * as describe from '../fix/output/describe.js';
import { runGate, type Verdict } from '../fix/check.js';
import { gateOutputs } from '../fix/output/outputs.js';
import { formatPatch } from '../fix/output/patch.js';
import { updateBaseline, writeFixes } from '../fix/output/write.js';
import { openChanges } from '../github/changes.js';
import { localChanges } from '../git/repository.js';
import { suggest } from '../github/review.js';
import { select } from '../select/select.js';
import type { CommandOutput } from './commands.js';
import type { Invocation } from './invocation.js';

/** The flags of `fix` that are no input of the action. */
export interface FixFlags {
  write?: boolean;
  updateBaseline?: boolean;
  base?: string;
  json?: boolean;
}

/** Runs the gate, applies its fixes or writes its baseline. */
export async function fixCommand(invocation: Invocation, flags: FixFlags): Promise<CommandOutput> {
  const { context, installer } = invocation;
  const { log, workspace, repository } = context;
  const options = invocation.options.fix;
  if (options.check === 'off') {
    log.info('Nothing is checked or changed, since --check is off.');
    return { text: '', json: { 'fix-result': '' } };
  }
  if (flags.base && !options.onlyNew) {
    log.note({ level: 'warning', message: '--base does nothing without --only-new. Add that.' });
  }

  const selection = options.goVersion
    ? undefined
    : await select(invocation.options.select, context, installer);
  const gate = { options, context, installer, selection };
  const changes = openChanges(context, invocation.options.githubToken);
  const findChanges =
    changes.event && !flags.base ? changes.find : () => localChanges(context, flags.base);

  let verdict;
  if (flags.updateBaseline) verdict = await updateBaseline(gate);
  else if (flags.write) verdict = await writeFixes(gate, findChanges);
  else verdict = await runGate(gate, findChanges);
  if (options.suggest) await suggest(verdict, changes, context);

  const unchecked = describe.uncheckedLines(verdict, workspace);
  if (unchecked.length > 0) log.detail('Files not checked', unchecked.join('\n'));
  for (const note of describe.remarks(verdict, options, context)) log.note(note);
  for (const problem of verdict.problems) {
    log.note({ level: 'error', message: describe.problemText(problem) });
  }
  const conclusion = [
    `go fix: ${describe.outcome(verdict)}. ${describe.extent(verdict)}`,
    ...describe.advice(verdict, options, context),
  ];
  const parts = [
    describe.findingLines(verdict, workspace).join('\n'),
    formatPatch(verdict.patches, repository).trimEnd(),
    conclusion.join('\n'),
  ];
  return {
    text: parts.filter(Boolean).join('\n\n'),
    json: flags.json
      ? { ...gateOutputs(verdict, gate, os.tmpdir()), ...details(verdict, workspace) }
      : {},
    status:
      options.check === 'warn' ? 0 : ({ clean: 0, findings: 1, error: 2 } as const)[verdict.result],
  };
}

function details({ findings, problems, unchecked }: Verdict, workspace: string) {
  return {
    findings: findings.map(({ file, line, endLine, analyzer, message, targets, objectors }) => ({
      file: relative(workspace, file),
      ...{ line, endLine, analyzer, message, targets, objectors },
    })),
    errors: problems.map(({ message, targets }) => ({ message, targets })),
    unchecked: unchecked.map(({ file, why }) => ({ file: relative(workspace, file), why })),
  };
}
