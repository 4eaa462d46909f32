// Changes to files: showing them to the go command before they are made, and making them.

import fs from 'node:fs';
import path from 'node:path';
import { messageOf, UserError } from '../base/error.js';
import { isFile, relative, stat, writeAtomically } from '../base/files.js';
import { deferSignals, withScratchDir } from '../base/scratch.js';
import type { GoEnvironment } from '../go/environment.js';
import { overlayFlag } from '../go/overlay.js';
import { isCommittable } from '../git/run.js';

/** What a file holds now, and what it is to hold. A file that is not there holds nothing. */
export interface Edit {
  file: string;
  from?: Buffer;
  to?: Buffer;
}

/** A file's contents, if it is there. */
export function contentsOf(file: string): Buffer | undefined {
  return isFile(file) ? fs.readFileSync(file) : undefined;
}

/** Whether two files hold the same, or are both absent. */
export function same(a: Buffer | undefined, b: Buffer | undefined): boolean {
  return a && b ? a.equals(b) : a === b;
}

/** Gives `use` the flag with which the go command sees these edits as made. */
export function withEdits<T>(
  edits: Omit<Edit, 'from'>[],
  use: (flag: string) => Promise<T>,
): Promise<T> {
  return withScratchDir('gotoolchain-edits-', (dir) => {
    const Replace: Record<string, string> = {};
    for (const [i, { file, to }] of edits.entries()) {
      Replace[file] = to ? path.join(dir, `${i}`) : '';
      if (to) fs.writeFileSync(Replace[file], to);
    }
    return use(overlayFlag(dir, Replace));
  });
}

function refusal({ workspace }: GoEnvironment, file: string, why: string): UserError {
  return new UserError(`Nothing is changed, since ${relative(workspace, file)} ${why}`, { file });
}

/** Throws a `UserError` unless each of the edits may be made. */
export function requireWritable(edits: Edit[], context: GoEnvironment): void {
  for (const { file, from } of edits) {
    let why;
    if (!isCommittable(context.repository, file)) {
      why = 'leads out of the repository. Make it a file.';
    } else if (!same(contentsOf(file), from)) why = 'was edited meanwhile. Run again.';
    else if (!((stat(file)?.mode ?? 0o222) & 0o222)) why = 'is read-only. Make it writable.';
    if (why) throw refusal(context, file, why);
  }
}

/** Makes all the edits or none. Each file is replaced, so a hard link to it keeps the old text. */
export function writeEdits(edits: Edit[], context: GoEnvironment): void {
  const put = (file: string, bytes?: Buffer) =>
    bytes ? writeAtomically(file, bytes) : fs.rmSync(file, { force: true });
  requireWritable(edits, context);
  deferSignals();
  for (const [i, { file, to }] of edits.entries()) {
    try {
      put(file, to);
    } catch (error) {
      for (const done of edits.slice(0, i)) put(done.file, done.from);
      throw refusal(context, file, `cannot be written: ${messageOf(error)}`);
    }
  }
}
