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

/** A name in `dir` that nothing else has, and that a later run removes if this one is killed. */
function temporaryIn(dir: string): string {
  return path.join(dir, STAGING + randomUUID());
}

/**
 * Whether toolchains can be added under this root, which is created if need be. It has to be tried,
 * since `fs.access` ignores Windows' access control lists.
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

/** Whether a directory can hold a junction, which only a local NTFS or ReFS volume can. */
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

/** A path to unpack at. It is on the volume where the files will stay, so a rename publishes it. */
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

/** Moves a verified tree to `goroot`, unless another job has just put the same one there. */
export async function publish(staged: string, goroot: string): Promise<void> {
  const toolDir = path.dirname(path.dirname(goroot));
  const marker = `${goroot}.complete`;
  fs.mkdirSync(path.dirname(goroot), { recursive: true });

  let source = staged;
  if (path.dirname(staged) !== toolDir) {
    // The files stay on the fast volume, and a link to them is published.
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
      // Another job writes its marker right after its rename. If none comes, that job was killed.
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
