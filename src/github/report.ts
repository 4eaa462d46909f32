import { messageOf } from '../base/error.js';
import { VerificationError } from '../install/failure.js';
import { layOut } from '../report/layout.js';
import { buildReport, isKnown, type Reporter } from '../report/report.js';
import { setOutputs } from './environment.js';
import { addToSummary } from './summary.js';

/** Writes the report to the job summary. Only a failed verification can make it fail the step. */
export async function reportStep(reporter: Reporter): Promise<void> {
  try {
    const report = await buildReport(reporter);
    addToSummary(layOut(report), 'For all of it, run: gotoolchain report');
    if (isKnown(report.targets)) setOutputs({ targets: report.targets });
  } catch (error) {
    if (error instanceof VerificationError) throw error;
    reporter.context.log.note({ level: 'warning', message: `No report: ${messageOf(error)}` });
  }
}
