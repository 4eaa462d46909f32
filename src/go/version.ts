// Go's version grammar and order, as package go/version has them. This is not semver:
// 1.21 < 1.21rc1 < 1.21.0, but 1.20rc1 < 1.20 = 1.20.0.

import { byText } from '../base/collections.js';

/** A parsed version. Numbers stay decimal strings, since they may be of any length. */
export interface GoVersion {
  /** As written, without "go". */
  readonly text: string;
  readonly major: string;
  readonly minor: string;
  /** Empty in a language version (from 1.21 on) and in a prerelease. */
  readonly patch: string;
  /** "beta", "rc" or empty. */
  readonly kind: string;
  /** The number of a prerelease: "2" in 1.25rc2. */
  readonly pre: string;
}

/** A toolchain name such as go1.24.3 or go1.24.3-corp. The suffix takes no part in comparisons. */
export interface Toolchain {
  readonly name: string;
  readonly version: GoVersion;
}

const NUMBER = '(0|[1-9][0-9]*)';
const VERSION = new RegExp(`^${NUMBER}(?:\\.${NUMBER}(?:\\.${NUMBER}|([a-z]+)${NUMBER}?)?)?$`);

function compareNumbers(a: string, b: string): number {
  return Math.sign(a.length - b.length) || byText(a, b);
}

/** Parses "1.24.3", "1.24" or "1.25rc1". */
export function parseVersion(text: string): GoVersion | undefined {
  const [, major, minor = '0', patch = '', kind = '', pre = ''] = VERSION.exec(text) ?? [];
  if (major === undefined) return undefined;
  const impliedZero = !patch && !kind && compareNumbers(minor, '21') < 0;
  return { text, major, minor, patch: impliedZero ? '0' : patch, kind, pre };
}

/** Parses a version that is known to be valid. */
export function version(text: string): GoVersion {
  const parsed = parseVersion(text);
  if (!parsed) throw new Error(`invalid Go version ${text}`);
  return parsed;
}

/** Returns -1, 0 or 1 as `a` is older than, the same as, or newer than `b`. */
export function compare(a: GoVersion, b: GoVersion): number {
  return (
    compareNumbers(a.major, b.major) ||
    compareNumbers(a.minor, b.minor) ||
    compareNumbers(a.patch, b.patch) ||
    byText(a.kind, b.kind) ||
    compareNumbers(a.pre, b.pre)
  );
}

/** Whether `a` precedes `b`. */
export function older(a: GoVersion, b: GoVersion): boolean {
  return compare(a, b) < 0;
}

/** The release from which the go line is a requirement and toolchains can be switched. */
export const GO_1_21 = version('1.21');

/** The language version, which also names a family of releases: 1.24 for 1.24.3. */
export function language(v: GoVersion): GoVersion {
  return version(`${v.major}.${v.minor}`);
}

/** Whether two versions are of one family. */
export function sameLanguage(a: GoVersion, b: GoVersion): boolean {
  return a.major === b.major && a.minor === b.minor;
}

/**
 * Whether this is a language version and not a release. 1.24 is, since its first release is 1.24.0.
 * 1.20 is not, since before 1.21 the first release had no ".0".
 */
export function isLanguage(v: GoVersion): boolean {
  return !v.patch && !v.kind;
}

/** Parses "go1.24.3" or "go1.24.3-corp". */
export function parseToolchain(name: string): Toolchain | undefined {
  const text = /^go([^-\s/\\]+)(?:[- \t][^/\\]*)?$/.exec(name)?.[1];
  const parsed = text === undefined ? undefined : parseVersion(text);
  return parsed && { name, version: parsed };
}

/** What follows the version in a toolchain's name, such as "-corp". */
export function suffixOf(toolchain: Toolchain): string {
  return toolchain.name.slice(`go${toolchain.version.text}`.length);
}

/** The first release that is at least `v`, by its published name: go1.24.0, but go1.20. */
export function release(v: GoVersion): Toolchain {
  const family = language(v);
  let text = v.text;
  if (isLanguage(v)) text = `${family.text}.0`;
  else if (compare(v, family) === 0) text = family.text;
  return { name: `go${text}`, version: version(text) };
}

/**
 * The toolchain under its published name: go1.24 gives go1.24.0, and go1.20.0 gives go1.20. A
 * custom name, such as go1.24-corp, is returned unchanged.
 */
export function published(toolchain: Toolchain): Toolchain {
  return suffixOf(toolchain) ? toolchain : release(toolchain.version);
}

/** The newest of some toolchains. If several have that version, the first in the list. */
export function newest(toolchains: readonly Toolchain[]): Toolchain | undefined {
  return toolchains.toSorted((a, b) => compare(b.version, a.version))[0];
}

/** The spelling in tool caches and in ranges: 1.20.0, 1.25.0-rc.1. */
export function toSemver(toolchain: Toolchain): string {
  const { major, minor, patch, kind, pre } = toolchain.version;
  return `${major}.${minor}.${patch || 0}${kind && `-${kind}.${pre || 0}`}${suffixOf(toolchain)}`;
}

/** The inverse of `toSemver`. */
export function fromSemver(text: string): Toolchain | undefined {
  if (!/^\d+\.\d+\.\d+(-|$)/.test(text)) return undefined;
  const toolchain = parseToolchain(`go${text.replace(/\.0-(alpha|beta|rc)\.?(\d+)/, '$1$2')}`);
  return toolchain && published(toolchain);
}
