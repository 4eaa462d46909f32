// Cache keys. A saved entry cannot be changed, so every key is a prefix that says what the entry is
// for, then a suffix that is new with each save. A restore asks for the prefix and gets the newest
// entry.
//
// The keys of a build cache's layers (see layers.ts) look like this, where PLATFORM stands for the
// system, architecture, toolchain, GOOS and GOARCH:
//
//   recent entry  gotoolchain1-recent-v4-PLATFORM-SCOPE-SUFFIX.base-AAAA.base-BBBB
//   base          gotoolchain1-build-v4-PLATFORM-base-AAAA
//   index         gotoolchain1-index-build-v4-PLATFORM-SUFFIX

import fs from 'node:fs';
import os from 'node:os';
import { isFile } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import type { Platform } from '../go/platform.js';
import type { ToolsIdentity } from '../install/tools/tools.js';

/** Follows the suffix of an entry that only one pull request can read. */
export const PULL_REQUEST_SUFFIX = '-pr';

/**
 * Versions in the keys. Raise one when the rules for what that cache saves change, so that releases
 * of this action with different rules do not read each other's entries.
 */
const BUILD_FORMAT = 'v4';
const MODULE_FORMAT = 'v2';
const TOOLS_FORMAT = 'v2';

const HASH_DIGITS = 16;

/** One part of a key's prefix. */
export interface KeyPart {
  /** The part's name in the log. Parts that are the same in every job have no name. */
  name?: string;
  value: string;
  /** What went into the value, if that is a hash. */
  hashed?: string[];
}

/** A key's prefix, from its most general part to its most specific. */
export type Key = KeyPart[];

function fixedParts(...values: string[]): Key {
  return ['gotoolchain1', ...values].map((value) => ({ value }));
}

function hashed(name: string, values: string[], contents: Iterable<string | Buffer> = values) {
  return { name, value: hashOf(contents, HASH_DIGITS), hashed: values };
}

function encodePart({ value }: KeyPart): string {
  return value
    .toLowerCase()
    .replace(/[^\w.]/g, '_')
    .slice(0, 100);
}

/**
 * Joins a key's parts. Each part ends in "-" and contains no other "-", so that the prefix for
 * go1.26.1 does not match an entry for go1.26.10.
 */
export function prefixOf(key: Key): string {
  return key.map((part) => `${encodePart(part)}-`).join('');
}

/** The key of one toolchain's download. */
export function toolchainKey(name: string): Key {
  return [...fixedParts('toolchain'), { name: 'toolchain', value: name }];
}

/**
 * The key of a project's modules. Without its last part, it matches the entries that the project
 * saved for other dependency files.
 *
 * A restore never falls back to another project's entry. GitHub searches a pull request's own
 * entries first, so the pull request's entry for another project would win over the base branch's
 * entry for this project.
 */
export function moduleKey(project: string, files: Map<string, Buffer>): Key {
  return [
    ...fixedParts('modules', MODULE_FORMAT),
    hashed('project', [project]),
    hashed('dependency files', [...files.keys()], files.values()),
  ];
}

/** The key of built tools. It names no job or project, so jobs with the same tools share it. */
export function toolsKey(system: string, { platform, toolchain, tools }: ToolsIdentity): Key {
  return [
    ...fixedParts('tools', TOOLS_FORMAT),
    { name: 'system', value: system },
    { name: 'architecture', value: platform.goarch },
    { name: 'toolchain', value: toolchain },
    hashed('tools', tools),
  ];
}

/** Everything that goes into a build cache's key. */
export interface BuildIdentity {
  system: string;
  host: Platform;
  /** The toolchain's source and name, such as "go/go1.26.1". A mirror has another source name. */
  toolchain: string;
  target: Platform;
  scope: string[];
}

/** The key of a job's recent build entry. Without its last part, it matches every job's. */
export function buildKey({ system, host, toolchain, target, scope }: BuildIdentity): Key {
  return [
    ...fixedParts('recent', BUILD_FORMAT),
    { name: 'system', value: system },
    { name: 'architecture', value: host.goarch },
    { name: 'toolchain', value: toolchain },
    { name: 'GOOS', value: target.goos },
    { name: 'GOARCH', value: target.goarch },
    hashed('scope', scope),
  ];
}

