// Which findings count: those beyond the baseline and, under fix-only-new, on changed lines.

import { once } from '../../base/collections.js';
import { relative } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import { UnknownChanges } from '../../git/changes.js';
import type { GateConfig } from '../plan/config.js';
import type { Finding } from '../run/model.js';
import type { Survey } from '../run/survey.js';
import type { Allowance } from './baseline.js';
import { compareWithBaseline, type BaselineResult } from './compare.js';
import { sightOf } from './coverage.js';

/** Findings, sorted by whether they count. */
export interface Filtered {
  findings: Finding[];
  /** How many do not count, being within the baseline or on old lines. */
  tolerated: number;
  old: number;
  baseline?: BaselineResult;
  /** Why more may count than the user meant. */
  doubt?: string;
  notes: Note[];
}

/** Prepares the filters. The changes are looked up only when there are findings to judge. */
export function createFilter(
  { options, context, findChanges }: GateConfig,
  survey: Survey,
  allowances: Allowance[] | undefined,
): (findings: Finding[]) => Promise<Filtered> {
  const sight = once(() => sightOf(survey));
  const unknown = (error: unknown) => {
    if (error instanceof UnknownChanges) return error;
    throw error;
  };

  return async (all) => {
    const baseline =
      allowances && compareWithBaseline(all, allowances, context.repository, await sight());
    const excess = baseline?.excess ?? all;
    const result = {
      findings: excess,
      tolerated: all.length - excess.length,
      old: 0,
      baseline,
      notes: [],
    };
    if (!options.onlyNew || excess.length === 0) return result;

    const changes = await findChanges().catch(unknown);
    if (changes instanceof UnknownChanges) {
      const doubt = `the changes are unknown: ${changes.message}`;
      const message = `fix-only-new: every finding counts, since ${doubt}`;
      return { ...result, doubt, notes: [{ level: 'warning', message }] };
    }
    const findings = excess.filter(({ file, line, endLine }) => changes.isNew(file, line, endLine));
    const guessed = findings.find(({ file }) => changes.isGuess(file));
    const doubt =
      guessed &&
      `GitHub gives no diff of ${relative(context.workspace, guessed.file)}. Check out with "fetch-depth: 0".`;
    return { ...result, findings, old: excess.length - findings.length, doubt };
  };
}
