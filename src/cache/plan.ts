// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.

import type { RestoredBuilds } from './build.js';
import type { RestoredModules } from './modules.js';
import type { TransferOutcome } from './outcomes.js';

/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
export const PLAN_STATE = 'plan';

/** Where a new entry goes. */
export interface NewEntry {
  /** What the log calls it. */
  label: string;
  prefix: string;
  /** The key that was restored: empty after a miss, and random after a fault. */
  restoredKey: string;
}

/** Where to look for dependency files that were not there yet during the main step. */
export interface LateCheckout {
  project: string;
  dir: string;
  globs: string[];
}

/** A module cache that may be worth saving. */
export interface PendingModules {
  kind: 'modules';
  to: NewEntry;
  dir: string;
  restored: RestoredModules;
  sums: string[];
  lateCheckout?: LateCheckout;
}

/** A build cache that may be worth saving. */
export interface PendingBuilds {
  kind: 'build';
  to: NewEntry;
  recent: NewEntry;
  dir: string;
  restored: RestoredBuilds;
  keepBase: boolean;
  cacheTests: boolean;
}

/** The kinds of entry that the main step fills itself, and that are saved as they are. */
export type Staged = 'toolchain' | 'tools';

/** A directory that may be worth saving. */
export type Pending =
  { kind: Staged; to: NewEntry; stage: string } | PendingModules | PendingBuilds;

/** Everything that the post step needs. */
export interface SavePlan {
  pending: Pending[];
  /** Whether entries are saved for a pull request only. */
  pullRequest: boolean;
  /** How each restore went. */
  outcomes: TransferOutcome[];
}
