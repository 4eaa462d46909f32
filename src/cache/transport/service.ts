// The client of the Actions cache service. Every transfer has a deadline.
//
// This file sends each request (protocol.ts) to a child process from a pool (processes.ts). The
// child (transfer.ts) calls @actions/cache, reads that library's log to learn the result
// (librarylog.ts), and reports progress (progress.ts). A child that misses its deadline is killed.
//
// A "stage", or staging directory, is a temporary directory for one transfer. The entry's files are
// in its subdirectory `ENTRY`.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { discard, entriesOf } from '../../base/files.js';
import { type Env, childEnv } from '../../base/process.js';
import { scaled } from '../../base/time.js';
import { hostPlatform } from '../../go/platform.js';
import { createProcessPool, type Deadline } from './processes.js';
import { GRACE_MS, MIN_BYTES_PER_MS } from './progress.js';
import type { Operation, Prefixes, TransferResult } from './protocol.js';

/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;

/** How long a transfer may take however slow it is. After that, it has to make progress. */
const DEADLINE_SECONDS = 180;

/** Within a staging directory, the directory that is the entry. */
export const ENTRY = 'entry';

/** Moves entries in and out of staging directories. */
export interface Service {
  /** Set after a permanent failure. Later transfers return this failure without a request. */
  unavailable?: TransferResult;
  /** Starts a transfer process early, while the caller works out what to upload. */
  prepare(): void;
  /** Looks for an entry without downloading it. `dir` is any directory that exists. */
  find(dir: string, prefixes: Prefixes): Promise<TransferResult>;
  restore(stage: string, prefixes: Prefixes): Promise<TransferResult>;
  save(stage: string, key: string): Promise<TransferResult>;
}

/** Makes a new directory from which an entry is packed, or into which it is unpacked. */
export function createStage(parent: string): string {
  const stage = path.join(parent, `.gotoolchain-${randomUUID()}`);
  fs.mkdirSync(path.join(stage, ENTRY), { recursive: true });
  return stage;
}

/**
 * Downloads the best entry for these prefixes, and calls `use` to take its files. The entry is
 * unpacked in a staging directory under `near`, so a broken entry leaves nothing in the real cache.
 * Returns undefined on a miss, and throws on an error.
 */
export async function download(
  service: Service,
  near: string,
  prefixes: Prefixes,
  use: (entry: string, key: string) => unknown,
): Promise<{ key: string; bytes: number } | undefined> {
  const stage = createStage(near);
  const entry = path.join(stage, ENTRY);
  try {
    const found = await service.restore(stage, prefixes);
    if (found.status === 'failed') throw new Error(found.why);
    if (found.status !== 'done') return undefined;
    if (entriesOf(entry).length === 0) throw new Error('the entry is empty');
    await use(entry, found.key);
    return { key: found.key, bytes: found.bytes };
  } finally {
    discard(stage);
  }
}

/**
 * Saves the files that `fill` puts in a directory. Returns the archive's size, or 0 if another job
 * has taken the key.
 */
export async function upload(
  service: Service,
  near: string,
  key: string,
  fill: (entry: string) => void,
): Promise<number> {
  const stage = createStage(near);
  try {
    fill(path.join(stage, ENTRY));
    const sent = await service.save(stage, key);
    if (sent.status === 'failed') throw new Error(sent.why);
    return sent.status === 'done' ? sent.bytes : 0;
  } finally {
    discard(stage);
  }
}

/** The environment of @actions/cache, and of the tar and zstd that it starts. */
function transferEnv(env: Env, secrets: string[]): Env {
  return {
    ...childEnv(env, secrets, hostPlatform().goos),
    // Every path must be relative, because the library splits tar's arguments at spaces, and hashes
    // the path that it is given into the entry's version. The library runs in STAGE/entry and keeps
    // its archive in a sibling of that directory. From both, ".." is the staging directory.
    GITHUB_WORKSPACE: '..',
    RUNNER_TEMP: '..',
    RUNNER_DEBUG: '',
  };
}

/** Connects to the service that the runner's environment names. */
export function openService(env: Env, secrets: string[]): Service {
  const given = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
  const isFixed = given > 0 && given < 86_400;
  const tooSlow = isFixed
    ? `it took more than ${given} s`
    : `it took more than ${DEADLINE_SECONDS} s, and was slower than ${MIN_BYTES_PER_MS / 1000} MB/s`;
  const pool = createProcessPool(transferEnv(env, secrets));
  const service: Service = {
    prepare: () => pool.prepare(),
    find: (dir, prefixes) => transfer(dir, { find: prefixes }),
    restore: (stage, prefixes) => transfer(path.join(stage, ENTRY), { restore: prefixes }),
    save: (stage, key) => transfer(path.join(stage, ENTRY), { save: key }),
  };

  async function transfer(dir: string, operation: Operation): Promise<TransferResult> {
    if (service.unavailable) return service.unavailable;
    const token = env.ACTIONS_RUNTIME_TOKEN ?? '';
    const request = { operation, dir, token, patienceMs: scaled(PATIENCE_MS) };
    let end = performance.now() + (isFixed ? given * 1000 : scaled(DEADLINE_SECONDS * 1000));
    const deadline: Deadline = {
      ms: () => end - performance.now(),
      extend: (ms) => (end = isFixed ? end : Math.max(end, performance.now() + ms)),
    };
    const attempt = async (): Promise<TransferResult> =>
      (await pool.send(request, deadline)) ?? { status: 'failed', why: tooSlow };
    let result = await attempt();
    // A part of a download can stall or break off while the service is healthy, so try once more.
    if (result.status === 'failed' && result.midDownload) {
      deadline.extend(scaled(GRACE_MS));
      result = await attempt();
    }
    if (result.status === 'failed' && result.permanent) service.unavailable ??= result;
    return result;
  }

  return service;
}
