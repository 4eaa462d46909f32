// Reading and writing the user's files.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { UserError } from './error.js';

/** The go command's limit for a go.mod file. It serves for every text file that we read. */
const MAX_TEXT_BYTES = 16 << 20;

/** What is at a path, following links; nothing if it is absent or out of reach. */
export function stat(file: string): fs.Stats | undefined {
  try {
    return fs.statSync(file, { throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

/** A path with its links resolved, as the disk spells it. Paths go through this where they enter. */
export function realPath(file: string): string {
  return stat(file) ? fs.realpathSync.native(file) : path.resolve(file);
}

/** Whether a regular file is at this path. */
export function isFile(file: string): boolean {
  return stat(file)?.isFile() ?? false;
}

/** A directory's entries; none if it is absent or out of reach. */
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
  // Files under /proc claim to be empty, so a link to one cannot put the environment in a message.
  return info.size === 0 ? Buffer.alloc(0) : fs.readFileSync(file);
}

/** The encoding that a file's first bytes give away, when it is not plain UTF-8. */
export function sniff(bytes: Buffer): 'utf-8-bom' | 'utf-16le' | 'utf-16be' | undefined {
  const [a, b, c] = bytes;
  if (a === 0xef && b === 0xbb && c === 0xbf) return 'utf-8-bom';
  if ((a === 0xff && b === 0xfe) || (a && b === 0)) return 'utf-16le';
  if ((a === 0xfe && b === 0xff) || (a === 0 && b)) return 'utf-16be';
  return undefined;
}

/** Decodes text as editors and shells save it: UTF-8 or UTF-16, marked or not, any line ends. */
export function decode(bytes: Buffer): string {
  const encoding = sniff(bytes);
  return new TextDecoder(encoding?.startsWith('utf-16') ? encoding : 'utf-8')
    .decode(bytes)
    .replace(/\r\n?/g, '\n');
}

/** Replaces a file so that a reader sees the old text or the new, and keeps its mode. */
export function writeAtomically(file: string, text: string): void {
  const old = stat(file);
  const target = old ? fs.realpathSync(file) : file;
  const temporary = path.join(path.dirname(target), `.${randomUUID()}.tmp`);
  fs.mkdirSync(path.dirname(target), { recursive: true });
  try {
    fs.writeFileSync(temporary, text, { flush: true });
    if (old) fs.chmodSync(temporary, old.mode);
    fs.renameSync(temporary, target);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}

/** Removes a scratch tree. Failing to is never worth failing for. */
export function discard(dir: string): void {
  try {
    fs.rmSync(dir, { recursive: true, force: true, maxRetries: 3 });
  } catch {
    // Left for the runner's clean-up, or for ours on a later run.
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
