// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.

import type { Restored } from './build.js';

/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
export const PLAN_STATE = 'plan';

/** A place for a new entry. */
export interface Slot {
  /** What the log calls it. */
  label: string;
  series: string;
  /** The key that was restored, or that stands for an entry which could not be. */
  parent: string;
}

/** A directory that may be worth saving. */
export type Pending =
  | { kind: 'toolchain'; slot: Slot; stage: string }
  | { kind: 'modules'; slot: Slot; dir: string; restored: string[]; sums: string[] }
  | { kind: 'build'; base: Slot; recent: Slot; dir: string; restored: Restored };

/** Everything that the post step needs. */
export interface Plan {
  pending: Pending[];
  /** Whether entries are saved for a pull request only. */
  own: boolean;
}
