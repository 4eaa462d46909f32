// A pool of child processes that run transfer.ts. Loading @actions/cache takes longer than moving a
// small entry, so a process is reused unless its transfer failed. An idle child exits when this
// process does.

import { type ChildProcess, fork, spawnSync } from 'node:child_process';
import path from 'node:path';
import type { Env } from '../../base/process.js';
import { scaled } from '../../base/time.js';
import type { Progress, TransferResult, TransferRequest } from './protocol.js';

/** How long to wait for taskkill, and then for the process to end. */
const KILL_MS = 5000;

/** When a transfer is stopped. */
export interface Deadline {
  /** The time that is left. */
  ms(): number;
  /** Asks for at least this much time from now on. */
  extend(ms: number): void;
}

/** A pool of transfer processes. */
export interface ProcessPool {
  /** Starts a process before it is needed. */
  prepare(): void;
  /** Runs a transfer. Returns undefined on a timeout. A timeout or a failure kills the process. */
  send(request: TransferRequest, deadline: Deadline): Promise<TransferResult | undefined>;
}

interface TransferProcess {
  child: ChildProcess;
  closed: Promise<unknown>;
}

function start(env: Env): TransferProcess {
  const cwd = path.join(import.meta.dirname, '..', 'transfer');
  const child = fork(path.join(cwd, 'index.js'), {
    cwd,
    env,
    // With a small young generation, V8 collects garbage often, so a download uses less memory.
    execArgv: ['--max-semi-space-size=1'],
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    detached: process.platform !== 'win32', // A group of its own, so that tar dies with it.
  });
  const closed = new Promise((resolve) => child.on('close', resolve).on('error', resolve));
  // An idle process must not keep this one alive. During a transfer, the deadline's timer does.
  child.unref();
  child.channel?.unref();
  return { child, closed };
}

/** A promise's value, or undefined if it takes longer than `ms`. */
async function waitFor<T>(promise: Promise<T>, ms: number): Promise<T | undefined> {
  let timer;
  const timeout = new Promise<undefined>((resolve) => (timer = setTimeout(resolve, ms, undefined)));
  const result = await Promise.race([promise, timeout]);
  clearTimeout(timer);
  return result;
}

/** Kills a process and the programs that it started. It returns even if they cannot be killed. */
export async function killTree(
  { child, closed }: TransferProcess,
  env: Env,
  platform = process.platform,
): Promise<void> {
  if (child.pid === undefined) return;
  try {
    if (platform === 'win32') {
      // Use the full path: Node would look for a bare name in the checkout first.
      const taskkill = path.join(env.SYSTEMROOT ?? 'C:\\Windows', 'System32', 'taskkill.exe');
      const options = { env, stdio: 'ignore', timeout: scaled(KILL_MS) } as const;
      spawnSync(taskkill, ['/pid', `${child.pid}`, '/t', '/f'], options);
    } else {
      process.kill(-child.pid, 'SIGKILL');
    }
  } catch {
    // It has ended already.
  }
  child.kill('SIGKILL'); // In case taskkill failed.
  await waitFor(closed, scaled(KILL_MS));
}

/** Creates a pool whose processes have this environment. */
export function createProcessPool(env: Env): ProcessPool {
  let idle: TransferProcess[] = [];
  return {
    prepare: () => idle.push(start(env)),

    async send(request, deadline) {
      idle = idle.filter(({ child }) => child.connected);
      const worker = idle.pop() ?? start(env);
      const reply = new Promise<TransferResult>((resolve) => {
        void worker.closed.then(() => resolve({ status: 'failed', why: 'the transfer broke off' }));
        worker.child.on('message', (message: TransferResult | Progress) =>
          message.status === 'moving' ? deadline.extend(message.ms) : resolve(message),
        );
        worker.child.send(request);
      });
      let result;
      do result = await waitFor(reply, Math.max(0, deadline.ms()));
      while (!result && deadline.ms() > 0);
      worker.child.removeAllListeners('message');
      if (result && result.status !== 'failed') idle.push(worker);
      else await killTree(worker, env);
      return result;
    },
  };
}
