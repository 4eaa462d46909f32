// The new values of the other pins, and which of them a person has to write.

import { groupBy } from '../base/collections.js';
import { decode, sniff } from '../base/files.js';
import { goVersionOf } from '../go/modfile.js';
import { compare, type GoVersion, language, release } from '../go/version.js';
import { type FoundPin, isTooOld } from '../report/pins.js';
import type { Step } from './plan.js';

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

/** Plans the pins. `barred` says why a file must not be written, if it must not. */
export function planPins(
  pins: FoundPin[],
  steps: Step[],
  barred: (pin: FoundPin) => Obstacle | undefined,
): PinChange[] {
  const moving = steps.filter(({ held }) => !held || held === 'default' || held === 'custom');
  const byDir = new Map(moving.filter((s) => s.file.kind === 'mod').map((s) => [s.file.dir, s]));
  const highest = (versions: GoVersion[]) => versions.sort(compare).at(-1);

  const changes = pins.flatMap((pin): PinChange[] => {
    const its = pin.modules.flatMap((dir) => byDir.get(dir) ?? []);
    const go = highest(its.map((step) => step.go ?? goVersionOf(step.file)));
    const toolchain = highest(its.map((step) => step.toolchain.version));
    if (!go || !toolchain) return [];
    // CI may test with the oldest Go that works, on purpose.
    if (!isTooOld(pin.version, pin.inCI || its.some(({ held }) => held) ? go : toolchain)) {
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

/** A file with its pins rewritten, and every other byte as it was, whatever its encoding. */
export function rewritePins(bytes: Buffer, changes: PinChange[]): Buffer {
  const encoding = sniff(bytes);
  const encode = (ascii: string) => {
    const encoded = Buffer.from(ascii, encoding?.startsWith('utf-16') ? 'utf16le' : 'latin1');
    return (encoding === 'utf-16be' ? encoded.swap16() : encoded).toString('latin1');
  };
  const text = decode(bytes);
  let raw = bytes.toString('latin1');
  for (const { version, to, offset } of changes.toSorted((a, b) => b.offset - a.offset)) {
    // An offset in the text is not one in the bytes, but the nth match in one is the nth in the other.
    const nth = text.slice(0, offset).split(version).length;
    const parts = raw.split(encode(version));
    raw = [parts.slice(0, nth), parts.slice(nth)]
      .map((side) => side.join(encode(version)))
      .join(encode(to));
  }
  return Buffer.from(raw, 'latin1');
}
