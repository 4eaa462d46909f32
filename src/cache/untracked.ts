// Finds "untracked" build results: those that depend on files which Go's cache keys leave out,
// namely C libraries and headers outside a package's directory. Go would reuse such a result after
// the library or header changed, so these results are not saved. See golang/go#24355.

import fs from 'node:fs';
import path from 'node:path';
import { findUp } from '../base/files.js';
import { type CachedAction, namesLibrary } from '../go/buildcache.js';
import { kindOf, outputReader, subkey } from './gocache.js';

/** Matches a path in a downloaded module, whose own headers cannot change. */
const DOWNLOADED = /@v\d+\.\d+\.\d+/;

/** Matches the path of a standard library assembly file, as recorded with or without -trimpath. */
const STANDARD_ASSEMBLY =
  /^(gofile\.\.)?(\$GOROOT|crypto|hash|internal|math|os|reflect|runtime|sync|syscall|vendor)\//;

/** Returns a function that says whether one of `results` is untracked. */
export function untrackedIn(gocache: string, results: CachedAction[]) {
  const read = outputReader(gocache, results);
  const [usesC, usesAssembly, trackedSources] = [new Set(), new Set(), new Set()];
  let linksLibrary = false;
  for (const { action } of results) {
    // A compiled package's "srcfiles" lists its sources. The names of files that cgo generated do
    // not start with "./", and each of those files is cached too, as a part of the package.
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
    // `go list -compiled` caches cgo's sources without a compiled package. So such a source is
    // saved only if it is known to belong to a package that is not untracked.
    if (kind === 'cgo source') return !trackedSources.has(action);
    // A changed header changes the compiled package, and so the key of everything that imports it.
    // A changed library changes no key, and nothing says which programs and tests were linked with
    // it. So if any package links a library, no program or test result is saved.
    return linksLibrary && (kind === 'program' || kind === 'test');
  };
}

/** Which outside files a package may depend on, judged by the Go code that cgo generated. */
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

/**
 * Whether a compiled package has assembly that is not from the standard library or a downloaded
 * module. Such assembly can #include a header from anywhere. The package's archive holds the
 * compiler's object first, and then one object for each assembly file.
 */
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
