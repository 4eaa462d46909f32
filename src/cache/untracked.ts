// Results that depend on files which Go's keys leave out: headers outside a package's folder, and C
// libraries (golang/go#24355). Go would reuse them after such a file changed, so they are not saved.

import fs from 'node:fs';
import path from 'node:path';
import { findUp } from '../base/files.js';
import { type CachedAction, namesLibrary } from '../go/buildcache.js';
import { kindOf, outputReader, subkey } from './gocache.js';

/** Part of a path in a downloaded module. Its own headers cannot change. */
const DOWNLOADED = /@v\d+\.\d+\.\d+/;

/** How the compiler's path for the standard library's assembly starts, without -trimpath and with it. */
const STANDARD_ASSEMBLY =
  /^(gofile\.\.)?(\$GOROOT|crypto|hash|internal|math|os|reflect|runtime|sync|syscall|vendor)\//;

/** Returns a test for whether one of a build cache's results depends on such files. */
export function untrackedIn(gocache: string, results: CachedAction[]) {
  const read = outputReader(gocache, results);
  const [usesC, usesAssembly, trackedSources] = [new Set(), new Set(), new Set()];
  let linksLibrary = false;
  for (const { action } of results) {
    // A compiled package lists its sources. Those that cgo generated lack "./", and are cached too.
    const names: string[] = read(subkey(action, 'srcfiles')).match(/.+/g) ?? [];
    if (names.some((name) => name.endsWith('.s'))) usesAssembly.add(action);
    const generated = names.filter((name) => !name.startsWith('./')).map((n) => subkey(action, n));
    const use = useOfC(generated.map((source) => read(source)).join('\n'));
    linksLibrary ||= use === 'library';
    if (use) usesC.add(action);
    else for (const source of generated) trackedSources.add(source);
  }

  return (result: CachedAction): boolean => {
    const { action } = result;
    if (usesC.has(action)) return true;
    if (usesAssembly.has(action)) return hasLocalAssembly(read(action, 'latin1'));
    const kind = kindOf(gocache, result);
    // `go list -compiled` caches these with no package to say where they belong.
    if (kind === 'cgo source') return !trackedSources.has(action);
    // A changed header changes the compiled package, and so the key of all that imports it. A changed
    // library changes no key, and nothing says which programs and tests were linked with it.
    return linksLibrary && (kind === 'program' || kind === 'test');
  };
}

/** What a package may take from outside, going by the code that cgo generated for it. */
function useOfC(generated: string): 'library' | 'headers' | undefined {
  const source = /^\/\/line (.+):1:1$/m.exec(generated)?.[1];
  if (!source || !generated.includes('by cmd/cgo') || isStandard(source)) return undefined;
  const flags = generated.match(/(?<=^\/\/go:cgo_ldflag ").*(?=")/gm) ?? [];
  if (flags.some(namesLibrary)) return 'library';
  return DOWNLOADED.test(source) ? undefined : 'headers';
}

function isStandard(source: string): boolean {
  const goMod = findUp(path.dirname(source), 'go.mod');
  return goMod !== undefined && /^module std$/m.test(fs.readFileSync(goMod, 'utf8'));
}

/** Assembly has #include too. After the compiler's object, an archive has one for each such file. */
function hasLocalAssembly(archive: string): boolean {
  const starts = Array.from(archive.matchAll(/\0go1\d\dld/g), ({ index }) => index).slice(1);
  const objects = starts.map((start, i) => archive.slice(start, starts[i + 1]));
  const sources = objects.flatMap((object) => firstSource(Buffer.from(object, 'latin1')) ?? []);
  return sources.some((source) => !STANDARD_ASSEMBLY.test(source) && !DOWNLOADED.test(source));
}

/** The first path in the file table of an object. cmd/internal/goobj describes the layout. */
function firstSource(object: Buffer): string | undefined {
  const at = (offset: number) => (offset + 4 <= object.length ? object.readUInt32LE(offset) : 0);
  const [table, end] = [at(28), at(32)];
  const [length, start] = [at(table), at(table + 4)];
  return table < end ? object.toString('utf8', start, start + length) : undefined;
}
