// What new module files change in a vendor directory.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { filesBelow } from '../base/files.js';
import { contentsOf, type FileEdit, sameContents } from '../base/overwrite.js';
import { withScratchDir } from '../base/scratch.js';
import { endedLike, type ModCommand, type ModTexts } from './modcommand.js';

/** The files that the go command would vendor, by their paths in vendor. */
export type Vendored = Map<string, Buffer>;

const LIST = 'modules.txt';

/**
 * What `go mod vendor` or `go work vendor` would write before the upgrade. Returns undefined if the
 * module file has no vendor directory, or if the directory does not match the file.
 */
export async function vendoredNow(cmd: ModCommand): Promise<Vendored | undefined> {
  const { file } = cmd;
  const list = contentsOf(path.join(file.dir, 'vendor', LIST));
  // A go.mod and a go.work may share a directory. The first line of modules.txt says which of them
  // the vendor directory belongs to.
  if (list?.toString().startsWith('## workspace') !== (file.kind === 'work')) return undefined;
  const files = await runVendor(cmd, cmd.old);
  if (!files || modulesIn(list) === modulesIn(files.get(LIST))) return files;
  // vendor has other versions than the module file requires. We write only the files that the
  // upgrade changes, so a new modules.txt would claim versions whose code is not there.
  const error = `vendor did not match ${path.basename(file.path)} before the upgrade, so it is left as it was.`;
  cmd.failedCommands.push({ file: file.name, command: `go ${file.kind} vendor`, error });
  return undefined;
}

/** The module lines of a modules.txt, such as "# example.com/lib v1.0.0". */
function modulesIn(list: Buffer | undefined): string {
  return String(list?.toString().match(/^# .*/gm));
}

/**
 * The edits to a vendor directory. Only files that the go command now vendors differently than
 * `before` are written, so that the user's patches to other vendored files are kept.
 */
export async function vendorEdits(cmd: ModCommand, before: Vendored | undefined, texts: ModTexts) {
  const after = before && (await runVendor(cmd, texts));
  if (!after) return [];
  return unique([...before.keys(), ...after.keys()])
    .filter((name) => !sameContents(before.get(name), after.get(name)))
    .map((name): FileEdit => {
      const file = path.join(cmd.file.dir, 'vendor', name);
      const from = contentsOf(file);
      return { file, from, to: endedLike(from, after.get(name)) };
    })
    .filter(({ from, to }) => !sameContents(from, to));
}

function runVendor(cmd: ModCommand, texts: ModTexts): Promise<Vendored | undefined> {
  return withScratchDir('gotoolchain-vendor-', async (dir) => {
    if (!(await cmd.tryMod(texts, 'vendor', '-o', dir))) return undefined;
    return new Map(
      filesBelow(dir).map((file) => [path.relative(dir, file), fs.readFileSync(file)]),
    );
  });
}
