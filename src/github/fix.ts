// The gate as a step of a job. It runs the gate on the event's changes (changes.ts), posts
// suggestions (review.ts), and applies the fixes if fix-write says so. Then it writes the outputs
// (environment.ts), the log (log.ts), the annotations (annotate.ts) and the summary (summary.ts).

import { runGate } from '../fix/check.js';
import { openCommitter } from '../fix/commit.js';
import { advice, adviceLines, applyWithGit, WITHOUT_NODE } from '../fix/output/advice.js';
import * as describe from '../fix/output/describe.js';
import { layOutVerdict } from '../fix/output/layout.js';
import { gateOutputs, patchText } from '../fix/output/outputs.js';
import { formatPatch } from '../fix/output/diff.js';
import { writeFixes } from '../fix/write.js';
import type { Fix } from '../fix/patch/patch.js';
import type { FixConfig } from '../fix/plan/config.js';
import { annotate, findHeadLines } from './annotate.js';
import { openChanges, withSharedBase } from './changes.js';
import { setOutputs } from './environment.js';
import type { JobLog } from './log.js';
import { suggest } from './review.js';
import { withSettings } from './settings.js';
import { addToSummary, MAX_SUMMARY_BYTES } from './summary.js';

/**
 * Runs the gate. In the result, `passes` says whether the step may pass, `partial` whether some
 * packages were not analyzed, and `applied` has the fixes that were written.
 */
export async function fixStep(
  given: FixConfig,
  log: JobLog,
  step: { token: string; temp: string; report: boolean },
): Promise<{ passes: boolean; partial: boolean; applied: Fix[] }> {
  // If the gate throws, the output keeps this value.
  setOutputs({ 'fix-result': 'error' });
  const changes = openChanges(given.context, step.token);
  const settings = await withSettings(given, step.token);
  const runConfig = { ...settings, findChanges: changes.find, base: changes.base };
  const { options, context } = runConfig;
  const { workspace, repository } = context;

  const committer = options.write === 'commit' ? await openCommitter(context) : undefined;
  const first = await runGate(runConfig);
  const config = await withSharedBase(runConfig, first, changes);
  const toHeadLines = await findHeadLines(first, changes);
  if (options.suggest) await suggest(first, changes, context);
  const { found: verdict, applied } =
    options.write === 'false'
      ? { found: first, applied: [] }
      : await writeFixes(config, first, committer);
  setOutputs(await gateOutputs(verdict, config, step.temp));

  const patch = verdict.written ? '' : await patchText(verdict, context);
  const gitCommand = patch ? applyWithGit(patch) : '';
  const group = (title: string, text: string) => text && log.detail(title, text);
  group('Findings', describe.findingLines(verdict, workspace).join('\n'));
  group('Diff', formatPatch(verdict.patch.files, repository));
  group('Withheld fixes', describe.withheldLines(verdict, workspace).join('\n'));
  group('Files not checked', describe.uncheckedLines(verdict, workspace).join('\n'));
  annotate(verdict, config, toHeadLines, log);
  const lines = [
    (verdict.result === 'clean' ? `go fix: ${describe.headline(verdict)}. ` : '') +
      describe.whatWasChecked(verdict),
    ...describe.analyzerLines(verdict.findings),
    ...describe.appliedLines(applied, workspace),
    ...adviceLines(advice(verdict, config)),
  ];
  log.info(lines.join('\n'));
  group(WITHOUT_NODE, gitCommand);

  // Leave room in the summary for the compatibility report, which comes next.
  const reserve = step.report ? MAX_SUMMARY_BYTES / 3 : 0;
  addToSummary(
    layOutVerdict(verdict, config, gitCommand),
    'The patch and SARIF files have all findings.',
    reserve,
  );
  const { result, packages } = verdict;
  return {
    passes: result === 'clean' || options.check !== 'fail',
    partial: result === 'error' || (packages !== undefined && packages.changed < packages.total),
    applied,
  };
}
