// Fails when Go or x/tools has a release that is newer than src/go/releases.json's. It asks the go
// command on PATH, and so GOPROXY.

import { spawnSync } from 'node:child_process';
import os from 'node:os';
import { PINNED, XTOOLS } from '../__tests__/support/pins.js';

const byVersion = new Intl.Collator('en', { numeric: true }).compare;
const familyOf = (name) => name.replace(/\.\d+$/, '');

/** A module's releases, oldest first and without prereleases. */
function releasesOf(module) {
  const { status, stdout, stderr, error } = spawnSync('go', ['list', '-m', '-versions', module], {
    cwd: os.tmpdir(),
    encoding: 'utf8',
  });
  const names = status === 0 ? stdout.match(/(?<= )(go|v)\d+\.\d+\.\d+(?=\s)/g) : undefined;
  if (names) return names.sort(byVersion);
  console.error(`Cannot list the releases of ${module}. ${error?.message ?? stderr}`);
  process.exit(2);
}

const latest = new Map(releasesOf('toolchain').map((name) => [familyOf(name), name]));
const pinnedFor = (name) => PINNED.find((pin) => familyOf(pin) === familyOf(name)) ?? PINNED.at(-1);
const stale = [
  ...Array.from(latest.values(), (name) => ['Go', name, pinnedFor(name)]),
  ['x/tools', releasesOf('golang.org/x/tools').at(-1), XTOOLS],
].filter(([, newest, pinned]) => byVersion(newest, pinned) > 0);

for (const [what, newest, pinned] of stale) {
  console.log(`${what} has released ${newest}, and the table has ${pinned}.`);
}
if (stale.length > 0) {
  console.log('See "Raising the pinned releases" in CONTRIBUTING.md.');
  process.exitCode = 1;
} else {
  console.log('The pinned releases are up to date.');
}
