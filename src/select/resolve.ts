// From a request to one toolchain, by what is installed and what has been released.

import satisfies from 'semver/functions/satisfies.js';
import { groupBy } from '../base/collections.js';
import { UserError } from '../base/error.js';
import type { Go } from '../go/goroot.js';
import {
  compare,
  GO_1_21,
  language,
  newest,
  older,
  parseToolchain,
  sameLanguage,
  suffixOf,
  type Toolchain,
  toSemver,
} from '../go/version.js';
import type { Log } from '../base/log.js';
import { shortList } from '../base/words.js';
import type { ToolchainRequest } from './decide.js';

/** No source gave a list of releases. */
export class NoReleaseList extends UserError {}

/** The toolchains that are installed or released for the platform. */
export interface Catalog {
  installed(): Toolchain[];
  /**
   * Lists releases. Asking a source, such as GOPROXY or go.dev, takes time. So no more sources are
   * asked once `enough` returns true for the list so far.
   */
  releases(enough?: (list: Toolchain[]) => boolean): Promise<Toolchain[]>;
  /**
   * Whether the source is a mirror, which may serve a version such as "1.25" under that very name,
   * with no list of releases.
   */
  takesSpelling: boolean;
}

/** One toolchain, and what the installer needs to know about the choice. */
export interface Resolved {
  toolchain: Toolchain;
  /** The go on PATH, where that is what was chosen. */
  local?: Go;
  /** The version as the user wrote it, such as "1.25". A mirror's file names may use this form. */
  spelling?: string;
  /** How a range or a floor was resolved, to add to the reason. */
  how?: string;
  /** Whether the list of releases was consulted, and has no newer match than this toolchain. */
  listed?: boolean;
}

/** The newest stable release of each family, newest first. */
export function latestByFamily(releases: readonly Toolchain[]): Toolchain[] {
  const stable = releases
    .filter((t) => !t.version.kind && !suffixOf(t))
    .sort((a, b) => compare(b.version, a.version));
  return [...groupBy(stable, (t) => language(t.version).text).values()].map(([first]) => first);
}

/** A sentence that lists releases, for an error about a version that does not exist. */
export function whatExists(releases: readonly Toolchain[]): string {
  const names = latestByFamily(releases).map(({ name }) => name);
  return names.length > 0
    ? `The newest release of each family is: ${shortList(names, 8)}.`
    : 'No stable release is listed for this platform.';
}

/** Resolves a request. Only ranges, keywords and check-latest need the release list. */
export async function resolve(
  want: ToolchainRequest,
  checkLatest: boolean,
  catalog: Catalog,
  log: Log,
): Promise<Resolved> {
  /** Applies check-latest. There is a toolchain to use already, so a failure is only a warning. */
  const checkForLater = async (have: Resolved, pick: Picker): Promise<Resolved> => {
    if (!checkLatest) return have;
    try {
      const latest = pick(await catalog.releases(hasBestMatch(pick)));
      if (!latest || !older(have.toolchain.version, latest.version)) {
        return { ...have, listed: true };
      }
      return { toolchain: latest, how: 'check-latest found this later release', listed: true };
    } catch (error) {
      if (!(error instanceof NoReleaseList)) throw error;
      const message = `check-latest: staying with ${have.toolchain.name}. ${error.message}`;
      log.note({ level: 'warning', message });
      return have;
    }
  };
  const released = async (pick: Picker, what: string, how: string): Promise<Resolved> => {
    const list = await catalog.releases(hasBestMatch(pick));
    const toolchain = pick(list);
    if (toolchain) return { toolchain, how, listed: true };
    throw new UserError(`No release of Go for this platform matches ${what}. ${whatExists(list)}`);
  };

  switch (want.kind) {
    case 'local':
      return { toolchain: want.go.toolchain, local: want.go };
    case 'exact':
      return { toolchain: want.toolchain, spelling: want.spelling };
    case 'floor': {
      const { toolchain } = want;
      const inFamily = (t: Toolchain) => sameLanguage(t.version, toolchain.version) && !suffixOf(t);
      return checkForLater({ toolchain }, (list) => newest(list.filter(inFamily)));
    }
    case 'unreleased': {
      const exists = await catalog.releases().then(whatExists, () => 'Ask for one, or for stable.');
      throw new UserError(`Only releases can be installed, and ${want.name} is not one. ${exists}`);
    }
    case 'stable':
    case 'oldstable': {
      const pick: Picker = (list) => latestByFamily(list)[want.kind === 'stable' ? 0 : 1];
      return released(pick, want.kind, `this is the ${want.kind} release in the release list`);
    }
    case 'next': {
      const pick: Picker = (list) =>
        newest(list.filter((t) => ['', 'rc'].includes(t.version.kind) && !suffixOf(t)));
      return released(pick, 'next', 'this is the newest release or release candidate in the list');
    }
    case 'range': {
      const { range, spelling } = want;
      const pick: Picker = (list) => newest(list.filter((t) => satisfies(toSemver(t), range)));
      const installed = pick(catalog.installed());
      if (installed) {
        return checkForLater(
          { toolchain: installed, how: 'this is the newest match installed' },
          pick,
        );
      }
      try {
        return await released(pick, range, 'this is the newest match released');
      } catch (error) {
        const family = spelling && catalog.takesSpelling && parseToolchain(`go${spelling}`);
        if (!(error instanceof NoReleaseList) || !family) throw error;
        return { toolchain: family, spelling, how: 'the mirror decides which patch that is' };
      }
    }
  }
}

/** Picks the best match from a list of toolchains. */
type Picker = (list: Toolchain[]) => Toolchain | undefined;

/**
 * Returns the `enough` test for `Catalog.releases`: whether a list already has the best match. A
 * module proxy lacks some releases before 1.21, so for a match that old the next source is asked
 * too.
 */
function hasBestMatch(pick: Picker): (list: Toolchain[]) => boolean {
  return (list) => {
    const best = pick(list);
    return best !== undefined && !older(best.version, GO_1_21);
  };
}
