// What new module files change in a vendor directory.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { filesBelow } from '../base/files.js';
import { contentsOf, type FileEdit, sameContents } from '../base/overwrite.js';
import { withScratchDir } from '../base/scratch.js';
import { endedLike, type ModCommand, type Texts } from './modcommand.js';

/** Only the files that differ between the old texts' vendor and the new, so that patches to the rest stay. */
export async function vendorEdits(cmd: ModCommand, now: Texts): Promise<FileEdit[]> {
  const dir = path.join(cmd.file.dir, 'vendor');
  const list = contentsOf(path.join(dir, 'modules.txt'))?.toString();
  // A vendor directory beside both a go.mod and a go.work says whose it is.
  if (list?.startsWith('## workspace') !== (cmd.file.kind === 'work')) return [];
  const before = await vendored(cmd, cmd.old);
  const after = before && (await vendored(cmd, now));
  if (!after) return [];
  return unique([...before.keys(), ...after.keys()])
    .filter((name) => !sameContents(before.get(name), after.get(name)))
    .map((name) => {
      const from = contentsOf(path.join(dir, name));
      return { file: path.join(dir, name), from, to: endedLike(from, after.get(name)) };
    });
}

/** The files that the go command would vendor, by their paths in vendor. */
function vendored(cmd: ModCommand, texts: Texts): Promise<Map<string, Buffer> | undefined> {
  return withScratchDir('gotoolchain-vendor-', async (dir) => {
    if (!(await cmd.attempt(texts, 'vendor', '-o', dir))) return undefined;
    return new Map(
      filesBelow(dir).map((file) => [path.relative(dir, file), fs.readFileSync(file)]),
    );
  });
}
