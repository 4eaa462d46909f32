// A job can use this action more than once. Each use records what it did in an environment
// variable, so that the next use can select Go as if it were the first, and leave alone the caches
// that are already restored.

import path from 'node:path';
import { isRecord } from '../base/json.js';
import type { Env } from '../base/process.js';

/** The environment variable that carries the state, as JSON. */
export const JOB_STATE = 'SETUP_GOTOOLCHAIN_JOB';

/** What earlier uses of the action did in this job. */
export interface JobState {
  /** The GOTOOLCHAIN that was exported, and the one that it replaced. */
  gotoolchain?: { exported: string; replaced: string };
  /**
   * The directories that were added to PATH. The value is true if PATH had the directory before.
   */
  path: Record<string, boolean>;
  /** The cache directories that a use has restored and will save, and the key each came from. */
  caches: Record<string, string>;
  /** Whether the cache service turned out to be unavailable. */
  cacheDown?: boolean;
  /**
   * Whether the gate left some packages unanalyzed. The saved build cache then keeps the entries
   * that this job did not use, since a full run may still need them.
   */
  partial?: boolean;
  /** Whether a use had modules-token, so that Go's caches may hold private code. */
  privateCode?: boolean;
}

/** Reads the state. Anything unreadable counts as none. */
export function readJobState(env: Env): JobState {
  try {
    const jobState: unknown = JSON.parse(env[JOB_STATE] ?? '');
    if (isRecord(jobState) && isRecord(jobState.path) && isRecord(jobState.caches)) {
      return jobState as unknown as JobState;
    }
  } catch {
    // The first use in this job.
  }
  return { path: {}, caches: {} };
}

/** The environment without the changes that earlier uses made to PATH and GOTOOLCHAIN. */
export function originalEnv(env: Env, jobState: JobState): Env {
  const dirs = (env.PATH ?? '').split(path.delimiter);
  for (const [dir, wasThere] of Object.entries(jobState.path)) {
    const first = dirs.indexOf(dir);
    if (first >= 0 && (!wasThere || dirs.lastIndexOf(dir) > first)) dirs.splice(first, 1);
  }
  const { exported, replaced } = jobState.gotoolchain ?? {};
  const others = Object.entries(env).filter(([name]) => name.toUpperCase() !== 'PATH');
  return {
    ...Object.fromEntries(others),
    PATH: dirs.join(path.delimiter),
    GOTOOLCHAIN: (env.GOTOOLCHAIN ?? '') === exported ? replaced : env.GOTOOLCHAIN,
  };
}
