// Which GOOS/GOARCH pairs to check.

import { unique } from '../../base/collections.js';
import { UserError } from '../../base/error.js';
import { type Platform, platformName } from '../../go/platform.js';
import { coveringPorts } from '../../go/ports.js';
import { readHeader } from '../../go/source.js';
import type { GoCommand } from '../../go/command.js';
import { didYouMean, quote } from '../../base/words.js';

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

/** The targets that fix-targets lists. `auto` adds the fewest that cover `files`. */
export function chooseTargets(
  list: string[],
  fallback: Platform,
  ports: Platform[],
  cmd: GoCommand,
  files: string[],
): Platform[] {
  const standard = () => parseTarget(platformName(fallback), ports, 'GOOS and GOARCH');
  const names = list.flatMap((text) =>
    text === 'auto'
      ? coveringPorts(cmd.build(standard()), ports, files.map(readHeader)).map(platformName)
      : text,
  );
  return list.length === 0
    ? [standard()]
    : unique(names).map((name) => parseTarget(name, ports, 'fix-targets'));
}
