// The module cache: moving restored entries into GOMODCACHE, and choosing which files to save.
//
// Only the downloads in GOMODCACHE/cache/download are saved, not the unpacked modules. The
// downloads are few, writable and the same on every system, and the go command unpacks just the
// ones that a job uses.

import fs from 'node:fs';
import path from 'node:path';
import { discard, entriesOf, isFile, stat } from '../base/files.js';
import { escapeModule, TOOLCHAIN_MODULE } from '../install/module.js';
import type { Contents, EntryListing } from './layers.js';
import { checkManifest } from './manifest.js';
import type { PendingModules } from './plan.js';
import { listFiles, moveInto } from './tree.js';

/** "PATH/@v/VERSION.zip" and its companions. Locks and partial files do not match. */
const DOWNLOAD = /^(.+)\/@v\/(.+)\.(zip|ziphash|mod|info)$/;

/** The smallest base. Uploading less than this again is as fast as looking up a second entry. */
const MIN_BASE_BYTES = 4e6;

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

/** Moves a restored entry into GOMODCACHE, and keeps existing files. A file's ID is its path. */
export function installModules(entry: string, gomodcache: string): EntryListing {
  const { files, bytes } = checkManifest(entry);
  // The go command would run a toolchain found here without verifying it again.
  discard(path.join(entry, TOOLCHAIN_MODULE));
  moveInto(entry, downloadsOf(gomodcache));
  return { ids: files.filter((file) => !file.startsWith(`${TOOLCHAIN_MODULE}/`)), bytes };
}

/** What these go.sum files list: "PATH@VERSION" for a zip, "PATH@VERSION/go.mod" for a go.mod. */
function readGoSums(sums: string[]): Set<string> {
  const lines = sums.filter(isFile).flatMap((file) => fs.readFileSync(file, 'utf8').split('\n'));
  return new Set(lines.map((line) => escapeModule(line.trim().split(/\s+/, 2).join('@'))));
}

/**
 * The downloads that the next job should find, or undefined if nothing needs to be saved.
 *
 * While the dependency files stay the same, nothing is pruned: each job adds the modules that it
 * had to download. Once those files change, a restored module stays only if a go.sum lists it or
 * this job unpacked it, as it does for a tool that it installs. `addOnly` turns pruning off. It is
 * for a job that failed, which may still need a module that it did not get to use.
 */
export function modulesToSave(
  { dir: gomodcache, restored: { own, bases, recent }, preexisting, sums }: PendingModules,
  { addOnly }: { addOnly: boolean },
): Contents | undefined {
  const restored = new Set(bases.flatMap(({ ids }) => ids).concat(recent));
  const [earlier, listed] = [new Set(preexisting), readGoSums(sums)];
  const prunes = !own && !addOnly;
  const kept = listFiles(downloadsOf(gomodcache)).filter((file) => {
    // With the checksum database's proofs, `go install tool@version` needs no requests. The go
    // command verifies them on use.
    const isProof = file.startsWith('sumdb/');
    const [, module, version, kind] = DOWNLOAD.exec(file) ?? [];
    if (!isProof && (!module || module === TOOLCHAIN_MODULE)) return false;
    if (!restored.has(file)) return !earlier.has(file);
    if (!prunes) return true;
    if (isProof) return false;
    const id = `${module ?? ''}@${version ?? ''}`;
    const isListed = listed.has(id) || (!kind?.startsWith('zip') && listed.has(`${id}/go.mod`));
    const wasUnpacked = stat(path.join(gomodcache, id)) !== undefined;
    return isListed || wasUnpacked;
  });
  const modules = kept.filter((file) => DOWNLOAD.test(file));
  if (!modules.some((file) => prunes || !restored.has(file))) return undefined;
  const items = kept.map((file) => ({
    files: [file],
    ids: [file],
    bytes: stat(path.join(downloadsOf(gomodcache), file))?.size ?? 0,
    isOld: restored.has(file),
    canShare: () => true,
  }));
  return { items, changed: true, minBytes: MIN_BASE_BYTES };
}
