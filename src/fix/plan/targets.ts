// Which GOOS/GOARCH pairs to check.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { didYouMean, quote } from '../../base/words.js';
import type { UsingSetting } from '../../config/settingsfile.js';
import { type Platform, platformName } from '../../go/platform.js';
import { fewestPorts } from '../../go/ports.js';

/** Looks up a pair such as "linux/amd64" among a toolchain's ports. `origin` is for the error. */
function parseTarget(text: string, ports: Platform[], origin: string): Platform {
  const found = ports.find((port) => platformName(port) === text);
  if (found) return found;
  // Guess what was meant, for the error's hint. People write GitHub's names, such as macos and x64,
  // or leave out the architecture.
  const guess = text
    .replace(/^mac(os)?/, 'darwin')
    .replace(/x64|x86_64/, 'amd64')
    .replace('aarch64', 'arm64')
    .replace(/^\w+$/, '$&/amd64');
  throw new UserError(
    `${origin}: ${quote(text)} is not a GOOS/GOARCH pair.${didYouMean(guess, ports.map(platformName))} \`go tool dist list\` shows them all.`,
  );
}

/**
 * The targets in fix-targets, for which every package must build. `auto` and an empty list stand
 * for `fallback`. The further targets that `auto` adds are chosen later, in run/auto.ts.
 */
export function namedTargets(
  list: string[],
  fallback: Platform,
  ports: Platform[],
  using: UsingSetting,
): Platform[] {
  return unique(
    (list.length > 0 ? list : ['auto']).map((text) =>
      text === 'auto'
        ? parseTarget(platformName(fallback), ports, 'GOOS and GOARCH')
        : using('fix-targets', (option) => parseTarget(text, ports, option)),
    ),
  );
}

/**
 * How many ports may fail to compile a file before we give up on it. Each attempt may have to build
 * the standard library. A failure to load the package takes milliseconds, and is not counted.
 */
const MAX_COMPILE_FAILURES = 3;

/**
 * The ports to try next for a file, after the `failed` attempts. A GOOS is tried only once: what
 * fails on windows/amd64 mostly fails on windows/arm64 too.
 */
export function portsToTryNext(
  ports: Platform[],
  failed: { target: Platform; loaded?: boolean }[],
): Platform[] {
  if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES) return [];
  return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}

/** A file that no target has checked yet, and the ports that its build constraints allow. */
export interface Uncovered {
  file: string;
  ports: Platform[];
}

/**
 * Assigns each file to one of its ports. Each port costs a build of the standard library, so this
 * prefers ports that are already `inUse`, and takes as few ports as it can. Among those, it then
 * takes as few as it can for each package.
 */
export function assignPorts(
  files: Uncovered[],
  ports: Platform[],
  inUse = new Set<Platform>(),
): Map<Platform, string[]> {
  const narrow = (list: Uncovered[], wanted: Set<Platform>) =>
    list.map(({ file, ports: possible }) => {
      const fitting = possible.filter((port) => wanted.has(port));
      return { file, ports: fitting.length > 0 ? fitting : possible };
    });
  const fewest = (list: Uncovered[]) => {
    const choices = list.map((one) => one.ports);
    return narrow(list, new Set(fewestPorts(ports, choices)));
  };
  const packages = groupBy(fewest(narrow(files, inUse)), ({ file }) => path.dirname(file));
  const byPort = groupBy([...packages.values()].flatMap(fewest), (one) => one.ports[0]);
  return new Map(
    ports
      .filter((port) => byPort.has(port))
      .map((port) => [port, (byPort.get(port) ?? []).map(({ file }) => file)]),
  );
}
