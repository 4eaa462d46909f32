// Which results of one job's build cache another job may borrow: only compiled Go packages, and the
// standard library's cgo packages. The rest is unsafe, since Go's keys do not cover C libraries or the
// services that a test talks to, and vet reports nothing for a package that it cached as a dependency.

import fs from 'node:fs';
import path from 'node:path';
import { isFile } from '../base/files.js';
import { type CachedAction, subkey } from './gocache.js';

/** How a compiled package begins. */
const ARCHIVE = '!<arch>\n';

/** A member of the archive of every package that uses cgo. */
const FIRST_C_OBJECT = '_x001.o';

/**
 * The standard library's cgo packages need only libc, which is in our key. Each is recognized by the
 * name of a source file that no other package can inline code from, so no other archive has that name.
 */
const STANDARD_CGO = ['runtime/cgo/iscgo.go', 'net/cgo_unix_cgo.go', 'os/user/cgo_lookup_cgo.go'];

function isPortablePackage(data: Buffer): boolean {
  if (data.toString('latin1', 0, ARCHIVE.length) !== ARCHIVE) return false;
  if (!data.includes(FIRST_C_OBJECT)) return true;
  return STANDARD_CGO.some((source) => data.includes(`$GOROOT/src/${source}`));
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
