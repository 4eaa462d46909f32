// Which pins have fallen behind, their new values, and which of those a person has to write.

import isAbove from 'semver/ranges/gtr.js';
import { groupBy } from '../base/collections.js';
import { orNone } from '../base/error.js';
import { within } from '../base/files.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { compare, type GoVersion, language, older, release, toSemver } from '../go/version.js';
import { parseSpec } from '../select/spec.js';
import type { FoundPin, Pin } from './find.js';

/** The Go that a module needs, and that its pins have to keep up with. */
export interface Need {
  go: GoVersion;
  /** What a stale pin is raised to. */
  toolchain: GoVersion;
  /** Whether its lines select that toolchain. If not, a pin only has to satisfy the go line. */
  selectsToolchain: boolean;
}

/** Why a pin is not rewritten. */
export type Obstacle =
  NonNullable<FoundPin['obstacle']> | 'range' | 'candidate' | 'shared' | 'workflow' | 'link';

/** A pin that has fallen behind, and its new value. */
export type PinChange = Omit<FoundPin, 'obstacle'> & { to: string; obstacle?: Obstacle };

const PLAIN = /^(go|v|=|~|prefix:|latest:)?\d+\.\d+(\.[x*]|\.\d+(?:-rc\.\d+)?|(?:rc|beta)\d+)?$/;

/** A version in the form of a pin: 1.23.x becomes 1.26.x. Nothing if the pin is not that plain. */
function inFormOf(pin: string, to: GoVersion): string | undefined {
  const [matches, prefix = '', patch = ''] = PLAIN.exec(pin) ?? [];
  if (!matches) return undefined;
  return prefix + (to.kind || /\d/.test(patch) ? to.text : language(to).text + patch);
}

/** Whether every release that a pin may give is older than a go line. 1.24 may give any patch. */
export function isTooOld(version: string, go: GoVersion): boolean {
  const [spec] = orNone(() => [parseSpec(version.replace(/^(prefix|latest):/, ''), '')]);
  if (spec?.kind === 'exact') return older(spec.toolchain.version, go);
  return spec?.kind === 'range' && isAbove(toSemver(release(go)), spec.range);
}

/** The stale pins, given each module's needs by its directory. `barred` says why a file must not be written. */
export function stalePins(
  pins: FoundPin[],
  needs: Map<string, Need>,
  barred: (pin: FoundPin) => Obstacle | undefined = () => undefined,
): PinChange[] {
  const highest = (versions: GoVersion[]) => versions.sort(compare).at(-1);
  const changes = pins.flatMap((pin): PinChange[] => {
    const its = pin.modules.flatMap((dir) => needs.get(dir) ?? []);
    const go = highest(its.map((need) => need.go));
    const toolchain = highest(its.map((need) => need.toolchain));
    if (!go || !toolchain) return [];
    // CI may test with the oldest Go that works, on purpose.
    if (
      !isTooOld(
        pin.version,
        pin.inCI || its.some((need) => !need.selectsToolchain) ? go : toolchain,
      )
    ) {
      return [];
    }
    const isOldest = pin.obstacle === 'matrix' || pin.obstacle === 'linter';
    const version = isOldest ? release(go).version : toolchain;
    const to = inFormOf(pin.version, version);
    let obstacle = pin.obstacle ?? barred(pin);
    if (!to) obstacle ??= 'range';
    if (pin.inCI && version.kind) obstacle ??= 'candidate';
    if (its.length < pin.modules.length) obstacle ??= 'shared';
    return to === pin.version ? [] : [{ ...pin, to: to ?? version.text, obstacle }];
  });
  // An ARG may serve a plain tag and one with a digest.
  const places = groupBy(changes, ({ path, offset }) => `${offset} ${path}`);
  return Array.from(places.values(), (uses) => uses.find(({ obstacle }) => obstacle) ?? uses[0]);
}

/** The pins that are surely used for a module or a workspace, and are too old for its go line. */
export function oldPins(file: ModuleFile, pins: FoundPin[]): Pin[] {
  const ours = [file.dir, ...file.uses];
  const applies = ({ dir, modules }: FoundPin) =>
    modules.every((module) => ours.includes(module)) ||
    (within(file.dir, dir) && !modules.some((module) => within(module, dir)));
  const own = pins.filter(applies).map((pin) => ({ ...pin, modules: [file.dir] }));
  const go = goVersionOf(file);
  const needs = new Map([[file.dir, { go, toolchain: go, selectsToolchain: false }]]);
  return stalePins(own, needs).map(({ file, line, version }) => ({ file, line, version }));
}
