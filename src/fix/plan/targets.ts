// Which GOOS/GOARCH pairs to check.

import path from 'node:path';
import { groupBy, unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { didYouMean, quote } from '../../base/words.js';
import type { UsingSetting } from '../../config/settingsfile.js';
import { type Platform, platformName } from '../../go/platform.js';
import { fewestPorts } from '../../go/ports.js';

/** Looks a pair up among a toolchain's ports. */
function parseTarget(text: string, ports: Platform[], origin: string): Platform {
  const found = ports.find((port) => platformName(port) === text);
  if (found) return found;
  // People write the runner's names for things, and other separators.
  const guess = text
    .replace(/^mac(os)?/, 'darwin')
    .replace(/x64|x86_64/, 'amd64')
    .replace('aarch64', 'arm64')
    .replace(/^\w+$/, '$&/amd64');
  throw new UserError(
    `${origin}: ${quote(text)} is not a GOOS/GOARCH pair.${didYouMean(guess, ports.map(platformName))} \`go tool dist list\` shows them all.`,
  );
}

/** The targets that must build whole: those in fix-targets, where `auto` stands for the default. */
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

/** Loading costs milliseconds, but each attempt to compile may have to build the standard library. */
const MAX_COMPILE_FAILURES = 3;

/** The ports to try next for a file. What fails on one port of a system mostly fails on its others. */
export function worthTrying(
  ports: Platform[],
  failed: { target: Platform; loaded?: boolean }[],
): Platform[] {
  if (failed.filter(({ loaded = true }) => loaded).length >= MAX_COMPILE_FAILURES) return [];
  return ports.filter(({ goos }) => !failed.some(({ target }) => target.goos === goos));
}

/** A file that no target has covered yet, and the ports that would. */
export interface Uncovered {
  file: string;
  ports: Platform[];
}

/**
 * Gives each file one of its ports. Each port costs a build of the standard library, so this takes
 * the fewest in all, and prefers those that are `inUse`. Then it takes the fewest for each package.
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
