// Trying other module files, such as one with another go line, without changing the checkout.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { stat, within } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import { withScratchDir } from '../base/scratch.js';
import { type Context, withOverlay } from '../config/context.js';
import type { ModuleFile } from '../go/modfile.js';
import { type Overlay, OVERLAY_PREFIX, standInFor } from '../go/overlay.js';

/** A context in which some edits seem to be made. */
export type Trial = Context & { overlay: Overlay };

/**
 * Gives `use` a context in which we and the go command see these edits as made. The files that stand
 * in lie as the real ones do, so a go.mod's can also be given to -modfile, which may write to it.
 */
export function withEdits<T>(
  context: Context,
  edits: Omit<FileEdit, 'from'>[],
  use: (trial: Trial) => Promise<T>,
): Promise<T> {
  return withScratchDir(OVERLAY_PREFIX, (dir) => {
    const overlay: Overlay = { dir, replace: new Map() };
    for (const { file, to } of edits) {
      const standIn = standInFor(file, dir);
      fs.mkdirSync(path.dirname(standIn), { recursive: true });
      if (to) fs.writeFileSync(standIn, to);
      overlay.replace.set(file, to ? standIn : '');
    }
    return use({ ...withOverlay(context, overlay), overlay });
  });
}

/**
 * The go command reads vendor/modules.txt from disk, whatever the overlay says. So each of these
 * modules and workspaces whose list is edited gets a whole copy, around the files that stand in.
 */
export function copyVendoring(overlay: Overlay, builders: ModuleFile[]): void {
  const edited = unique(builders).filter(({ dir }) =>
    overlay.replace.has(path.join(dir, 'vendor', 'modules.txt')),
  );
  overlay.copies = new Set(edited.map(({ dir }) => dir));
  const filter = (from: string, to: string) => {
    if (overlay.replace.has(from) || /^(\.git|node_modules)$/.test(path.basename(from))) {
      return false;
    }
    const info = fs.lstatSync(from);
    return info.isDirectory() || ((info.isFile() || info.isSymbolicLink()) && !stat(to));
  };
  for (const dir of edited.flatMap(({ dir, uses }) => [
    dir,
    ...uses.filter((use) => !within(dir, use)),
  ])) {
    const options = { recursive: true, filter, mode: fs.constants.COPYFILE_FICLONE };
    fs.cpSync(dir, standInFor(dir, overlay.dir), options);
  }
}
