// The target of an upgrade, such as `stable` or 1.26, and the go line that it stands for.

import { UserError } from '../base/error.js';
import { quote } from '../base/words.js';
import {
  compare,
  type GoVersion,
  language,
  newest,
  parseVersion,
  release,
  sameLanguage,
  type Toolchain,
} from '../go/version.js';
import { latestByFamily, whatExists } from '../select/resolve.js';

/** A target, as the user gives it. */
export type UpgradeTarget = 'toolchain' | 'stable' | 'oldstable' | GoVersion;

/** Parses a target. */
export function parseTarget(text: string): UpgradeTarget {
  const word = text.toLowerCase();
  if (word === 'toolchain' || word === 'stable' || word === 'oldstable') return word;
  if (word === 'next') {
    throw new UserError(
      'Cannot upgrade to next. To try a release candidate, name it, as in 1.28rc1.',
    );
  }
  if (/^1\.[123]$/.test(word)) {
    throw new UserError(`Cannot upgrade to ${text}. In YAML, quote the version: '${text}0'.`);
  }
  const parsed = /^(go)?1\./.test(word) && parseVersion(word.replace(/^go/, ''));
  if (parsed) return parsed;
  throw new UserError(
    `Cannot upgrade to ${quote(text)}. Use toolchain, oldstable, stable, or a version such as 1.26 or 1.26.3.`,
  );
}

/** The release that a target stands for, if it is listed. For 1.26, that is the latest 1.26.x. */
export function releaseFor(target: UpgradeTarget, releases: Toolchain[]): Toolchain | undefined {
  const families = latestByFamily(releases);
  if (typeof target === 'string') return families[target === 'oldstable' ? 1 : 0];
  return target.text === language(target).text
    ? families.find(({ version }) => sameLanguage(version, target))
    : releases.find(({ version }) => compare(version, target) === 0);
}

/** The go line that a target asks for. `toolchain` asks for none. */
export function goLineFor(target: UpgradeTarget, releases: Toolchain[]): GoVersion | undefined {
  const found = releaseFor(target, releases);
  if (found && target === 'toolchain') return undefined;
  if (found) return release(typeof target === 'string' ? language(found.version) : target).version;

  const name = typeof target === 'string' ? target : target.text;
  const early = newest(releases.filter(({ version }) => language(version).text === name));
  const remedy = early
    ? `To try its release candidate, name that in full: ${early.version.text}.`
    : whatExists(releases);
  throw new UserError(`Cannot upgrade to ${name}: no such release is listed. ${remedy}`);
}
