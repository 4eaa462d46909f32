// Running the go command as if some files were edited, such as a go.mod with another go line. The
// edits go into an overlay, so the checkout does not change.

import fs from 'node:fs';
import path from 'node:path';
import { unique } from '../base/collections.js';
import { entriesOf, isFile, within } from '../base/files.js';
import type { FileEdit } from '../base/overwrite.js';
import { withScratchDir } from '../base/scratch.js';
import { type Context, withOverlay } from '../config/context.js';
import type { ModuleFile } from '../go/modfile.js';
import { type Overlay, OVERLAY_PREFIX, standInFor } from '../go/overlay.js';

/** A context whose overlay shows some edits as made. */
export type EditedContext = Context & { overlay: Overlay };

/**
 * Calls `use` with a context in which both our code and the go command see the edits as made.
 *
 * The new contents are in a scratch directory with the checkout's layout, so a go.sum's stand-in is
 * beside its go.mod's. That lets a caller give the go.mod's stand-in to -modfile, and the go
 * command may then write to both.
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
 * The go command reads vendor/modules.txt from disk, whatever the overlay says. So if that file is
 * edited, this copies the rest of its module or workspace into the overlay's directory, and the go
 * command runs there. `mainFiles` has each module's go.work, or its go.mod if it has none.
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

/** Copies a directory into the overlay's, except for files that the overlay replaces or hides. */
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
