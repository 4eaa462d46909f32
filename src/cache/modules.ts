// The module cache. Only its downloads are kept: they are few, writable and the same on every
// system, and the go command unpacks just the ones that a job uses.

import fs from 'node:fs';
import path from 'node:path';
import { discard, entriesOf, isFile, stat } from '../base/files.js';
import { escapeModule, MODULE } from '../install/module.js';
import { unseal } from './manifest.js';
import { listFiles, moveInto } from './tree.js';

/** "PATH/@v/VERSION.zip" and its companions. Locks and partial files do not match. */
const DOWNLOAD = /^(.+)\/@v\/(.+)\.(zip|ziphash|mod|info)$/;

/** Where a module cache keeps its downloads. */
export function downloadsOf(gomodcache: string): string {
  return path.join(gomodcache, 'cache', 'download');
}

/** Whether a module cache holds any module besides toolchains. */
export function hasModules(gomodcache: string): boolean {
  const names = (...dir: string[]) => entriesOf(path.join(downloadsOf(gomodcache), ...dir));
  return (
    names().some(({ name }) => name !== 'sumdb' && name !== 'golang.org') ||
    names('golang.org').some(({ name }) => name !== 'toolchain')
  );
}

/** Moves a restored entry into place if it is whole, and returns its files. */
export function adoptModules(entry: string, gomodcache: string): string[] {
  unseal(entry);
  // The go command would run a toolchain found here without verifying it again.
  discard(path.join(entry, MODULE));
  const files = listFiles(entry);
  moveInto(entry, downloadsOf(gomodcache));
  return files;
}

/** "PATH@VERSION" for each module in these go.sum files, and "PATH@VERSION/go.mod" for each go.mod. */
function required(sums: string[]): Set<string> {
  const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
  return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}

/**
 * The downloads to save, or nothing if the restored entry will do. While the dependency files
 * match, an entry only grows, so each job adds what it lacked. When they change, it keeps what
 * go.sum lists and what this job used, such as a tool that it installed.
 */
export function modulesToSave(
  gomodcache: string,
  restored: Set<string>,
  exact: boolean,
  sums: string[],
): string[] | undefined {
  const listed = required(sums);
  const files = listFiles(downloadsOf(gomodcache)).filter((file) => {
    // Proofs spare `go install tool@version` its requests. The go command verifies them on use.
    if (file.startsWith('sumdb/')) return exact || !restored.has(file);
    const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
    if (!module || !version || module === MODULE) return false;
    const id = `${module}@${version}`;
    if (exact || !restored.has(file) || listed.has(id)) return true;
    return (
      (!kind?.startsWith('zip') && listed.has(`${id}/go.mod`)) || stat(path.join(gomodcache, id))
    );
  });
  const modules = files.filter((file) => DOWNLOAD.test(file));
  return modules.some((file) => !exact || !restored.has(file)) ? files : undefined;
}
