// What one use of the action tells the next in the same job, so that the next does not depend on it.

import path from 'node:path';
import { isRecord } from '../base/json.js';
import type { Env } from '../base/process.js';

/** The environment variable that carries the state, as JSON. */
export const JOB_STATE = 'SETUP_GOTOOLCHAIN_JOB';

/** What earlier uses did. */
export interface JobState {
  /** The GOTOOLCHAIN that was exported, and the one that it replaced. */
  gotoolchain?: { exported: string; replaced: string };
  /** The directories put on PATH, and whether each was on it already. */
  path: Record<string, boolean>;
  /** The cache directories that a use has restored and will save, and the key each came from. */
  caches: Record<string, string>;
  /** Whether the cache turned out to be unavailable. */
  cacheDown?: boolean;
  /** Whether a use did only part of its work, so that unused build results may still be needed. */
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

/** The environment as it would be had earlier uses not changed PATH and GOTOOLCHAIN. */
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
