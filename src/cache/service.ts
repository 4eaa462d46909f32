// The cache service, with deadlines that hold.

import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { hostPlatform } from '../go/platform.js';
import { type Env, childEnv } from '../process.js';
import type { Order, Reply, Transfer } from './transfer.js';

/** How long the service may be silent or failing before the job does without it. */
const PATIENCE_MS = 10_000;
const DEADLINE_SECONDS = 180;

/** Within a stage, the directory that is the entry. */
export const ENTRY = 'entry';

/** Moves entries in and out of stages. */
export interface Service {
  /** Set once the service has not answered. Nothing more is asked of it. */
  down: boolean;
  restore(stage: string, prefixes: [string, ...string[]]): Promise<Transfer>;
  save(stage: string, key: string): Promise<Transfer>;
}

/** Makes a stage: a new directory from which an entry is packed, or into which it is unpacked. */
export function createStage(parent: string): string {
  const stage = path.join(parent, `.gotoolchain-${randomUUID()}`);
  fs.mkdirSync(path.join(stage, ENTRY), { recursive: true });
  return stage;
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  try {
    if (process.platform === 'win32') spawnSync('taskkill', ['/pid', `${pid}`, '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // It has gone already.
  }
}

/** Connects to the service that the runner's environment names. */
export function openService(env: Env, secrets: string[], down: boolean): Service {
  const seconds = Number(env.SETUP_GOTOOLCHAIN_CACHE_TIMEOUT);
  const deadline = seconds > 0 && seconds < 86_400 ? seconds : DEADLINE_SECONDS;
  const common = { token: env.ACTIONS_RUNTIME_TOKEN ?? '', patienceMs: PATIENCE_MS };
  const service: Service = {
    down,
    restore: (stage, prefixes) => transfer(stage, { ...common, restore: prefixes }),
    save: (stage, key) => transfer(stage, { ...common, save: key }),
  };

  async function transfer(stage: string, order: Order): Promise<Transfer> {
    const silent = { status: 'failed', why: 'the cache service does not answer' } as const;
    if (service.down) return silent;
    // The library splits tar's arguments at spaces, and hashes the path that it is given into the
    // entry's version. So every path is relative: it works in the entry, and keeps its archive
    // in a directory beside that, from either of which the stage is "..".
    const cwd = path.join(stage, ENTRY);
    const child = fork(path.join(import.meta.dirname, '..', 'transfer', 'index.js'), {
      cwd,
      env: {
        ...childEnv(env, secrets, hostPlatform().goos),
        GITHUB_WORKSPACE: '..',
        RUNNER_TEMP: '..',
        RUNNER_DEBUG: '',
      },
      // A small young generation is collected often, so a download's spent buffers are reused.
      execArgv: ['--max-semi-space-size=1'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
      detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
    });
    const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));

    let timer;
    const reply = await new Promise<Reply>((resolve) => {
      const fail = (why: string) => resolve({ status: 'failed', why });
      timer = setTimeout(fail, deadline * 1000, `it took more than ${deadline} s`);
      void closed.then(() => fail('the transfer broke off'));
      child.on('message', resolve).send(order);
    });
    clearTimeout(timer);
    killTree(child);
    await closed;

    if (reply.status !== 'unanswered') return reply;
    service.down = true;
    return silent;
  }

  return service;
}
