// Cache keys. An entry cannot be changed, so each kind is a series: a prefix that says what the
// entry is for, then a generation. A restore asks for the prefix and gets the newest.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import os from 'node:os';
import { isFile } from '../base/files.js';
import type { Platform } from '../go/platform.js';

/** Marks a generation that a pull request saved for itself. */
export const OWN_SUFFIX = '-pr';

/** Keeps build entries of another layout apart. */
const BUILD_FORMAT = 'v2';

/** A short hash of some values. */
export function digest(parts: Iterable<string | Buffer>): string {
  const hash = createHash('sha256');
  for (const part of parts) hash.update(part).update('\0');
  return hash.digest('hex').slice(0, 16);
}

/** Every part is followed by "-" and holds none, so no prefix is the start of another by chance. */
function prefix(...parts: string[]): string {
  const clean = (part: string) =>
    part
      .toLowerCase()
      .replace(/[^\w.]/g, '_')
      .slice(0, 100);
  return ['gotoolchain1', ...parts].map((part) => `${clean(part)}-`).join('');
}

/** The series of one toolchain's download. */
export function toolchainPrefix(name: string): string {
  return prefix('toolchain', name);
}

/**
 * The series for these dependency files, then that of the same project's earlier ones. Other
 * projects are no fallback: a pull request's entry for one would hide the base's for another.
 */
export function modulePrefixes(project: string, files: Buffer[]): [string, string] {
  const name = digest([project]);
  return [prefix('modules', name, digest(files)), prefix('modules', name)];
}

/** What a build cache is good for. */
export interface BuildIdentity {
  system: string;
  host: Platform;
  /** Its name, after the name that the tool cache has for its source. */
  toolchain: string;
  target: Platform;
  scope: string[];
}

/** The series of a build cache's two entries, and what every scope's base starts with. */
export type BuildPrefixes = Record<'base' | 'recent' | 'anyBase', string>;

/** The prefixes for a build cache. */
export function buildPrefixes({ system, host, toolchain, target, scope }: BuildIdentity) {
  const machine = [BUILD_FORMAT, system, host.goarch, toolchain, target.goos, target.goarch];
  return {
    base: prefix('build', ...machine, digest(scope)),
    recent: prefix('recent', ...machine, digest(scope)),
    anyBase: prefix('build', ...machine),
  };
}

/**
 * The key that follows `parent`. Contents alone would not do: a job that needs what an older
 * generation held must be able to make that the newest again.
 */
export function nextKey(series: string, parent: string, contents: string[], own: boolean): string {
  return series + digest([parent, ...contents]) + (own ? OWN_SUFFIX : '');
}

/** The OS release and C library. Go's own keys leave these out, but cgo's objects depend on them. */
export function describeSystem({ goos }: Platform): string {
  if (goos !== 'linux') return `${goos}${os.release().split('.')[0] ?? ''}`;
  const text = isFile('/etc/os-release') ? fs.readFileSync('/etc/os-release', 'utf8') : '';
  const field = (name: string) => new RegExp(`^${name}="?([^"\\n]*)`, 'm').exec(text)?.[1] ?? '';
  Object.assign(process.report, { excludeNetwork: true });
  const { header } = process.report.getReport() as { header: { glibcVersionRuntime?: string } };
  const libc = header.glibcVersionRuntime ? `glibc${header.glibcVersionRuntime}` : 'musl';
  return `linux_${field('ID')}${field('VERSION_ID')}_${libc}`;
}
