// Which results of one job's build cache are valid in any other. Go's keys know nothing of C libraries
// or of the services that a test talks to, and vet passes a package that it has seen only as a
// dependency. That leaves compiled packages, and of those with C code, the standard library's.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/files.js';
import { type CachedAction, fileName } from './gocache.js';

/** How a compiled package begins. */
const ARCHIVE = '!<arch>\n';

/** A member of the archive of every package that uses cgo. */
const FIRST_C_OBJECT = '_x001.o';

/**
 * These packages need only libc, which is in our key. Each is known by a source file that has
 * nothing for another package to inline or refer to.
 */
const STANDARD_CGO = ['runtime/cgo/iscgo.go', 'net/cgo_unix_cgo.go', 'os/user/cgo_lookup_cgo.go'];

function isPortablePackage(data: Buffer): boolean {
  if (data.toString('latin1', 0, ARCHIVE.length) !== ARCHIVE) return false;
  if (!data.includes(FIRST_C_OBJECT)) return true;
  return STANDARD_CGO.some((source) => data.includes(`$GOROOT/src/${source}`));
}

/** An action's companion, as `cache.Subkey` names it. */
function subkey(action: string, name: string): string {
  const id = Buffer.from(path.basename(action, '-a'), 'hex');
  const hash = createHash('sha256').update('subkey:').update(id).update(name);
  return fileName(hash.digest('hex'), 'a');
}

/** The actions of portable packages, of what the compiler said, and of the sources that vet reads. */
export function portableActions(gocache: string, results: CachedAction[]): Set<string> {
  const outputs = new Map(results.map(({ action, output }) => [action, output]));
  const read = (action: string) => {
    const file = path.join(gocache, outputs.get(action) ?? '');
    return isFile(file) ? fs.readFileSync(file) : Buffer.alloc(0);
  };
  const withCompanions = (action: string) => {
    // The list has a line for each source. Those that cgo generated lack "./", and are cached too.
    const generated =
      read(subkey(action, 'srcfiles'))
        .toString()
        .match(/^[^.\n].*/gm) ?? [];
    return [action, ...['stdout', 'srcfiles', ...generated].map((name) => subkey(action, name))];
  };
  const packages = [...outputs.keys()].filter((action) => isPortablePackage(read(action)));
  return new Set(packages.flatMap(withCompanions));
}
