// Where toolchains are kept. The layout is the tool cache's: TOOL/VERSION/ARCH is a GOROOT, and
// is used only once there is an empty file ARCH.complete beside it.

import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf } from '../base/error.js';
import { discard, entriesOf, isFile, rename, stat } from '../base/files.js';
import { program } from '../go/goroot.js';

/** Lists the complete GOROOTs of a tool and architecture. */
export type Finder = (tool: string, arch: string) => string[];

/** Where to look for toolchains and where to put new ones. */
export interface Store {
  finders: Finder[];
  root: string;
  /** A faster volume that holds the files, while `root` gets a link to them. */
  fastRoot?: string;
}

const STAGING = '.staging-';
/** A staging directory older than this was left by a killed step. A newer one may be in use. */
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

/** A unique path in `dir`. If this run is killed, `stagingPath` in a later run cleans it up. */
function temporaryIn(dir: string): string {
  return path.join(dir, STAGING + randomUUID());
}

/**
 * Whether toolchains can be added under `root`, which is created if needed. This tries a real
 * write, since `fs.access` ignores Windows' access control lists.
 */
export function isWritable(root: string): boolean {
  try {
    for (const probe of [root, path.join(root, 'go')].map(temporaryIn)) {
      fs.mkdirSync(probe, { recursive: true });
      discard(probe);
    }
    return true;
  } catch {
    return false;
  }
}

/** Whether `dir` can hold a junction, a Windows link. Only a local NTFS or ReFS volume can. */
function canLink(target: string, dir: string, link: typeof fs.symlinkSync): boolean {
  const probe = temporaryIn(dir);
  try {
    for (const each of [target, dir]) fs.mkdirSync(each, { recursive: true });
    link(target, probe, 'junction');
    fs.unlinkSync(probe);
    return true;
  } catch {
    return false;
  }
}

/** A path to unpack at. It is on the volume where the files will stay, so a rename moves them. */
export function stagingPath(
  { root, fastRoot }: Store,
  tool: string,
  link = fs.symlinkSync,
): string {
  const useFast = fastRoot !== undefined && canLink(fastRoot, path.join(root, tool), link);
  const parent = path.join(useFast ? fastRoot : root, tool);
  fs.mkdirSync(parent, { recursive: true });
  for (const { name } of entriesOf(parent)) {
    const old = path.join(parent, name);
    const age = Date.now() - (stat(old)?.mtimeMs ?? Date.now());
    if (name.startsWith(STAGING) && age > ABANDONED_MS) discard(old);
  }
  return temporaryIn(parent);
}

/** Moves a verified toolchain to `goroot`, unless another job on this machine has just done so. */
export async function publish(staged: string, goroot: string): Promise<void> {
  const toolDir = path.dirname(path.dirname(goroot));
  const marker = `${goroot}.complete`;
  fs.mkdirSync(path.dirname(goroot), { recursive: true });

  let source = staged;
  if (path.dirname(staged) !== toolDir) {
    // The files stay on the fast volume, and `goroot` becomes a link to them.
    const files = path.join(path.dirname(staged), randomUUID());
    rename(staged, files);
    source = temporaryIn(toolDir);
    fs.symlinkSync(files, source, 'junction');
  }
  for (let waits = 0; !isComplete(goroot);) {
    try {
      if (!fs.lstatSync(goroot, { throwIfNoEntry: false })) {
        rename(source, goroot);
        fs.writeFileSync(marker, '');
        return;
      }
      // `goroot` exists, but is not complete. Another job writes the marker right after its rename,
      // so wait a second. If no marker appears, that job was killed, and its directory is replaced.
      if (++waits <= 10) {
        await sleep(100);
        continue;
      }
      waits = 0;
      const leftover = temporaryIn(toolDir);
      fs.rmSync(marker, { force: true });
      rename(goroot, leftover);
      discard(leftover);
    } catch (error) {
      const lostRace = /^(ENOTEMPTY|EEXIST|ENOENT|EPERM)$/.test(codeOf(error)) && stat(source);
      if (!lostRace || ++waits > 10) throw error;
    }
  }
  discard(source);
}
