// The report as a step: the job summary, the targets output, and a notice on each changed go line.

import path from 'node:path';
import { type Block, code } from '../base/document.js';
import { messageOf } from '../base/error.js';
import { relative } from '../base/files.js';
import { gateFlags, selfCommand } from '../config/command.js';
import { defaultGateValues } from '../config/options.js';
import type { Context } from '../config/context.js';
import { headLine } from '../git/hunks.js';
import { VerificationError } from '../install/failure.js';
import type { FileChange } from '../impact/change.js';
import { changeInBrief } from '../report/change.js';
import { layOutReport } from '../report/layout.js';
import { isKnown } from '../impact/part.js';
import type { ReportConfig } from '../impact/module.js';
import { buildReport } from '../report/report.js';
import { moduleToolchain } from '../select/lines.js';
import { type EventChanges, openChanges } from './changes.js';
import { setOutputs } from './environment.js';
import { withSettings } from './settings.js';
import { addToSummary } from './summary.js';

/** Room in the summary for the command that ends the report. */
const COMMAND_BYTES = 4000;

/** Writes the report. Only a toolchain that fails verification can make it fail the step. */
export async function reportStep(given: ReportConfig, token: string): Promise<void> {
  const { context } = given;
  try {
    const config = await withSettings(given, token, 'report');
    const changes = openChanges(context, token);
    const report = await buildReport(config, changes.base ? changes.find : undefined);
    addToSummary(layOutReport(report), 'The command below prints them.', COMMAND_BYTES);
    addToSummary(commandBlocks(config, changes.base), '');
    if (isKnown(report.targets)) setOutputs({ targets: report.targets });
    if (report.changes && isKnown(report.changes)) {
      for (const change of report.changes) await annotate(change, changes, context);
    }
  } catch (error) {
    if (error instanceof VerificationError) throw error;
    context.log.note({ level: 'warning', message: `No report: ${messageOf(error)}` });
  }
}

/** The command that prints the same report in the root of a clone. */
function commandBlocks({ context, options, selection }: ReportConfig, base: string): Block[] {
  const { toolchain, governing } = selection;
  const isDefault =
    typeof governing === 'object' && moduleToolchain(governing).toolchain.name === toolchain.name;
  const flag = (name: string, value: string) => (value ? [`--${name}=${value}`] : []);
  const flags = [
    ...flag('working-directory', relative(context.repository, context.dir).replace(/^\.$/, '')),
    ...flag('go-version', isDefault && !selection.explicit ? '' : toolchain.version.text),
    ...Object.values(gateFlags('report', options, defaultGateValues())).flat(),
    ...flag('base', base),
  ];
  return [
    { paragraph: ['To get this report in your clone (', code('--json'), ' has every row):'] },
    { fenced: selfCommand(context, ['report', ...flags]), language: 'sh' },
  ];
}

async function annotate(change: FileChange, changes: EventChanges, { workspace, log }: Context) {
  const file = path.resolve(workspace, change.file);
  // On a pull request, the checkout is usually a merge commit, but GitHub takes an annotation's
  // line as a line of the head commit. So translate the line.
  const diff = changes.event?.pull && (await changes.onGitHub().catch(() => undefined))?.(file);
  const line = typeof diff === 'object' ? headLine(diff, change.line) : change.line;
  log.note({ level: 'notice', file, line, ...changeInBrief(change) });
}
