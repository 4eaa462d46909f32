// A process that moves entries with @actions/cache. The library cannot be canceled, retries for
// half a minute and leaves timers behind; in a process of its own, it can simply be killed.

import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../base/error.js';
import { archiveBytes, failureIn, isDownloading, wasResetEarly } from './librarylog.js';
import type { Operation, Prefixes, Transfer, TransferRequest } from './protocol.js';
import { startWatchdog } from './watchdog.js';

const PATHS = ['.'];

/** GNU tar unpacks 10 kB at a time otherwise. Only for reading: it would pad a new archive. */
const LARGE_BLOCKS = '--blocking-factor=1024';

const watchdog = startWatchdog();
const tarOptions = process.env.TAR_OPTIONS ?? '';
let current: TransferRequest | undefined;

let log = '';
process.stdout.write = (chunk) => Boolean((log += chunk.toString()));

// The library can read the token by name, but it is not a listed variable, so tar does not inherit it.
process.env = new Proxy(process.env, {
  get: (env, name: string) => (name === 'ACTIONS_RUNTIME_TOKEN' ? current?.token : env[name]),
  set: (env, name: string, value: string) => Reflect.set(env, name, value),
});

/**
 * Calls the library, and again after a reset. Node 24 itself resets a proxy's tunnel if the
 * server's half of the TLS handshake arrives before the request has taken the socket.
 */
async function call<T>(library: () => Promise<T>, again = true): Promise<T> {
  log = '';
  const result = await library();
  return again && wasResetEarly(log) ? call(library, false) : result;
}

async function restore(prefixes: Prefixes, lookupOnly: boolean): Promise<Transfer> {
  const key = await call(() => restoreCache(PATHS, prefixes[0], prefixes, { lookupOnly }));
  if (key) return { status: 'done', key, bytes: archiveBytes(log) };
  return failureIn(log, watchdog.lastStatus()) ?? { status: 'miss' };
}

async function save(key: string): Promise<Transfer> {
  // The library compresses before it learns that a key is taken.
  const existing = await call(() => restoreCache(PATHS, key, [], { lookupOnly: true }));
  if (existing === key) return { status: 'taken' };
  const id = await call(() => {
    watchdog.reset(); // Compressing takes time, which is not the service's.
    return saveCache(PATHS, key);
  });
  // Version 1 of the protocol returns an id even when the upload has failed.
  const failure = failureIn(log, watchdog.lastStatus());
  return (
    failure ?? (id === -1 ? { status: 'taken' } : { status: 'done', key, bytes: archiveBytes(log) })
  );
}

function perform(operation: Operation): Promise<Transfer> {
  process.env.TAR_OPTIONS = 'restore' in operation ? `${LARGE_BLOCKS} ${tarOptions}` : tarOptions;
  if ('save' in operation) return save(operation.save);
  return 'find' in operation ? restore(operation.find, true) : restore(operation.restore, false);
}

function reply(result: Transfer): void {
  const restoring = current && 'restore' in current.operation;
  const midDownload = result.status === 'failed' && restoring && isDownloading(log);
  process.send?.(midDownload ? { ...result, midDownload } : result);
}

function replyIfStuck({ patienceMs }: TransferRequest): void {
  if (watchdog.troubleMs() <= patienceMs) return;
  const status = watchdog.lastStatus();
  const fault = status >= 400 ? `keeps answering HTTP ${status}` : 'does not answer';
  reply({ status: 'failed', why: `the cache service ${fault}`, lasting: true });
}

function failed(error: unknown): Transfer {
  return { status: 'failed', why: messageOf(error) };
}

async function handle(request: TransferRequest): Promise<void> {
  current = request;
  watchdog.reset();
  const timer = setInterval(replyIfStuck, 200, request);
  process.chdir(request.dir);
  const result = await perform(request.operation).catch(failed);
  clearInterval(timer);
  process.chdir(import.meta.dirname); // Windows would not let the directory be moved otherwise.
  reply(result);
  current = undefined;
}

/** There is nothing to flush, and `process.exit` can hang; see base/exit.ts. */
function quit(): void {
  process.kill(process.pid, 'SIGKILL');
}

process.on('message', (request: TransferRequest) => void handle(request));
// Between requests, send nothing: the step would read it as the answer to its next request.
process.on('uncaughtException', (error) => (current ? reply(failed(error)) : quit()));
process.on('disconnect', quit);
