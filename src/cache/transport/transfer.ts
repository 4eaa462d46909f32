// A process that moves entries with @actions/cache. The library cannot be canceled, retries for
// half a minute and leaves timers behind; in a process of its own, it can simply be killed.

import { subscribe } from 'node:diagnostics_channel';
import type { ClientRequest, IncomingMessage } from 'node:http';
import { restoreCache, saveCache } from '@actions/cache';
import { messageOf } from '../../base/error.js';
import {
  archiveBytes,
  failureIn,
  hasFoundEntry,
  isDownloading,
  wasResetEarly,
} from './librarylog.js';
import { createMeter, MIN_BYTES_PER_MS } from './progress.js';
import type { Operation, TransferResult, TransferRequest } from './protocol.js';

const PATHS = ['.'];

/** Without this, GNU tar reads 10 kB at a time. Only for restores: it would pad a new archive. */
const LARGE_BLOCKS = '--blocking-factor=1024';

const tarOptions = process.env.TAR_OPTIONS ?? '';
const meter = createMeter();
let current: TransferRequest | undefined;

/** The status of the service's latest answer. */
let httpStatus = 0;
let log = '';
process.stdout.write = (chunk) => Boolean((log += chunk.toString()));

// The library can read the token from `process.env`, but the token is not among the enumerable
// variables, so tar does not inherit it.
process.env = new Proxy(process.env, {
  get: (env, name: string) => (name === 'ACTIONS_RUNTIME_TOKEN' ? current?.token : env[name]),
  set: (env, name: string, value: string) => Reflect.set(env, name, value),
});

/**
 * Gives up if an HTTP request goes silent or its answer is cut short. The library would wait for
 * minutes in the first case, and forever in the second.
 */
function watchRequest(message: unknown): void {
  const { request } = message as { request: ClientRequest };
  const owner = current;
  let answer: IncomingMessage | undefined;
  const check = () => owner === current && !answer?.complete && giveUp();
  if (!owner || request.method === 'CONNECT') return;
  meter.watch(request);
  // A socket looks idle while the OS sends buffered data, so a large upload gets more time.
  const sendingMs = (Number(request.getHeader('content-length')) || 0) / MIN_BYTES_PER_MS;
  request
    .setTimeout(owner.patienceMs + Math.floor(sendingMs), check)
    .once('response', (response) => {
      answer = response.once('close', check);
      httpStatus = response.statusCode ?? 0;
    });
}
subscribe('http.client.request.created', watchRequest); // Node 22 on; "start" waits for the body.
subscribe('http.client.request.start', watchRequest);

/**
 * Calls the library, and once more after an early connection reset. Node 24 itself resets a proxy's
 * tunnel if the server's half of the TLS handshake arrives before the request has taken the socket.
 */
async function call<T>(library: () => Promise<T>, again = true): Promise<T> {
  log = '';
  const result = await library();
  return again && wasResetEarly(log) ? call(library, false) : result;
}

/**
 * Looks an entry up, and restores it unless `lookupOnly` is set. The timer cuts a failing lookup
 * short, which the library would retry for half a minute.
 */
async function restore(
  key: string,
  prefixes: string[],
  lookupOnly: boolean,
): Promise<TransferResult> {
  const timer = setTimeout(() => hasFoundEntry(log) || giveUp(), current?.patienceMs);
  const restoring = call(() => restoreCache(PATHS, key, prefixes, { lookupOnly }));
  const found = await restoring.finally(() => clearTimeout(timer));
  if (found) return { status: 'done', key: found, bytes: archiveBytes(log) };
  return failureIn(log, httpStatus) ?? { status: 'miss' };
}

async function save(key: string): Promise<TransferResult> {
  // Look the key up first, since the library compresses the files before it learns that it is
  // taken.
  const existing = await restore(key, [], true);
  if (existing.status === 'done' && existing.key === key) return { status: 'taken' };
  const id = await call(() => saveCache(PATHS, key));
  // Version 1 of the protocol returns an id even when the upload has failed.
  const failure = failureIn(log, httpStatus);
  return (
    failure ?? (id === -1 ? { status: 'taken' } : { status: 'done', key, bytes: archiveBytes(log) })
  );
}

function perform(operation: Operation): Promise<TransferResult> {
  process.env.TAR_OPTIONS = 'restore' in operation ? `${LARGE_BLOCKS} ${tarOptions}` : tarOptions;
  if ('save' in operation) return save(operation.save);
  const prefixes = 'find' in operation ? operation.find : operation.restore;
  return restore(prefixes[0], prefixes, 'find' in operation);
}

function reply(result: TransferResult): void {
  const restoring = current && 'restore' in current.operation;
  const midDownload = result.status === 'failed' && restoring && isDownloading(log);
  process.send?.(midDownload ? { ...result, midDownload } : result);
}

function giveUp(): void {
  const fault = httpStatus >= 400 ? `keeps answering HTTP ${httpStatus}` : 'does not answer';
  reply({ status: 'failed', why: `the cache service ${fault}`, permanent: true });
}

function failed(error: unknown): TransferResult {
  return { status: 'failed', why: messageOf(error) };
}

async function handle(request: TransferRequest): Promise<void> {
  current = request;
  httpStatus = 0;
  process.chdir(request.dir);
  const stop = meter.start(
    'save' in request.operation,
    () => log,
    (progress) => process.send?.(progress),
  );
  const result = await perform(request.operation).catch(failed).finally(stop);
  process.chdir(import.meta.dirname); // Windows would not let the directory be moved otherwise.
  reply(result);
  current = undefined;
}

/** Ends this process. There is nothing to flush, and `process.exit` can hang; see base/exit.ts. */
function quit(): void {
  process.kill(process.pid, 'SIGKILL');
}

process.on('message', (request: TransferRequest) => void handle(request));
// Between requests, send nothing: the step would read it as the answer to its next request.
process.on('uncaughtException', (error) => (current ? reply(failed(error)) : quit()));
process.on('disconnect', quit);
