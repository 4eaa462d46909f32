// The cache service, with deadlines that hold.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hostPlatform } from '../../go/platform.js';
import { type Env, childEnv } from '../../base/process.js';
import { createCarriers } from './processes.js';
import type { Operation, Transfer } from './transfer.js';

/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
const DEADLINE_SECONDS = 180;

/** Within a stage, the directory that is the entry. */
export const ENTRY = 'entry';

/** Moves entries in and out of stages. */
export interface Service {
  /** Set once the service has not answered. Nothing more is asked of it. */
  down: boolean;
  /** Gets ready for a transfer, while the caller works out what to move. */
  prepare(): void;
  restore(stage: string, prefixes: [string, ...string[]]): Promise<Transfer>;
  save(stage: string, key: string): Promise<Transfer>;
}

/** Makes a stage: a new directory from which an entry is packed, or into which it is unpacked. */
export function createStage(parent: string): string {
  const stage = path.join(parent, `.gotoolchain-${randomUUID()}`);
  fs.mkdirSync(path.join(stage, ENTRY), { recursive: true });
  return stage;
}

/** Connects to the service that the runner's environment names. */
export function openService(env: Env, secrets: string[], down: boolean): Service {
  const seconds = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
  const deadline = seconds > 0 && seconds < 86_400 ? seconds : DEADLINE_SECONDS;
  // The library splits tar's arguments at spaces, and hashes the path that it is given into the
  // entry's version. So every path is relative: it works in the entry, and keeps its archive
  // in a directory beside that, from either of which the stage is "..".
  const carriers = createCarriers({
    ...childEnv(env, secrets, hostPlatform().goos),
    GITHUB_WORKSPACE: '..',
    RUNNER_TEMP: '..',
    RUNNER_DEBUG: '',
  });
  const service: Service = {
    down,
    prepare: () => carriers.prepare(),
    restore: (stage, prefixes) => transfer(stage, { restore: prefixes }),
    save: (stage, key) => transfer(stage, { save: key }),
  };

  async function transfer(stage: string, task: Operation): Promise<Transfer> {
    const silent = { status: 'failed', why: 'the cache service does not answer' } as const;
    if (service.down) return silent;
    const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
    const order = { task, dir: path.join(stage, ENTRY), token, patienceMs: PATIENCE_MS };
    const reply = await carriers.carryOut(order, deadline);
    if (reply.status !== 'unanswered') return reply;
    service.down = true;
    return silent;
  }

  return service;
}
