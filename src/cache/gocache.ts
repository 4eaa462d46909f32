// The go command's build cache on disk. Each result is an action file, "XX/ID-a", that names an
// output, "XX/ID-d".

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { entriesOf, stat } from '../base/files.js';
import { listFiles } from './tree.js';

/** One result. Names are relative to the cache. */
export interface CachedAction {
  action: string;
  output: string;
  bytes: number;
}

/** Outputs that are larger than this are neither module indexes nor test results. */
const SMALL_BYTES = 4 << 20;

/** The name of an action's or an output's file. */
export function fileName(id: string, kind: 'a' | 'd'): string {
  return `${id.slice(0, 2)}/${id}-${kind}`;
}

function shelves(gocache: string): string[] {
  return entriesOf(gocache)
    .map(({ name }) => name)
    .filter((name) => /^[\da-f]{2}$/.test(name));
}

/** Whether a build cache holds any result. Most go commands create its empty directories. */
export function hasBuilds(gocache: string): boolean {
  return shelves(gocache).some((shelf) => entriesOf(path.join(gocache, shelf)).length > 0);
}

/** The names of a cache's action files. */
export function listActions(gocache: string): string[] {
  return shelves(gocache).flatMap((shelf) =>
    entriesOf(path.join(gocache, shelf))
      .filter((entry) => entry.isFile() && entry.name.endsWith('-a'))
      .map(({ name }) => `${shelf}/${name}`),
  );
}

/** What a cache's action files say. */
export function listResults(gocache: string): CachedAction[] {
  return listActions(gocache).flatMap((action) => {
    const text = fs.readFileSync(path.join(gocache, action), 'utf8');
    const [, id, bytes] = /^v1 \w+ ([\da-f]{64}) +(\d+) /.exec(text) ?? [];
    return id ? { action, output: fileName(id, 'd'), bytes: Number(bytes) } : [];
  });
}

/** The files that hold some results. Reusing an output does not renew its time, so this goes by name. */
export function filesOf(gocache: string, results: CachedAction[]): string[] {
  const files = results.flatMap(({ action, output }) => {
    const info = stat(path.join(gocache, output));
    if (!info) return [];
    // An executable that `go run` or `go tool` cached is a directory.
    if (info.isDirectory()) return [action, ...listFiles(path.join(gocache, output), `${output}/`)];
    return [action, output];
  });
  return unique(files);
}

/**
 * Whether a result is redone on every checkout, however little has changed. Module indexes, and
 * the results of tests that open files, are keyed on modification times.
 */
export function isEphemeral(gocache: string, { output }: CachedAction): boolean {
  const info = stat(path.join(gocache, output));
  if (!info?.isFile() || info.size > SMALL_BYTES) return false;
  const text = fs.readFileSync(path.join(gocache, output), 'latin1');
  const lastLine = text.slice(text.lastIndexOf('\n', text.length - 2) + 1);
  return /^(go index v|# test log\n)/.test(text) || lastLine.startsWith('ok  \t');
}
