// The build cache. Each result is an action file, "XX/ID-a", that names an output, "XX/ID-d".
// The go command marks an action as used by setting its time, if that is over an hour old.

import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, stat } from '../files.js';
import { listFiles, moveInto } from './tree.js';

const HOUR_MS = 60 * 60 * 1000;

/** Outputs that are larger than this are neither module indexes to skip nor test results. */
const SMALL_BYTES = 4 << 20;

function shelves(gocache: string): string[] {
  return entriesOf(gocache)
    .map(({ name }) => name)
    .filter((name) => /^[\da-f]{2}$/.test(name));
}

function actions(gocache: string): string[] {
  return shelves(gocache).flatMap((shelf) =>
    entriesOf(path.join(gocache, shelf))
      .filter((entry) => entry.isFile() && entry.name.endsWith('-a'))
      .map(({ name }) => `${shelf}/${name}`),
  );
}

/** Whether a build cache holds any result. Most go commands create its empty directories. */
export function hasBuilds(gocache: string): boolean {
  return shelves(gocache).some((shelf) => entriesOf(path.join(gocache, shelf)).length > 0);
}

/** Moves a restored entry into place, aged so that use will show, and returns its actions. */
export function adoptBuilds(entry: string, gocache: string, now: number): string[] {
  const restored = actions(entry);
  const aged = new Date(now - 2 * HOUR_MS);
  for (const action of restored) fs.utimesSync(path.join(entry, action), aged, aged);
  moveInto(entry, gocache);
  // Otherwise the first go command would trim outputs that were last used five days ago.
  fs.writeFileSync(path.join(gocache, 'trim.txt'), `${Math.floor(now / 1000)}`);
  return restored;
}

/**
 * Whether an output is redone on every checkout, however little has changed. Module indexes, and
 * the results of tests that open files, are keyed on modification times.
 */
function isEphemeral(file: string): boolean {
  const info = stat(file);
  if (!info?.isFile() || info.size > SMALL_BYTES) return false;
  const text = fs.readFileSync(file, 'latin1');
  const lastLine = text.slice(text.lastIndexOf('\n', text.length - 2) + 1);
  return /^(go index v|# test log\n)/.test(text) || lastLine.startsWith('ok  \t');
}

/** The files that the job used since `start`, or nothing if it built nothing new. */
export function buildsToSave(
  gocache: string,
  restored: Set<string>,
  start: number,
): string[] | undefined {
  const outputOf = (action: string) => {
    const id = /^v1 \w+ ([\da-f]{64}) /.exec(
      fs.readFileSync(path.join(gocache, action), 'latin1'),
    )?.[1];
    return id && `${id.slice(0, 2)}/${id}-d`;
  };
  const isNews = (action: string) => {
    const output = !restored.has(action) && outputOf(action);
    return output && !isEphemeral(path.join(gocache, output));
  };
  const all = actions(gocache);
  if (!all.some(isNews)) return undefined;

  // Outputs go by who names them: reusing one for a new action does not renew its time.
  const files = new Set<string>();
  for (const action of all) {
    const used = (stat(path.join(gocache, action))?.mtimeMs ?? 0) > start - HOUR_MS;
    const output = used && outputOf(action);
    const info = output && stat(path.join(gocache, output));
    if (!output || !info) continue;
    files.add(action);
    // An executable that `go run` or `go tool` cached is a directory.
    const parts = info.isDirectory()
      ? listFiles(path.join(gocache, output), `${output}/`)
      : [output];
    for (const part of parts) files.add(part);
  }
  return [...files];
}
