// The save plan: what the main step leaves for the post step, as a JSON file. Later steps may
// change the environment, so the post step takes its paths and keys from the plan. Only the module
// cache's key is worked out again, if the checkout came after the main step.

import type { LayerPrefixes, Mark } from './keys.js';
import type { Base } from './layers.js';
import type { TransferOutcome } from './outcomes.js';

/** The name of the step's state that holds the plan's path. The plan is too large to be state. */
export const PLAN_STATE = 'plan';

/** What the post step needs to make the key of a new entry. */
export interface NewEntry {
  /** The cache's name in the log, such as "Build". */
  label: string;
  prefix: string;
  /** The key that was restored: empty after a miss, and random after a fault. */
  restoredKey: string;
}

/** What was restored of a cache that is kept in layers. */
export interface RestoredLayers {
  /**
   * Whether a recent entry was restored for exactly this job's key. It is false after a miss, after
   * borrowing, and for modules that were saved for other dependency files.
   */
  own: boolean;
  mark?: Mark;
  bases: Base[];
  /** The names of the bases that were evicted or could not be restored. */
  lost: string[];
  /** The IDs of the recent entry's files. */
  recent: string[];
}

/** A layered cache that may be worth saving. `to` is for its next recent entry. */
export interface PendingLayers {
  to: NewEntry;
  prefixes: LayerPrefixes;
  dir: string;
  restored: RestoredLayers;
  /**
   * The IDs of the files that were in `dir` before the restore. They are not saved, since the step
   * that made them will run again in the next job.
   */
  preexisting: string[];
}

/** For an action that runs before the checkout: where the post step finds dependency files. */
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
  /** When the restore began, in milliseconds since 1970. */
  start: number;
  /** Whether `cache-tests` is on. The next job can then reuse test results and module indexes. */
  cacheTests: boolean;
}

/** The caches that have no layers. The main step fills a directory, which is saved whole. */
export type StagedKind = 'toolchain' | 'tools';

/** A cache that the post step may save. */
export type Pending =
  { kind: StagedKind; to: NewEntry; stage: string } | PendingModules | PendingBuilds;

/** Everything that the post step needs. */
export interface SavePlan {
  pending: Pending[];
  /** As in `Policy`. */
  pullRequest: boolean;
  /** How each restore went. */
  outcomes: TransferOutcome[];
}
