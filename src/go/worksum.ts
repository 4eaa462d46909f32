// Even in read-only mode, the go command adds to go.work.sum. The checkout has to stay as it was.

import fs from 'node:fs';
import { UserError } from '../base/error.js';
import { isFile } from '../base/files.js';

/** Each go.work.sum that commands are running on, with its contents from before the first. */
const inUse = new Map<string, { commands: number; before: Buffer | undefined }>();

/** Runs a command, and puts `file` back as it was once no other command is using it. */
export async function restoringWorkSum<T>(file: string, command: () => Promise<T>): Promise<T> {
  if (fs.lstatSync(file, { throwIfNoEntry: false })?.isSymbolicLink()) {
    throw new UserError(
      `${file} is a link, which the go command may write through. Make it a file.`,
    );
  }
  const read = () => (isFile(file) ? fs.readFileSync(file) : undefined);
  const use = inUse.get(file) ?? { commands: 0, before: read() };
  inUse.set(file, use);
  use.commands++;
  try {
    return await command();
  } finally {
    if (--use.commands === 0) {
      inUse.delete(file);
      const after = read();
      if (after && !use.before) fs.rmSync(file);
      else if (use.before && !after?.equals(use.before)) fs.writeFileSync(file, use.before);
    }
  }
}
