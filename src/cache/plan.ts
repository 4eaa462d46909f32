// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.

/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
export const PLAN_STATE = 'plan';

/** An entry that may be worth saving. */
export type Pending = {
  /** What the log calls it. */
  label: string;
  series: string;
  /** The key that was restored, or that stands for an entry which could not be. */
  parent: string;
} & (
  | { kind: 'toolchain'; stage: string }
  | { kind: 'modules'; dir: string; restored: string[]; sums: string[] }
  | { kind: 'build'; dir: string; restored: string[]; start: number }
);

/** Everything that the post step needs. */
export interface Plan {
  pending: Pending[];
  /** Whether entries are saved for a pull request only. */
  own: boolean;
}
