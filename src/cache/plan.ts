// What the main step leaves for the post step. Later steps may change the environment, so the post
// step takes every path and key from here.

import type { LayerPrefixes, Mark } from './keys.js';
import type { Base } from './layers.js';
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

/** What was restored of a cache that is kept in layers. */
export interface RestoredLayers {
  /** Whether the recent entry was saved for exactly this job's key. */
  own: boolean;
  mark?: Mark;
  bases: Base[];
  /** The names of the bases that were evicted or could not be restored. */
  lost: string[];
  /** The IDs of the recent entry's files. */
  recent: string[];
}

/** A cache that is kept in layers. `to` is for its recent entry. */
export interface PendingLayers {
  to: NewEntry;
  prefixes: LayerPrefixes;
  dir: string;
  restored: RestoredLayers;
  /** The IDs of what an earlier step had put there. It is not saved, since that step will run again. */
  preexisting: string[];
}

/** Where to look for dependency files that were not there yet during the main step. */
export interface LateCheckout {
  project: string;
  dir: string;
  globs: string[];
}

/** A module cache that may be worth saving. */
export interface PendingModules extends PendingLayers {
  kind: 'modules';
  /** The paths of the project's go.sum files. */
  sums: string[];
  lateCheckout?: LateCheckout;
}

/** A build cache that may be worth saving. */
export interface PendingBuilds extends PendingLayers {
  kind: 'build';
  /** When it was restored. */
  start: number;
  /** Test results and module indexes will be of use to the next job. */
  cacheTests: boolean;
}

/** The kinds of entry that the main step fills itself, and that are saved as they are. */
export type StagedKind = 'toolchain' | 'tools';

/** A directory that may be worth saving. */
export type Pending =
  { kind: StagedKind; to: NewEntry; stage: string } | PendingModules | PendingBuilds;

/** Everything that the post step needs. */
export interface SavePlan {
  pending: Pending[];
  /** Whether entries are saved for a pull request only. */
  pullRequest: boolean;
  /** How each restore went. */
  outcomes: TransferOutcome[];
}
