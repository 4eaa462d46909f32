// The go command's build cache on disk. Each result is an action file, "XX/ID-a", that names an
// output, "XX/ID-d".

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { entriesOf, stat } from '../base/files.js';
import { sha256 } from '../base/hash.js';
import { listFiles } from './tree.js';

/** What an action file says. Names are relative to the cache. */
export interface CachedAction {
  action: string;
  output: string;
  /** Covers the output too: a test that opens other files than before rewrites its action. */
  id: string;
  bytes: number;
  /** When the go command wrote it, in nanoseconds. */
  created: number;
}

/** How much of each end of an output it takes to recognize it. */
const PEEK_BYTES = 4096;

/** The name of an action's or an output's file. */
export function fileName(id: string, kind: 'a' | 'd'): string {
  return `${id.slice(0, 2)}/${id}-${kind}`;
}

/** The action that holds another part of this action's result, as Go's `cache.Subkey` names it. */
export function subkey(action: string, name: string): string {
  const id = Buffer.from(path.basename(action, '-a'), 'hex');
  return fileName(sha256('subkey:', id, name).toString('hex'), 'a');
}

function subdirectories(gocache: string): string[] {
  return entriesOf(gocache)
    .map(({ name }) => name)
    .filter((name) => /^[\da-f]{2}$/.test(name));
}

/** Whether a build cache holds any result. Most go commands create its empty directories. */
export function hasBuilds(gocache: string): boolean {
  return subdirectories(gocache).some((dir) => entriesOf(path.join(gocache, dir)).length > 0);
}

/** The names of a cache's action files. */
export function listActions(gocache: string): string[] {
  return subdirectories(gocache).flatMap((dir) =>
    entriesOf(path.join(gocache, dir))
      .filter((entry) => entry.isFile() && entry.name.endsWith('-a'))
      .map(({ name }) => `${dir}/${name}`),
  );
}

/**
 * A cache's results, without those whose output is missing or cut short. `go vet` and `go fix` keep
 * their findings as an action's "stdout", and take a missing one for "nothing found". So an action
 * whose "stdout" is damaged is left out too, and Go runs it again.
 */
export function listResults(gocache: string): CachedAction[] {
  const damaged = new Set<string>();
  const results = listActions(gocache).flatMap((action) => {
    const result = readResult(gocache, action);
    if (!result) damaged.add(action);
    return result ?? [];
  });
  if (damaged.size === 0) return results;
  return results.filter(({ action }) => !damaged.has(subkey(action, 'stdout')));
}

/** What an action's file says, if its output is whole. */
export function readResult(gocache: string, action: string): CachedAction | undefined {
  const text = fs.readFileSync(path.join(gocache, action), 'utf8');
  const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
  if (!outputId) return undefined;
  const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
  const info = stat(path.join(gocache, output));
  const whole = info?.isDirectory() ? filesIn(gocache, output).length > 0 : info?.size === bytes;
  const id = action.slice(3, 19) + outputId.slice(0, 16);
  return whole ? { action, output, id, bytes, created: Number(time) } : undefined;
}

/** An executable that `go run` or `go tool` cached is a directory. */
function filesIn(gocache: string, output: string): string[] {
  return listFiles(path.join(gocache, output), `${output}/`);
}

/** The files that hold some results: each action, and its output. */
export function filesOf(gocache: string, results: CachedAction[]): string[] {
  const files = results.flatMap(({ action, output }) => {
    const isDirectory = stat(path.join(gocache, output))?.isDirectory();
    return [action, ...(isDirectory ? filesIn(gocache, output) : [output])];
  });
  return unique(files);
}

/**
 * Whether a result is a module index or a test's. Go keys these on modification times, so without
 * `cache-tests` most of them are made again after every checkout.
 */
export function isTestOrIndex(gocache: string, { output, bytes }: CachedAction): boolean {
  const file = path.join(gocache, output);
  if (!stat(file)?.isFile()) return false;
  const fd = fs.openSync(file, 'r');
  const buffer = Buffer.allocUnsafe(PEEK_BYTES);
  const read = (position: number) =>
    buffer.toString('latin1', 0, fs.readSync(fd, buffer, 0, PEEK_BYTES, position));
  try {
    if (/^(go index v|# test log\n)/.test(read(0))) return true;
    return /(^|\n)ok {2}\t.*\n$/.test(read(Math.max(0, bytes - PEEK_BYTES)));
  } finally {
    fs.closeSync(fd);
  }
}
