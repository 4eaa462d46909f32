// The go.work and go.mod that the go command would use in a directory.

import os from 'node:os';
import path from 'node:path';
import { UserError } from '../base/error.js';
import { findUp, isFile, realPath } from '../base/files.js';
import { quote } from '../base/words.js';
import { contentPath, type Overlay } from './overlay.js';

const isFileUnder = (overlay?: Overlay) => (file: string) => isFile(contentPath(file, overlay));

/** The go.work that governs `dir`, given the GOWORK setting. */
export function findGoWork(dir: string, gowork: string, overlay?: Overlay): string | undefined {
  if (gowork === 'off') return undefined;
  if (gowork === '' || gowork === 'auto') return findUp(dir, 'go.work', isFileUnder(overlay));
  if (!path.isAbsolute(gowork)) {
    throw new UserError(`GOWORK is ${quote(gowork)}. It must be an absolute path, or off.`);
  }
  // GOWORK may name a file that does not exist yet, because a later step runs `go work init`.
  return isFileUnder(overlay)(gowork)
    ? path.join(realPath(path.dirname(gowork)), path.basename(gowork))
    : undefined;
}

/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
export function findGoMod(dir: string, overlay?: Overlay): string | undefined {
  const file = findUp(dir, 'go.mod', isFileUnder(overlay));
  return file && path.dirname(file) !== realPath(os.tmpdir()) ? file : undefined;
}
