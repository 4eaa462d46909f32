// Trying other module files, such as one with another go line, without changing the checkout.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { entriesOf, isFile, within } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import { withScratchDir } from '../base/scratch.js';
import { type Context, withOverlay } from '../config/context.js';
import type { ModuleFile } from '../go/modfile.js';
import { type Overlay, OVERLAY_PREFIX, standInFor } from '../go/overlay.js';

/** A context in which some edits seem to be made. */
export type EditedContext = Context & { overlay: Overlay };

/**
 * Gives `use` a context in which we and the go command see these edits as made. The files that stand
 * in lie as the real ones do, so a go.mod's can also be given to -modfile, which may write to it.
 */
export function withEdits<T>(
  context: Context,
  edits: Omit<FileEdit, 'from'>[],
  use: (editedContext: EditedContext) => Promise<T>,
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
export function copyVendoring(overlay: Overlay, mainFiles: ModuleFile[]): void {
  const edited = unique(mainFiles).filter(({ dir }) =>
    overlay.replace.has(path.join(dir, 'vendor', 'modules.txt')),
  );
  overlay.copies = new Set(edited.map(({ dir }) => dir));
  for (const { dir, uses } of edited) {
    for (const top of [dir, ...uses.filter((use) => !within(dir, use))]) copyAround(top, overlay);
  }
}

/** Copies a directory into an overlay's, less the files that the overlay replaces or hides. */
function copyAround(dir: string, overlay: Overlay): void {
  fs.mkdirSync(standInFor(dir, overlay.dir), { recursive: true });
  for (const entry of entriesOf(dir)) {
    const file = path.join(dir, entry.name);
    const copy = standInFor(file, overlay.dir);
    if (overlay.replace.has(file) || entry.name === '.git' || entry.name === 'node_modules') {
      continue;
    }
    if (entry.isDirectory()) copyAround(file, overlay);
    else if (isFile(file)) fs.copyFileSync(file, copy, fs.constants.COPYFILE_FICLONE);
  }
}
