// The pinned releases, from the action's own table. Tests and benchmarks never spell them out.

import fs from 'node:fs';

const table = JSON.parse(fs.readFileSync(new URL('../../src/go/releases.json', import.meta.url)));

export const FAMILIES = table.families;

/** Every pinned toolchain's name, oldest first. */
export const PINNED = FAMILIES.map(({ pinned }) => pinned);

/** TEST_GO is the GOROOT of another Go, such as a release candidate. */
const versionFile =
  process.env.TEST_GO && fs.readFileSync(`${process.env.TEST_GO}/VERSION`, 'utf8');
export const OTHER_GO = versionFile?.split(/\s/)[0];

/** The toolchains with which we compare what Go does not document: that one, or the pinned ones. */
export const COMPARED = OTHER_GO ? [OTHER_GO] : PINNED;

const pinnedFor = (language) => PINNED.find((name) => name.startsWith(`go${language}.`));

/** The toolchain for a module that names none. */
export const DEFAULT_GO = pinnedFor(table.default);

/** The toolchain that most tests use, and a newer one. `V126` is `GO126` without "go". */
export const [GO126, GO127] = ['1.26', '1.27'].map(pinnedFor);
export const [V126, V127] = [GO126, GO127].map((name) => name.slice(2));

/** The newest x/tools in the table. */
export const XTOOLS = FAMILIES.at(-1).xtools;

/** The module file in programs/suite for a version of x/tools. */
export const suiteModFile = (xtools) => (xtools === XTOOLS ? 'go.mod' : `${xtools}.mod`);