/** The key prefixes of the three kinds of entry, for all the jobs that can share bases. */
export interface LayerPrefixes {
  recent: string;
  base: string;
  index: string;
  /** Whether a recent entry that names no base can itself be used as a base by later entries. */
  wholeIsBase: boolean;
}

/** The prefixes for a recent entry's key. Jobs share bases if only the last part differs. */
export function layerPrefixes(kind: 'modules' | 'build', key: Key): LayerPrefixes {
  const shared = key.slice(fixedParts(kind).length, -1);
  return {
    recent: prefixOf(key.slice(0, -1)),
    base: prefixOf([...fixedParts(kind), ...shared]),
    index: prefixOf([...fixedParts('index', kind), ...shared]),
    // Any module may be shared, but a recent build entry has results that must stay with one job.
    wholeIsBase: kind === 'modules',
  };
}

const MARKS = ['cold', 'new'] as const;

/**
 * A word at the end of a recent entry's key, which says that the job's bases have just changed.
 * Another job may have saved a copy of the same base at the same time, so the next run reads the
 * index again. The mark is "cold" if the job had no recent entry of its own, and otherwise "new".
 */
export type Mark = (typeof MARKS)[number];

/**
 * Appends the names of the bases, and the mark, to a recent entry's key. So another job can borrow
 * the bases after a lookup, without downloading the recent entry.
 */
export function recentKey(key: string, bases: string[], mark?: Mark): string {
  return [key, ...bases, ...(mark && bases.length > 0 ? [mark] : [])].join('.');
}

/** The reverse of `recentKey`. `name` is the text between the shared prefix and the bases. */
export function parseRecentKey(prefixes: LayerPrefixes, key: string) {
  const [name = '', ...rest] = key.slice(prefixes.recent.length).split('.');
  const mark = MARKS.find((known) => known === rest.at(-1));
  return { name, bases: mark ? rest.slice(0, -1) : rest, mark };
}

/**
 * The suffix that makes a key new. Jobs of one workflow `run` that would save the same entry get
 * the same suffix, so only one of them uploads it. A later run gets another suffix, since an upload
 * that broke off locks its key for a day.
 */
export function newSuffix(run: string, restoredKey: string, files: string[]): string {
  return hashOf([run, restoredKey, ...files], HASH_DIGITS);
}

/** Lines for the log: a key's prefix, and then what went into each named part. */
export function describeKey(key: Key): string[] {
  const oneLine = (text: string) => text.replace(/\s+/g, ' ').trim();
  const parts = key.flatMap(({ name, value, hashed }) =>
    name ? `  ${name}: ${hashed ? hashed.map(oneLine).join(', ') || 'none' : value}` : [],
  );
  return [prefixOf(key), ...parts];
}

/** Says how the key of a saved entry differs from the one that was wanted. */
export function describeDifference(wanted: Key, found: string): string {
  const values = found.split('-');
  const parts = wanted.flatMap((part, i) => {
    if (!part.name || values[i] === encodePart(part)) return [];
    if (part.hashed) return part.name;
    // "go_go1.26.1" is go1.26.1 from the usual source, which needs no mention.
    const [theirs, ours] = [values[i] ?? '', encodePart(part)].map((v) =>
      v.replace(/^go_(?=go)/, ''),
    );
    return `${part.name} (${theirs ?? ''}, not ${ours ?? ''})`;
  });
  return `the nearest entry differs in ${parts.join(', ')}`;
}

/**
 * Names the OS release and C library, such as "linux_ubuntu24.04_glibc2.39". Go's own cache keys
 * leave these out, but the objects that cgo builds depend on them.
 */
export function describeSystem({ goos }: Platform): string {
  if (goos !== 'linux') return `${goos}${os.release().split('.')[0] ?? ''}`;
  const text = isFile('/etc/os-release') ? fs.readFileSync('/etc/os-release', 'utf8') : '';
  const field = (name: string) => new RegExp(`^${name}="?([^"\\n]*)`, 'm').exec(text)?.[1] ?? '';
  Object.assign(process.report, { excludeNetwork: true });
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  const libc = header.glibcVersionRuntime ? `glibc${header.glibcVersionRuntime}` : 'musl';
  return `linux_${field('ID')}${field('VERSION_ID')}_${libc}`;
}
