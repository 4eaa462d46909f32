// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// counts only once an empty ARCH.complete stands beside it.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../base/error.js';
import { discard, entriesOf, isFile, stat } from '../base/files.js';
import { program } from '../go/goroot.js';

/** Lists the complete GOROOTs of a tool and architecture. */
export type Finder = (tool: string, arch: string) => string[];

/** Where to look for toolchains and where to put new ones. */
export interface Store {
  finders: Finder[];
  root: string;
  /** A faster volume that holds the files, while `root` gets a link to them. */
  bulk?: string;
}

const STAGING = '.staging-';
/** Older staging directories were left by a killed step. Younger ones may be another job's. */
const ABANDONED_MS = 60 * 60 * 1000;

function isComplete(goroot: string): boolean {
  return isFile(`${goroot}.complete`) && isFile(program(goroot));
}

/** Finds toolchains in a directory with this layout. */
export function inDirectory(root: string): Finder {
  return (tool, arch) =>
    entriesOf(path.join(root, tool))
      .map(({ name }) => path.join(root, tool, name, arch))
      .filter(isComplete);
}

/** Whether toolchains can be added under this root, which is created if need be. */
export function isWritable(root: string): boolean {
  try {
    fs.mkdirSync(path.join(root, 'go'), { recursive: true });
    for (const dir of [root, path.join(root, 'go')]) fs.accessSync(dir, fs.constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** A path to unpack at: on the final volume, so that one rename publishes it. */
export function stagingPath({ root, bulk }: Store, tool: string): string {
  const parent = path.join(bulk ?? root, tool);
  fs.mkdirSync(parent, { recursive: true });
  for (const { name } of entriesOf(parent)) {
    const old = path.join(parent, name);
    const age = Date.now() - (stat(old)?.mtimeMs ?? Date.now());
    if (name.startsWith(STAGING) && age > ABANDONED_MS) discard(old);
  }
  return path.join(parent, STAGING + randomUUID());
}

/** Renames, waiting out a Windows virus scanner that still has the new files open. */
export async function renamePatiently(
  from: string,
  to: string,
  goos: string,
  rename = fs.renameSync,
): Promise<void> {
  for (let delay = 50; ; delay *= 2) {
    try {
      return rename(from, to);
    } catch (error) {
      // Windows also says EPERM when the target exists, which no wait will change.
      const held = /^(EPERM|EACCES|EBUSY)$/.test(codeOf(error)) && !stat(to);
      if (goos !== 'windows' || !held || delay > 15_000) throw error;
      await sleep(delay);
    }
  }
}

/** Moves a verified tree to `goroot`, unless another job has just put the same one there. */
export async function publish(staged: string, goroot: string, store: Store, goos: string) {
  const beside = () => path.join(path.dirname(goroot), '..', STAGING + randomUUID());
  const marker = `${goroot}.complete`;
  fs.mkdirSync(path.dirname(goroot), { recursive: true });

  let source = staged;
  if (store.bulk) {
    const files = staged.replace(STAGING, '');
    await renamePatiently(staged, files, goos);
    source = beside();
    fs.symlinkSync(files, source, 'junction');
  }
  for (let waits = 0; !isComplete(goroot);) {
    const occupied = () => fs.lstatSync(goroot, { throwIfNoEntry: false });
    try {
      if (!occupied()) {
        await renamePatiently(source, goroot, goos);
        fs.writeFileSync(marker, '');
        return;
      }
      // A job that has renamed writes its marker at once. Without one, this is debris.
      if (++waits <= 10) {
        await sleep(100);
        continue;
      }
      waits = 0;
      const debris = beside();
      fs.rmSync(marker, { force: true });
      await renamePatiently(goroot, debris, goos);
      discard(debris);
    } catch (error) {
      const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test(codeOf(error)) && stat(source);
      if (!lostRace || ++waits > 10) throw error;
    }
  }
  discard(source);
}
