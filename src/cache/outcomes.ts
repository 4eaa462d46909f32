// Tells the user how each restore and save went: a line in the log, and a table in the summary.

import { groupBy } from '../base/collections.js';
import type { Block } from '../base/document.js';
import type { Log } from '../base/log.js';
import type { Env } from '../base/process.js';
import { size } from '../base/words.js';

/** Half of a repository's default quota. */
const LARGE_BYTES = 5e9;

/** What became of one restore or save. */
export interface TransferOutcome {
  label: string;
  result:
    'hit' | 'partial' | 'borrowed' | 'miss' | 'not restored' | 'saved' | 'unchanged' | 'not saved';
  why?: string;
  /** Whether something went wrong, and `why` says what. */
  fault?: boolean;
  bytes?: number;
  ms?: number;
}

/** The outcomes of one step. */
export interface OutcomeLog {
  all: TransferOutcome[];
  add(outcome: TransferOutcome): void;
}

function seconds(ms: number): string {
  return (ms / 1000).toFixed(1);
}

/** Logs each outcome as it is added. A fault that affects several entries gets one warning. */
export function createOutcomeLog(log: Log): OutcomeLog {
  const all: TransferOutcome[] = [];
  return {
    all,
    add(outcome) {
      const { label, result, why, fault, bytes, ms } = outcome;
      const cost = [bytes !== undefined && size(bytes), ms !== undefined && `${seconds(ms)} s`];
      const note = cost.filter(Boolean).join(', ');
      const message = `${label} cache: ${result}${note && ` (${note})`}${why ? `: ${why}` : ''}`;
      const isNew = fault && !all.some((other) => other.why === why);
      if (isNew) log.note({ level: 'warning', message });
      else log.info(message);
      all.push(outcome);
    },
  };
}

/** A table of a job's outcomes, or nothing if every cache was a hit and none changed. */
export function summarize(outcomes: TransferOutcome[]): Block[] {
  const isUnchanged = (name: string) =>
    outcomes.some(({ label, result }) => label === name && result === 'unchanged');
  // A module with no dependencies has nothing to save, and so misses on every run.
  const worthShowing = outcomes.filter(({ label, result }) =>
    result === 'miss' ? !isUnchanged(label) : result !== 'unchanged',
  );
  if (worthShowing.every(({ result }) => result === 'hit')) return [];
  const rows = worthShowing.map(({ label, result, why, bytes, ms }) => [
    label,
    why ? `${result}: ${why}` : result,
    bytes === undefined ? '' : size(bytes),
    ms === undefined ? '' : seconds(ms),
  ]);
  return [
    { heading: 'Go caches', level: 3 },
    { columns: ['Entry', 'Result', 'Size', 'Seconds'], rows },
  ];
}

/**
 * A message about the quota, if the job's entries are very large. A save mostly replaces what was
 * restored, so each cache counts once, with the larger of the two sizes.
 */
export function describeCost(outcomes: TransferOutcome[], env: Env): string | undefined {
  let total = 0;
  for (const same of groupBy(outcomes, ({ label }) => label).values()) {
    total += same.reduce((most, { bytes = 0 }) => Math.max(most, bytes), 0);
  }
  if (total <= LARGE_BYTES) return undefined;
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
  const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
  const site = action && ref ? `${server}/${action}/blob/${ref}/` : '';
  return `This job's cache entries take ${(total / 1e9).toFixed(1)} GB, and a repository has 10 GB by default. See ${site}docs/caching.md#large-repositories`;
}
