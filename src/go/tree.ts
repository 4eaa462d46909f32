// Finding module files and source files in a checkout.

import os from 'node:os';
import path from 'node:path';
import { byText } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { entriesOf, findUp, isFile, relative, within } from '../base/files.js';
import { quote } from '../base/words.js';
import type { ModuleFile } from './modfile.js';

/** The go.work that governs `dir`, given the GOWORK setting. */
export function findGoWork(dir: string, gowork: string): string | undefined {
  if (gowork === 'off') return undefined;
  if (gowork === '' || gowork === 'auto') return findUp(dir, 'go.work');
  if (!path.isAbsolute(gowork)) {
    throw new UserError(`GOWORK is ${quote(gowork)}. It must be an absolute path, or off.`);
  }
  // It may name a file that `go work init` has yet to write.
  return isFile(gowork) ? gowork : undefined;
}

/** The go.mod that governs `dir`. Like the go command, this ignores a stray one in /tmp. */
export function findGoMod(dir: string): string | undefined {
  const file = findUp(dir, 'go.mod');
  return file && path.dirname(file) !== os.tmpdir() ? file : undefined;
}

const HIDDEN = /^[._]/;
const SKIPPED = ['vendor', 'testdata', 'node_modules', '.git'];

function walk(dir: string, visit: (dir: string, files: string[]) => boolean): void {
  const entries = entriesOf(dir)
    .filter(({ name }) => !HIDDEN.test(name))
    .sort((a, b) => byText(a.name, b.name));
  const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
  if (!visit(dir, files)) return;
  for (const entry of entries) {
    if (entry.isDirectory() && !SKIPPED.includes(entry.name)) {
      walk(path.join(dir, entry.name), visit);
    }
  }
}

/** Every go.mod and go.work at or below `root`. */
export function moduleFilesBelow(root: string): string[] {
  const found: string[] = [];
  walk(root, (dir, files) => {
    for (const name of ['go.work', 'go.mod']) {
      if (files.includes(name)) found.push(path.join(dir, name));
    }
    return true;
  });
  return found;
}

/** How far below a hidden directory to look: .github/actions/x is as deep as such modules lie. */
const HIDDEN_DEPTH = 2;

/** The go.mod files that `moduleFilesBelow` passes over for a name that starts with "." or "_". */
export function hiddenModulesBelow(root: string): string[] {
  const found: string[] = [];
  const subdirs = (dir: string) =>
    entriesOf(dir).filter((entry) => entry.isDirectory() && !SKIPPED.includes(entry.name));
  const look = (dir: string, depth: number) => {
    if (isFile(path.join(dir, 'go.mod'))) found.push(path.join(dir, 'go.mod'));
    else if (depth > 0) for (const { name } of subdirs(dir)) look(path.join(dir, name), depth - 1);
  };
  walk(root, (dir) => {
    for (const { name } of subdirs(dir)) {
      if (HIDDEN.test(name)) look(path.join(dir, name), HIDDEN_DEPTH);
    }
    return true;
  });
  return found;
}

/** A module's Go files at or below `root`, whatever their build constraints. */
export function sourceFilesBelow(root: string, module: ModuleFile): string[] {
  const found: string[] = [];
  walk(root, (dir, files) => {
    if ((dir !== root && files.includes('go.mod')) || isIgnored(dir, module)) return false;
    for (const name of files) if (name.endsWith('.go')) found.push(path.join(dir, name));
    return true;
  });
  return found;
}

/** An ignore directive names one directory ("./x") or those of that name at any depth ("x"). */
function isIgnored(dir: string, module: ModuleFile): boolean {
  return module.ignores.some((ignore) =>
    ignore.startsWith('./')
      ? within(path.resolve(module.dir, ignore), dir)
      : `/${relative(module.dir, dir)}/`.includes(path.posix.join('/', ignore, '/')),
  );
}
