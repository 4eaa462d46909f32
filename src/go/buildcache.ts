// The entries of the go command's build cache. Each is an action file, "XX/ID-a", that names an
// output, "XX/ID-d". An output's ID is the SHA-256 of its content.

import fs from 'node:fs';
import path from 'node:path';
import { entriesOf, stat, writeAtomically } from '../base/files.js';
import { sha256 } from '../base/hash.js';

/** What an action file says. Names are relative to the cache. */
export interface CachedAction {
  action: string;
  output: string;
  /** An executable that `go run` or `go tool` cached is a directory, with these files. */
  program?: string[];
  bytes: number;
  /** When the go command wrote it, in nanoseconds. */
  created: number;
}

/** The name of an action's or an output's file. */
export function fileName(id: string, kind: 'a' | 'd'): string {
  return `${id.slice(0, 2)}/${id}-${kind}`;
}

/**
 * Reads an action file. Returns undefined if it is malformed, or its output is missing or partial.
 */
export function readResult(gocache: string, action: string): CachedAction | undefined {
  const text = fs.readFileSync(`${gocache}/${action}`, 'utf8');
  const [, outputId, size, time] = /^v1 \w+ ([\da-f]{64}) +(\d+) +(\d+)/.exec(text) ?? [];
  if (!outputId) return undefined;
  const [output, bytes] = [fileName(outputId, 'd'), Number(size)];
  const info = stat(`${gocache}/${output}`);
  const program = info?.isDirectory()
    ? entriesOf(`${gocache}/${output}`).flatMap((e) => (e.isFile() ? `${output}/${e.name}` : []))
    : undefined;
  if (program ? program.length === 0 : info?.size !== bytes) return undefined;
  return { action, output, program, bytes, created: Number(time) };
}

/**
 * Whether a linker flag names a library other than the system's C library, as -lssl and libx.a do.
 * Go's cache keys do not cover the contents of such a library, so a cached result may be stale.
 */
export function namesLibrary(flag: string): boolean {
  return /^-l(?!(c|m|dl|rt|pthread|resolv)$)|\.(a|o|so[.\d]*|dylib|lib|dll)$/.test(flag);
}

// The functions below keep our own programs (see programs/) in Go's build cache. `go run` caches
// executables too, but it needs their modules before it can find a cached executable. So we write
// the same kind of entry under an ID of our own. Go trims the entry like any other, and the entry
// is saved and restored with the job's build cache.

/**
 * The path of the executable that `keepExecutable` stored under `id`, if its hash is still right.
 */
export function findExecutable(gocache: string, id: string, name: string): string | undefined {
  try {
    const result = readResult(gocache, fileName(id, 'a'));
    if (!result) return undefined;
    const file = path.join(gocache, result.output, name);
    const actual = sha256(fs.readFileSync(file)).toString('hex');
    if (fileName(actual, 'd') !== result.output) return undefined;
    fs.accessSync(file, fs.constants.X_OK);
    for (const used of [result.action, result.output]) {
      fs.utimesSync(path.join(gocache, used), new Date(), new Date());
    }
    return file;
  } catch {
    return undefined;
  }
}

/** Keeps a copy of an executable under an ID, if the cache can be written to. */
export function keepExecutable(gocache: string, id: string, file: string): void {
  const bytes = fs.readFileSync(file);
  const outputId = sha256(bytes).toString('hex');
  const numbers = [`${bytes.length}`, `${Date.now()}000000`].map((n) => n.padStart(20));
  try {
    const copy = path.join(gocache, fileName(outputId, 'd'), path.basename(file));
    writeAtomically(copy, bytes);
    fs.chmodSync(copy, 0o755);
    const action = path.join(gocache, fileName(id, 'a'));
    writeAtomically(action, `v1 ${id} ${outputId} ${numbers.join(' ')}\n`);
  } catch {
    // The next run builds it again.
  }
}
