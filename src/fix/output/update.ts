// Writing the baseline.

import path from 'node:path';
import { UserError } from '../../base/error.js';
import { stat, writeAtomically } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { plural, shortList } from '../../base/words.js';
import { readBaseline, runGate } from '../check.js';
import { formatBaseline } from '../judge/baseline.js';
import type { Move } from '../judge/compare.js';
import type { Verdict } from '../judge/verdict.js';
import type { GateConfig } from '../plan/config.js';
import { listMoves } from './remarks.js';

/** Makes the baseline tolerate today's findings, unless it is unclear what they are. */
export async function updateBaseline(config: GateConfig): Promise<Verdict> {
  const { options, context } = config;
  if (!options.baseline) throw new UserError('--update-baseline needs --baseline FILE.');
  const file = path.resolve(context.workspace, options.baseline);
  const existing = stat(file) && readBaseline(config);
  const verdict = await runGate(
    { ...config, options: { ...options, onlyNew: false } },
    existing ?? [],
  );
  const note = (level: Note['level'], message: string) => verdict.notes.push({ level, message });
  if (verdict.result === 'error' || !verdict.baseline) {
    note('notice', `${options.baseline} is left as it was, since not everything was checked.`);
    return verdict;
  }

  if (verdict.doubt) {
    const problem = { message: `Nothing is written, since ${verdict.doubt}`, targets: [] };
    return { ...verdict, result: 'error', problems: [problem] };
  }

  const { current, rose, kept } = verdict.baseline;
  writeAtomically(file, formatBaseline(current));
  const total = current.reduce((sum, entry) => sum + entry.count, 0);
  context.log.info(`Wrote ${options.baseline}, which tolerates ${plural(total, 'finding')}`);
  if (existing && rose.length > 0) note('warning', `The baseline rose: ${listMoves(rose)}.`);
  if (kept.length > 0) {
    const withTargets = ({ file, analyzer, seenBy }: Move) =>
      `${file} ${analyzer} (${seenBy[0] ?? 'auto'})`;
    note(
      'notice',
      `Kept counts that another target may still have. To lower one, add its targets to --targets: ${shortList(kept.map(withTargets))}.`,
    );
  }
  const tolerated = verdict.tolerated + verdict.findings.length;
  const none = { findings: [], patches: [], fixes: [], conflicts: [], baseline: undefined };
  return { ...verdict, ...none, result: 'clean', tolerated };
}
