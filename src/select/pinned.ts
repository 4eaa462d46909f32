import { type GoVersion, release, sameLanguage, type Toolchain, version } from '../go/version.js';

/** The release that stands in where a module names none. */
export const BASE_RELEASE = release(version('1.26.8'));

/** One release of each family. Being fixed, they keep a job's toolchain independent of the date. */
const PINNED = [BASE_RELEASE, release(version('1.27.3'))];

/** The pinned release of a version's family, if there is one. */
export function pinnedRelease(v: GoVersion): Toolchain | undefined {
  return PINNED.find((pinned) => sameLanguage(pinned.version, v));
}
