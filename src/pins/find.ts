// The other places in a repository that name a Go version, which a raised go line may leave behind.

import path from 'node:path';
import { orNone, type UserError } from '../base/error.js';
import { decode, isFile, readBytes, relative, within } from '../base/files.js';
import type { GoEnvironment } from '../go/environment.js';
import { KINDS } from './kinds.js';
import type { Occurrence } from './pin.js';

/** A version or a range, as written, and where. */
export interface Pin {
  file: string;
  line: number;
  version: string;
}

/** A pin, with all that is known about it. */
export interface FoundPin extends Pin, Occurrence {
  path: string;
  /** Whether it is for CI, which may well use an older Go than the toolchain. */
  inCI: boolean;
  /** The directory in which it is used. */
  dir: string;
  /** The directory of the nearest module around that. Outside every module, those of them all. */
  modules: string[];
}

const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;

/** A file without this is not parsed, so its faults are not ours to mention. */
const NAMES_GO = /\bgo(lang)?\b/;

/** The pins in a file, given by its path in the repository, as is each one's `dir`. */
export function pinsIn(name: string, bytes: Buffer): Omit<FoundPin, 'file' | 'path' | 'modules'>[] {
  const text = decode(bytes);
  const kind = KINDS.find((row) => row.name.test(name));
  if (!kind || (!name.endsWith('.go-version') && !NAMES_GO.test(text))) return [];
  const { inCI = false } = kind;
  const mentions = kind.read(text, name);
  let [line, counted] = [1, 0];
  return mentions
    .sort((a, b) => a.offset - b.offset)
    .map((mention) => {
      line += text.slice(counted, mention.offset).split('\n').length - 1;
      counted = mention.offset;
      return { dir: path.posix.dirname(name), ...mention, line, inCI };
    });
}

/** The pins in a repository's files. One that is used twice, as an ARG may be, is listed twice. */
export function findPins(
  files: string[],
  { repository, workspace }: GoEnvironment,
  onFault?: (error: UserError) => void,
): FoundPin[] {
  const names = files.map((file) => relative(repository, file)).filter((n) => !NOT_OURS.test(n));
  const moduleDirs = names
    .filter((name) => path.posix.basename(name) === 'go.mod')
    .map((name) => path.dirname(path.join(repository, name)))
    .sort((a, b) => b.length - a.length);
  return names
    .filter((name) => KINDS.some((kind) => kind.name.test(name)))
    .flatMap((name) => {
      const full = path.join(repository, name);
      return orNone(() => (isFile(full) ? pinsIn(name, readBytes(full, name)) : []), onFault).map(
        (pin) => {
          const dir = path.resolve(repository, pin.dir);
          const nearest = moduleDirs.find((moduleDir) => within(moduleDir, dir));
          const modules = nearest ? [nearest] : moduleDirs;
          return { ...pin, file: relative(workspace, full), path: full, dir, modules };
        },
      );
    });
}
