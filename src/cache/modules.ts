// The module cache. Only its downloads are kept: they are few, writable and the same on every
// system, and the go command unpacks just the ones that a job uses.

import fs from 'node:fs';
import path from 'node:path';
import { discard, entriesOf, isFile, stat } from '../base/files.js';
import { escapeModule, MODULE } from '../install/module.js';
import { checkManifest } from './manifest.js';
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

/** Moves a restored entry into a module cache, beside what is there, and returns its files. */
export function installModules(entry: string, gomodcache: string): string[] {
  const files = checkManifest(entry);
  // The go command would run a toolchain found here without verifying it again.
  discard(path.join(entry, MODULE));
  moveInto(entry, downloadsOf(gomodcache));
  return files.filter((file) => !file.startsWith(`${MODULE}/`));
}

/** "PATH@VERSION" for each module in these go.sum files, and "PATH@VERSION/go.mod" for each go.mod. */
function required(sums: string[]): Set<string> {
  const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
  return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}

/** What the module cache held when the main step was done with it. */
export interface RestoredModules {
  files: string[];
  /** What an earlier step had downloaded. It is not saved, since that step will download it again. */
  preexisting: string[];
}

/** What decides which downloads are saved. */
export interface ModuleRules {
  /** Whether the restored entry was made for the job's dependency files. */
  exact: boolean;
  /** The job failed, so a module that it did not use may still be needed. */
  addOnly: boolean;
  /** The paths of the project's go.sum files. */
  sums: string[];
}

/**
 * The downloads to save, or nothing if the restored entry is enough. While the dependency files
 * match, an entry only grows, so each job adds what it lacked. When they change, it keeps what
 * go.sum lists and what this job used, such as a tool that it installed.
 */
export function modulesToSave(
  gomodcache: string,
  { files, preexisting }: RestoredModules,
  { exact, addOnly, sums }: ModuleRules,
): string[] | undefined {
  const [restored, earlier, listed] = [new Set(files), new Set(preexisting), required(sums)];
  const prunes = !exact && !addOnly;
  const kept = listFiles(downloadsOf(gomodcache)).filter((file) => {
    // With the checksum database's proofs, `go install tool@version` needs no requests. The go
    // command verifies them on use.
    const isProof = file.startsWith('sumdb/');
    const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
    if (!isProof && (!module || module === MODULE)) return false;
    if (!restored.has(file)) return !earlier.has(file);
    if (!prunes) return true;
    if (isProof) return false;
    const id = `${module ?? ''}@${version ?? ''}`;
    const isListed = listed.has(id) || (!kind?.startsWith('zip') && listed.has(`${id}/go.mod`));
    const wasUnpacked = stat(path.join(gomodcache, id)) !== undefined;
    return isListed || wasUnpacked;
  });
  const modules = kept.filter((file) => DOWNLOAD.test(file));
  return modules.some((file) => prunes || !restored.has(file)) ? kept : undefined;
}
