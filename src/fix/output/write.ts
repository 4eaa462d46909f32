// The two things that change the checkout: applying fixes, and writing the baseline.

import path from 'node:path';
import { UserError } from '../../base/error.js';
import { relative, stat, writeAtomically } from '../../base/files.js';
import type { FindChanges } from '../../git/changes.js';
import { hashOf } from '../../base/hash.js';
import { count, some } from '../../base/words.js';
import { formatBaseline } from '../judge/baseline.js';
import { applyChanges } from '../run/diff.js';
import { readBaseline, runGate, type Verdict } from '../check.js';
import type { FixConfig } from '../plan/config.js';

const MAX_PASSES = 50;

/** Applies the findings that count until there are none, since one fix can expose another. */
export async function writeFixes(gate: FixConfig, findChanges: FindChanges) {
  const { log, workspace } = gate.context;
  const states = new Set<string>();
  const written = new Set<string>();
  let verdict = await runGate(gate, findChanges);
  const brokenBefore = verdict.problems.length;
  const stop = (message: string): Verdict => ({
    ...verdict,
    result: 'error',
    problems: [...verdict.problems, { message, targets: [] }],
  });

  for (let pass = 1; verdict.patches.length > 0; pass++) {
    const texts = verdict.patches.map(({ file, lines, changes }) => ({
      file,
      text: applyChanges(lines, changes).join(''),
    }));
    const state = hashOf(JSON.stringify(texts));
    if (states.has(state) || pass > MAX_PASSES) {
      const names = some(texts.map(({ file }) => relative(workspace, file)));
      return stop(`The fixes to ${names} never settle. Turn one off with --analyzers=-NAME.`);
    }
    states.add(state);
    for (const { file, text } of texts) {
      writeAtomically(file, text);
      written.add(file);
    }
    log.info(`Pass ${pass}: changed ${count(texts.length, 'file')}`);
    verdict = await runGate(gate, findChanges);
    if (verdict.problems.length > brokenBefore) {
      return stop(
        'The fixed code does not build. Mend it by hand, or undo the change and turn the analyzer off with --analyzers=-NAME.',
      );
    }
  }
  if (written.size > 0) {
    log.info(`Changed ${count(written.size, 'file')}. Run the tests: a fix can change behaviour.`);
  }
  return verdict;
}

/** Makes the baseline tolerate exactly today's findings, unless some code could not be checked. */
export async function updateBaseline(gate: FixConfig): Promise<Verdict> {
  const { options, context } = gate;
  if (!options.baseline) throw new UserError('--update-baseline needs --baseline FILE.');
  const file = path.resolve(context.workspace, options.baseline);
  const existing = stat(file) && readBaseline(gate);
  const verdict = await runGate(
    { ...gate, options: { ...options, onlyNew: false } },
    () => Promise.reject(new Error('no changes are needed')),
    existing ?? [],
  );
  if (verdict.result === 'error' || !verdict.baseline) {
    const message = `${options.baseline} is left as it was, since not everything was checked.`;
    return { ...verdict, notes: [...verdict.notes, { level: 'notice', message }] };
  }

  const { current, rose } = verdict.baseline;
  writeAtomically(file, formatBaseline(current));
  const total = current.reduce((sum, entry) => sum + entry.count, 0);
  context.log.info(`Wrote ${options.baseline}, which tolerates ${count(total, 'finding')}`);
  const raised = rose.map(
    (entry) => `${entry.file} ${entry.analyzer} (${entry.count} to ${entry.now})`,
  );
  if (existing && raised.length > 0) {
    context.log.note({ level: 'warning', message: `The baseline rose: ${some(raised)}.` });
  }
  const tolerated = verdict.tolerated + verdict.findings.length;
  const none = { findings: [], patches: [], fixes: [], conflicts: [], baseline: undefined };
  return { ...verdict, ...none, result: 'clean', tolerated } satisfies Verdict;
}
