// Reading and writing the user's files.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { codeOf, UserError } from './error.js';
import { scaled, sleepSync } from './time.js';

/** The go command's limit for a go.mod file. `readBytes` applies it to any file. */
const MAX_TEXT_BYTES = 16 << 20;

/** Like `fs.statSync`, but returns undefined if the path is absent or cannot be read. */
export function stat(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/**
 * The canonical form of a path: absolute, with links resolved, and in the letter case that it has
 * on disk. Every path from outside the program goes through this, so that paths can be compared as
 * strings. Any part of the path that does not exist is kept as given.
 */
export function realPath(
  file: string,
  native: (file: string) => string = fs.realpathSync.native,
): string {
  const absolute = path.resolve(file);
  try {
    return native(absolute);
  } catch {
    // Either the path does not exist, or it is on a Windows RAM disk, whose driver cannot answer.
  }
  try {
    return spellAsOnDisk(fs.realpathSync(absolute));
  } catch {
    const parent = path.dirname(absolute);
    if (parent === absolute) return absolute;
    return path.join(realPath(parent, native), path.basename(absolute));
  }
}

/** Turns r:\Src into R:\src, by looking each name up in its directory. */
function spellAsOnDisk(file: string): string {
  const parent = path.dirname(file);
  if (parent === file) return file.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
  const given = path.basename(file);
  const names = entriesOf(parent).map(({ name }) => name);
  const other = names.find((name) => name.toLowerCase() === given.toLowerCase());
  return path.join(spellAsOnDisk(parent), names.includes(given) ? given : (other ?? given));
}

/** Whether a regular file is at this path. */
export function isFile(file: string): boolean {
  return stat(file)?.isFile() ?? false;
}

/** A directory's entries; none if it is absent or cannot be read. */
export function entriesOf(dir: string): fs.Dirent[] {
  try {
    return fs.readdirSync(dir, { withFileTypes: true });
  } catch {
    return [];
  }
}

/** Reads a regular file of bounded size. `name` is what messages call it. */
export function readBytes(file: string, name: string): Buffer {
  const info = stat(file);
  if (!info) throw new UserError(`${name} does not exist. Check the path and the checkout.`);
  if (!info.isFile()) throw new UserError(`${name} is not a regular file. Name a file instead.`);
  if (info.size > MAX_TEXT_BYTES) {
    throw new UserError(`${name} is larger than the limit of 16 MiB. Is it the right file?`);
  }
  // Files under /proc report a size of 0. Not reading them means that a committed link to
  // /proc/self/environ cannot leak the environment into an error message.
  return info.size === 0 ? Buffer.alloc(0) : fs.readFileSync(file);
}

/** The encoding that a file's first bytes show, when it is not plain UTF-8. */
export function detectEncoding(bytes: Buffer): 'utf-8-bom' | 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8-bom';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

/** Decodes UTF-8 or UTF-16, with or without a byte-order mark. */
export function decodeUnicode(bytes: Buffer): string {
  const encoding = detectEncoding(bytes);
  return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8').decode(bytes);
}

/** Decodes text as editors and shells save it, and makes every line end LF. */
export function decode(bytes: Buffer): string {
  return decodeUnicode(bytes).replace(/\r\n?/g, '\n');
}

/** The waits between tries double from 50 ms up to this, which makes about 25 s in all. */
const MAX_RENAME_DELAY_MS = 15_000;

/**
 * Use this in place of `fs.renameSync`. Windows cannot rename a file that a virus scanner has open,
 * and scanners open every new file. So on Windows, a rename that is denied is retried.
 */
export function rename(
  from: string,
  to: string,
  platform: string = process.platform,
  attempt = fs.renameSync,
): void {
  for (let delay = 50; ; delay *= 2) {
    try {
      return attempt(from, to);
    } catch (error) {
      // Windows also says EPERM when the target is a directory, which no wait will change.
      const inUse = /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error)) && !stat(to)?.isDirectory();
      if (platform !== 'win32' || !inUse || delay > MAX_RENAME_DELAY_MS) throw error;
      sleepSync(scaled(delay));
    }
  }
}

/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
export function writeAtomically(file: string, text: string | Buffer): void {
  const old = stat(file);
  const target = realPath(file);
  const temporary = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, text, { flush: true });
    if (old) fs.chmodSync(temporary, old.mode);
    rename(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Removes a scratch tree. A failure is ignored. */
export function discard(dir: string): void {
  try {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // The runner will clean the directory up, or a later run of this program will.
  }
}

/** `file` as seen from `root`, with forward slashes. */
export function relative(root: string, file: string): string {
  return path.relative(root, file).split(path.sep).join('/') || '.';
}

/** Whether `file` is `dir` or lies below it. Both are absolute and clean. */
export function within(dir: string, file: string): boolean {
  return file === dir || file.startsWith(dir.endsWith(path.sep) ? dir : dir + path.sep);
}

/** The parent directories of `files`, their parents, and so on up to and including `root`. */
export function dirsAbove(files: Iterable<string>, root: string): string[] {
  const dirs = new Set<string>();
  for (const file of files) {
    let dir = path.dirname(file);
    for (; within(root, dir) && !dirs.has(dir); dir = path.dirname(dir)) dirs.add(dir);
  }
  return [...dirs];
}

/** The nearest path called `name`, in `dir` or above it, that passes the test. */
export function findUp(
  dir: string,
  name: string,
  test: (file: string) => unknown = isFile,
): string | undefined {
  const file = path.join(dir, name);
  if (test(file)) return file;
  const parent = path.dirname(dir);
  return parent === dir ? undefined : findUp(parent, name, test);
}

/** Every file below a directory. Links to directories are not followed. */
export function filesBelow(dir: string): string[] {
  return entriesOf(dir).flatMap((entry) => {
    const file = path.join(dir, entry.name);
    return entry.isDirectory() ? filesBelow(file) : file;
  });
}
