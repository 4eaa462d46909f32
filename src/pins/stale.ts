// Which pins are stale (too old for their modules), what their new values are, and which of them a
// person has to change.

import isAbove from 'semver/ranges/gtr.js';
import { groupBy, unique } from '../base/collections.js';
import { emptyOnUserError } from '../base/error.js';
import { within } from '../base/files.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { FAMILIES } from '../go/releases.js';
import {
  compare,
  type GoVersion,
  language,
  older,
  parseVersion,
  release,
  sameLanguage,
  toSemver,
  version,
} from '../go/version.js';
import { parseSpec } from '../select/spec.js';
import { isPublished } from './image.js';
import type { FoundPin, Obstacle, Pin } from './pin.js';

/** The Go that a module needs, and that its pins have to keep up with. */
export interface Need {
  go: GoVersion;
  /** What a stale pin is raised to. */
  toolchain: GoVersion;
  /** `toolchain` if the upgrade sets the module's toolchain line, and otherwise the go line. */
  selected: GoVersion;
  /** The go line before this change. */
  earlierGo: GoVersion;
}

/**
 * A pin's new value. `to` is empty for a mention, and for a GODEBUG setting that should be removed.
 * We write the value only if there is no obstacle.
 */
export interface NewValue {
  to: string;
  obstacle?: Obstacle;
}

/** A pin that has fallen behind. */
export type StalePin = FoundPin & NewValue;

/** The stale pins and mentions, given each module's needs by its directory. */
export function stalePins(
  pins: FoundPin[],
  needs: Map<string, Need>,
  removedSettings: string[] = [],
): StalePin[] {
  const matrices = groupBy(pins, ({ path, matrix }) => `${matrix ?? ''} ${path}`);
  const stale = pins.flatMap((pin): StalePin[] => {
    const ownNeeds = pin.modules.flatMap((dir) => needs.get(dir) ?? []);
    if (ownNeeds.length === 0) return [];
    const need = highest(ownNeeds);
    let value;
    if (pin.role === 'golangci-lint') value = forLinterBinary(pin, need);
    else if (pin.role === 'godebug') value = forSetting(pin, removedSettings);
    else if (pin.role === 'mention') value = forMention(pin, need);
    else if (pin.matrix === undefined) value = forPin(pin, need);
    else value = forMatrixEntry(pin, matrices.get(`${pin.matrix} ${pin.path}`) ?? [], need);
    if (!value || value.to === pin.version) return [];
    const obstacle =
      value.obstacle ?? (ownNeeds.length < pin.modules.length ? 'shared' : undefined);
    return [{ ...pin, to: value.to, obstacle }];
  });
  // List each place once, and prefer a use with an obstacle: one ARG may serve both a plain tag and
  // a tag with a digest. A line that mentions a version twice is also listed once.
  const places = groupBy(stale, ({ path, offset, line, role }) =>
    role === 'mention' ? `line ${line} ${path}` : `${offset} ${path}`,
  );
  return Array.from(places.values(), (uses) => uses.find(({ obstacle }) => obstacle) ?? uses[0]);
}

/** What a pin for several modules has to meet: the highest of each of their needs. */
function highest(needs: Need[]): Need {
  const max = (a: GoVersion, b: GoVersion) => (older(a, b) ? b : a);
  return needs.reduce((a, b) => ({
    go: max(a.go, b.go),
    toolchain: max(a.toolchain, b.toolchain),
    selected: max(a.selected, b.selected),
    earlierGo: max(a.earlierGo, b.earlierGo),
  }));
}

/** Whether every release that a pin allows is older than `go`. The pin 1.24 allows any 1.24.x. */
export function isTooOld(pin: string, go: GoVersion): boolean {
  const [spec] = emptyOnUserError(() => [
    parseSpec(dotted(pin).replace(/^(prefix|latest):/, ''), ''),
  ]);
  if (spec?.kind === 'exact') return older(spec.toolchain.version, go);
  return spec?.kind === 'range' && isAbove(toSemver(release(go)), spec.range);
}

/** 1.24 for 1_24, 124 or 24. */
function dotted(pin: string): string {
  return pin.replace(/^(?:1_?)?(\d\d)$/, '1.$1');
}

/** The Go version that a pin is about: 1.24 for ~1.24.3. */
function familyIn(pin: string): GoVersion | undefined {
  return parseVersion(/1\.\d+/.exec(dotted(pin))?.[0] ?? '');
}

const PLAIN = /^(go|v|=|~|prefix:|latest:)?\d+\.\d+(\.[x*]|\.\d+(?:-rc\.\d+)?|(?:rc|beta)\d+)?$/;

/**
 * Writes `to` in the style of a pin: for 1.23.x, go1.26.8 becomes 1.26.x. Returns undefined if the
 * pin is a range that `PLAIN` does not match.
 */
function inFormOf(pin: FoundPin, to: GoVersion, { go }: Need): string | undefined {
  if (dotted(pin.version) !== pin.version) return pin.version.replace(/\d\d$/, to.minor);
  const [matches, prefix = '', patch = ''] = PLAIN.exec(pin.version) ?? [];
  if (!matches) return undefined;
  const needsPatch =
    (pin.floating === 'nothing' && !prefix.endsWith(':')) ||
    (pin.floating === 'any patch' && sameLanguage(go, to) && Number(go.patch) > 0);
  return prefix + (needsPatch || to.kind || /\d/.test(patch) ? to.text : language(to).text + patch);
}

