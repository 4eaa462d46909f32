// The processes that carry out transfers. Loading @actions/cache costs more than moving a small
// entry, so one that has done well is used again. An idle one exits when this process does.

import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Env } from '../../base/process.js';
import type { TransferRequest, Reply } from './transfer.js';

/** Each of these shows in the time of a restore. Other systems ignore them. */
const TUNING = {
  // GNU tar moves 10 kB at a time otherwise.
  TAR_OPTIONS: '--blocking-factor=1024',
  // A download's buffers then come from huge pages, not from a page fault for every 4 kB.
  GLIBC_TUNABLES: `glibc.malloc.hugetlb=1:glibc.malloc.top_pad=${32 << 20}`,
};

/** A pool of processes. */
export interface Carriers {
  /** Starts one ahead of need. */
  prepare(): void;
  /** Has an order carried out. After a failure or the deadline, nothing of it is left running. */
  carryOut(order: TransferRequest, deadlineSeconds: number): Promise<Reply>;
}

interface Carrier {
  child: ChildProcess;
  closed: Promise<unknown>;
}

function start(env: Env): Carrier {
  const child = fork(path.join(import.meta.dirname, '..', 'transfer', 'index.js'), {
    env: { ...TUNING, ...env },
    // A small young generation is collected often, so a download's spent buffers are reused.
    execArgv: ['--max-semi-space-size=1'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
  });
  const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  return { child, closed };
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

/** Creates a pool whose processes have this environment. */
export function createCarriers(env: Env): Carriers {
  let idle: Carrier[] = [];
  return {
    prepare: () => idle.push(start(env)),

    async carryOut(order, deadlineSeconds) {
      idle = idle.filter(({ child }) => child.connected);
      const { child, closed } = idle.pop() ?? start(env);
      let timer;
      const reply = await new Promise<Reply>((resolve) => {
        const fail = (why: string) => resolve({ status: 'failed', why });
        timer = setTimeout(fail, deadlineSeconds * 1000, `it took more than ${deadlineSeconds} s`);
        void closed.then(() => fail('the transfer broke off'));
        child.once('message', resolve).send(order);
      });
      clearTimeout(timer);
      if (reply.status === 'failed' || reply.status === 'unanswered') {
        killTree(child);
        await closed;
      } else {
        idle.push({ child, closed });
      }
      return reply;
    },
  };
}
