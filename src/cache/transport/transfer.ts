// A process that moves entries with @actions/cache. The library cannot be cancelled, retries for
// half a minute and leaves timers behind; in a process of its own, it can simply be killed.

import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../base/error.js';
import { clip } from '../../base/words.js';
import { watchTraffic } from './watchdog.js';

/** What to do with a directory. */
export type Operation = { restore: [string, ...string[]] } | { save: string };

/** What this process is sent. It carries out one at a time. */
export interface TransferRequest {
  task: Operation;
  dir: string;
  token: string;
  patienceMs: number;
}

/** A transfer's outcome. */
export type Transfer =
  | { status: 'done'; key: string; bytes: number }
  | { status: 'miss' | 'taken' }
  | { status: 'failed'; why: string };

/** What this process sends back. */
export type Reply = Transfer | { status: 'unanswered' };

const PATHS = ['.'];

/** The library gives up at once if a connection is reset before anything has moved. */
const EARLY_RESET = /(DownloadURL|CreateCacheEntry): Unable to make request: ECONNRESET/;

const watch = watchTraffic();

// The library returns the same for a miss and a failure. Only its log tells them apart.
let output = '';
process.stdout.write = (chunk) => Boolean((output += chunk.toString()));

/** The library's last complaint, less any signed query string. */
function complaint(): string | undefined {
  const lines = output.match(/^(::(warning|error)::|Failed to save).*/gm);
  const text = lines?.at(-1)?.replace(/^(::\w+::)?(Failed to \w+: )?/, '');
  if (text === undefined) return undefined;
  return clip(text.replace(/\?\S+/g, '').replaceAll('%0A', ' ').trim(), 300) || 'it was refused';
}

/**
 * Calls the library, and again after a reset. Node 24 itself resets a proxy's tunnel if the
 * server's half of the TLS handshake arrives before the request has taken the socket.
 */
async function call<T>(library: () => Promise<T>, again = true): Promise<T> {
  output = '';
  const result = await library();
  return again && EARLY_RESET.test(output) ? call(library, false) : result;
}

async function restore(prefixes: [string, ...string[]]): Promise<Transfer> {
  const key = await call(() => restoreCache(PATHS, prefixes[0], prefixes));
  if (key) return { status: 'done', key, bytes: watch.bytes() };
  const why = complaint();
  return why ? { status: 'failed', why } : { status: 'miss' };
}

async function save(key: string): Promise<Transfer> {
  // The library compresses before it learns that a key is taken.
  const existing = await call(() => restoreCache(PATHS, key, [], { lookupOnly: true }));
  if (existing === key) return { status: 'taken' };
  const id = await call(() => {
    watch.reset(); // Compressing takes time, which is not the service's.
    return saveCache(PATHS, key);
  });
  // Version 1 of the protocol returns an id even when the upload has failed.
  const why = complaint();
  if (why && !why.includes('another job may be')) return { status: 'failed', why };
  return why || id === -1 ? { status: 'taken' } : { status: 'done', key, bytes: watch.bytes() };
}

const reply = (outcome: Reply) => process.send?.(outcome);
const fail = (error: unknown) => reply({ status: 'failed', why: messageOf(error) });

let current: TransferRequest | undefined;
// The library reads its token here, and tar, which inherits what is listed here, must not.
process.env = new Proxy(process.env, {
  get: (env, name: string) => (name === 'ACTIONS_RUNTIME_TOKEN' ? current?.token : env[name]),
});

async function carryOut(order: TransferRequest): Promise<Transfer> {
  const { task, dir, patienceMs } = order;
  current = order;
  watch.reset();
  const check = () => watch.troubleMs() > patienceMs && reply({ status: 'unanswered' });
  const timer = setInterval(check, 200);
  process.chdir(dir);
  try {
    return await ('restore' in task ? restore(task.restore) : save(task.save));
  } finally {
    current = undefined;
    clearInterval(timer);
    process.chdir(import.meta.dirname); // Windows would not let the directory be moved otherwise.
  }
}

process.on('message', (order: TransferRequest) => void carryOut(order).then(reply, fail));
// A reply that nobody waits for would be taken for that to the next order.
process.on('uncaughtException', (error) => (current ? fail(error) : process.exit(1)));
process.on('disconnect', () => process.exit());