/** The new value of a pin that is not in a list, or undefined if the pin may stay. */
function forPin(pin: FoundPin, need: Need): NewValue | undefined {
  const { role, system } = pin;
  const target = role === 'language' ? release(need.go).version : need.toolchain;
  const to = inFormOf(pin, target, need);
  const value = (obstacle?: Obstacle) => ({
    to: to ?? target.text,
    obstacle: pin.obstacle ?? obstacle,
  });

  if (!isTooOld(pin.version, need.go)) {
    const isBehind = role !== 'language' && isTooOld(pin.version, need.selected);
    // With `go 1.26.8`, a job that asks for 1.26 may get an older patch that the runner has.
    const mayFail = pin.floating === 'any patch' && isNewPatch(need) && namesGoLine(pin, need);
    if (!isBehind && !mayFail) return undefined;
    // A job may test with the oldest Go that works, on purpose.
    if (role === 'job' || !isBehind) return value(system === undefined ? 'unneeded' : 'unsure');
  }
  if (!to) return value('range');
  if (role === 'job' && target.kind) return value('candidate');
  const exists = system === undefined || isPublished(parseVersion(to) ?? target, system);
  return value(exists ? undefined : 'system');
}

function isNewPatch({ go, earlierGo }: Need): boolean {
  return Number(go.patch) > 0 && older(earlierGo, go);
}

/** Whether a pin names the go line. For `go 1.24.0`, the pins 1.24.0, 1.24 and 1.24.x do. */
function namesGoLine({ version: text }: FoundPin, { go }: Need): boolean {
  return text === go.text || dotted(text).replace(/\.x$/, '') === language(go).text;
}

/**
 * A mention that is more than this many versions below the earlier go line is taken for history, as
 * in "modules came with Go 1.11".
 */
const MAX_LAG = 3;

/** Lists a mention of an older Go. A mention of the go line is right, whatever the toolchain is. */
function forMention(pin: FoundPin, need: Need): NewValue | undefined {
  const lag = Number(need.earlierGo.minor) - Number(familyIn(pin.version)?.minor);
  const isStale = lag <= MAX_LAG && isTooOld(pin.version, need.selected) && !namesGoLine(pin, need);
  return isStale ? { to: '', obstacle: 'unsure' } : undefined;
}

/**
 * The new value of an entry in a list of versions. Each entry below the go line gets a newer Go
 * version that the list lacks. When no such version is left, the entry is `surplus`.
 */
function forMatrixEntry(pin: FoundPin, matrix: FoundPin[], need: Need): NewValue | undefined {
  const versions = unique(matrix.map((entry) => entry.version));
  const familiesOf = (some: string[]) =>
    unique(some.flatMap((one) => familyIn(one)?.text ?? []))
      .map(version)
      .sort(compare);
  const [all, own] = [familiesOf(versions), familyIn(pin.version)];
  const value = (to: GoVersion, obstacle: Obstacle = 'matrix') => {
    return { to: inFormOf(pin, to, need) ?? to.text, obstacle };
  };
  if (!own) return undefined;

  const failing = versions.filter((one) => isTooOld(one, need.go));
  if (failing.includes(pin.version)) {
    const taken = familiesOf(versions.filter((one) => !failing.includes(one)));
    const newer = FAMILIES.map(({ pinned }) => pinned.version).filter((v) => older(need.go, v));
    const free = [
      release(need.go).version,
      ...newer.filter((v) => !sameLanguage(v, need.go)),
    ].filter((candidate) => !taken.some((other) => sameLanguage(other, candidate)));
    const to = free[familiesOf(failing).findIndex((family) => sameLanguage(family, own))];
    return to ? value(to) : value(release(need.go).version, 'surplus');
  }
  // A matrix of several versions that includes the go line is right as it is. In any other, if all
  // entries are older than the selected Go, the newest entry is raised to the new toolchain.
  const testsGoLine = all.length > 1 && all.some((family) => sameLanguage(family, need.go));
  const isAllOld = versions.every((one) => isTooOld(one, need.selected));
  const isNewest = sameLanguage(own, all.at(-1) ?? own);
  return isAllOld && isNewest && !testsGoLine ? value(need.toolchain) : undefined;
}

/**
 * The first golangci-lint that accepts the module, if the pinned one is older. golangci-lint
 * refuses a module that selects a newer Go version than the one that it was built with.
 */
function forLinterBinary(pin: FoundPin, { selected }: Need): NewValue | undefined {
  const first = FAMILIES.findLast(({ pinned }) => !older(selected, language(pinned.version)));
  const own = parseVersion(/^\d+\.\d+/.exec(pin.version)?.[0] ?? '');
  if (!first || !own || !older(own, language(version(first.golangciLint)))) return undefined;
  return { to: first.golangciLint, obstacle: 'prebuilt' };
}

function forSetting(pin: FoundPin, removed: string[]): NewValue | undefined {
  const isRemoved = removed.includes(pin.version.replace(/=.*/, ''));
  return isRemoved ? { to: '', obstacle: 'removed' } : undefined;
}

/**
 * For the report: the pins of a module or a workspace that are too old for its go line. Mentions,
 * golangci-lint and pins that may be for other modules are left out.
 */
export function oldPins(file: ModuleFile, pins: FoundPin[]): Pin[] {
  const ours = [file.dir, ...file.uses];
  const applies = ({ dir, modules }: FoundPin) =>
    modules.every((module) => ours.includes(module)) ||
    (within(file.dir, dir) && !modules.some((module) => within(module, dir)));
  const own = pins
    .filter((pin) => applies(pin) && pin.role !== 'mention' && pin.role !== 'golangci-lint')
    .map((pin) => ({ ...pin, modules: [file.dir] }));
  const go = goVersionOf(file);
  return stalePins(own, new Map([[file.dir, { go, toolchain: go, selected: go, earlierGo: go }]]));
}
