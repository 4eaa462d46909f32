// The toolchain that `go install pkg@version` switches to. See go.dev/doc/toolchain#switch.

import {
  GO_1_21,
  type GoVersion,
  newest,
  older,
  parseVersion,
  suffixOf,
  type Toolchain,
} from '../go/version.js';
import { latestByFamily } from './resolve.js';

/**
 * The version of Go that a failed go command needs, if the cause may be that `running` is too old.
 */
export function neededVersion(stderr: string, running: GoVersion): GoVersion | undefined {
  // Before 1.21 the go command does not check the go line, and simply fails on any feature that it
  // lacks. So assume that any failure calls for at least 1.21.
  if (older(running, GO_1_21)) return GO_1_21;
  const needed = parseVersion(/ requires go >= (\S+) \(running go /.exec(stderr)?.[1] ?? '');
  return needed && older(running, needed) ? needed : undefined;
}

/**
 * The oldest of these that is at least `needed`: the last patch of the previous Go, the last patch
 * of the current Go, and the last prerelease of the next.
 */
export function newerToolchain(needed: GoVersion, releases: Toolchain[]): Toolchain | undefined {
  const [current, previous] = latestByFamily(releases);
  const next = newest(releases.filter((release) => !suffixOf(release)));
  return [previous, current, next].find((choice) => choice && !older(choice.version, needed));
}
