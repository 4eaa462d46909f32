// The cache service, with deadlines that hold.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { type Env, childEnv } from '../../base/process.js';
import { scaled } from '../../base/time.js';
import { hostPlatform } from '../../go/platform.js';
import { createProcessPool } from './processes.js';
import type { Operation, Prefixes, Transfer } from './protocol.js';

/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
const DEADLINE_SECONDS = 180;

/** Within a staging directory, the directory that is the entry. */
export const ENTRY = 'entry';

/** Moves entries in and out of staging directories. */
export interface Service {
  /** The fault that no later transfer would get past, if there was one. Nothing more is tried. */
  unavailable?: Transfer;
  /** Gets ready for a transfer, while the caller works out what to move. */
  prepare(): void;
  /** Looks for an entry without downloading it. `dir` is any directory that exists. */
  find(dir: string, prefixes: Prefixes): Promise<Transfer>;
  restore(stage: string, prefixes: Prefixes): Promise<Transfer>;
  save(stage: string, key: string): Promise<Transfer>;
}

/** Makes a new directory from which an entry is packed, or into which it is unpacked. */
export function createStage(parent: string): string {
  const stage = path.join(parent, `.gotoolchain-${randomUUID()}`);
  fs.mkdirSync(path.join(stage, ENTRY), { recursive: true });
  return stage;
}

/** The environment of @actions/cache, and of the tar and zstd that it starts. */
function transferEnv(env: Env, secrets: string[]): Env {
  return {
    ...childEnv(env, secrets, hostPlatform().goos),
    // The library splits tar's arguments at spaces, and hashes the path that it is given into the
    // entry's version. So every path is relative: it works in the entry, and keeps its archive in a
    // directory beside that. From either one, the staging directory is "..".
    GITHUB_WORKSPACE: '..',
    RUNNER_TEMP: '..',
    RUNNER_DEBUG: '',
  };
}

/** Connects to the service that the runner's environment names. */
export function openService(env: Env, secrets: string[]): Service {
  const given = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
  const seconds = given > 0 && given < 86_400 ? given : DEADLINE_SECONDS;
  const pool = createProcessPool(transferEnv(env, secrets));
  const service: Service = {
    prepare: () => pool.prepare(),
    find: (dir, prefixes) => transfer(dir, { find: prefixes }),
    restore: (stage, prefixes) => transfer(path.join(stage, ENTRY), { restore: prefixes }),
    save: (stage, key) => transfer(path.join(stage, ENTRY), { save: key }),
  };

  async function transfer(dir: string, operation: Operation): Promise<Transfer> {
    if (service.unavailable) return service.unavailable;
    const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
    const request = { operation, dir, token, patienceMs: scaled(PATIENCE_MS) };
    const deadline = performance.now() + seconds * 1000;
    const attempt = async (): Promise<Transfer> =>
      (await pool.send(request, deadline - performance.now())) ?? {
        status: 'failed',
        why: `it took more than ${seconds} s`,
      };
    let result = await attempt();
    // Single ranges of a download do stall or break off, while the service as a whole is well.
    if (result.status === 'failed' && result.midDownload) result = await attempt();
    if (result.status === 'failed' && result.lasting) service.unavailable ??= result;
    return result;
  }

  return service;
}
