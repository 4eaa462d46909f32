// `gotoolchain fix --update-baseline`: runs the gate, and writes its counts to the baseline file.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { stat, writeAtomically } from '../base/files.js';
import type { Note } from '../base/log.js';
import { plural, shortList } from '../base/words.js';
import { runGate } from './check.js';
import { formatBaseline } from './judge/baseline.js';
import { listCounts } from './output/remarks.js';
import { NO_PATCH } from './patch/patch.js';
import type { GateConfig } from './plan/config.js';
import { readBaseline } from './rules.js';
import type { Verdict } from './verdict.js';

/**
 * Makes the baseline tolerate the current findings. The file is left alone if some code could not
 * be checked, or if the verdict has a `whyNoWrite`.
 */
export async function updateBaseline(config: GateConfig): Promise<Verdict> {
  const { options, context } = config;
  if (!options.baseline) throw new UserError('--update-baseline needs --baseline FILE.');
  const file = path.resolve(context.workspace, options.baseline);
  const existing = stat(file) && readBaseline(config);
  const verdict = await runGate(
    { ...config, options: { ...options, onlyNew: false } },
    { baseline: existing ?? [] },
  );
  const notes = [...verdict.notes];
  const note = (level: Note['level'], message: string) => notes.push({ level, message });
  if (verdict.result === 'error' || !verdict.baseline) {
    note('notice', `${options.baseline} is left as it was, since not everything was checked.`);
    return { ...verdict, notes };
  }
  if (verdict.whyNoWrite) {
    const problem = { message: `Nothing is written, since ${verdict.whyNoWrite}`, targets: [] };
    return { ...verdict, result: 'error', problems: [problem] };
  }

  const { updated, rose, mayHaveFallen } = verdict.baseline;
  writeAtomically(file, formatBaseline(updated));
  const total = updated.reduce((sum, entry) => sum + entry.count, 0);
  note('notice', `Wrote ${options.baseline}, which tolerates ${plural(total, 'finding')}.`);
  if (existing && rose.length > 0) note('warning', `The baseline rose: ${listCounts(rose)}.`);
  if (mayHaveFallen.length > 0) {
    const entries = mayHaveFallen.map(
      (one) => `${one.file} ${one.analyzer} (${one.seenBy[0] ?? 'auto'})`,
    );
    note(
      'notice',
      `Kept counts that another target may still have. To lower one, add its targets to --targets: ${shortList(entries)}.`,
    );
  }
  return {
    ...verdict,
    result: 'clean',
    findings: [],
    baseline: undefined,
    renamed: [],
    raised: [],
    notes,
    patch: { ...NO_PATCH, withheld: verdict.patch.withheld },
    tolerated: verdict.tolerated + verdict.findings.length,
  };
}
