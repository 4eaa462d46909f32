// Reading a repository's files, and finding the pins in them.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy, memoize } from '../base/collections.js';
import { codeOf, orNone, type UserError } from '../base/error.js';
import { decode, isFile, readBytes, relative, sniff, within } from '../base/files.js';
import type { GoEnvironment } from '../go/environment.js';
import { type Kind, KINDS } from './kinds.js';
import type { FoundPin, Occurrence } from './pin.js';
import { layoutOf, PROSE, search } from './search.js';
import { referencesIn, subjectOf } from './surroundings.js';
import { MISE_LOCK } from './versionfile.js';

/** Directories with other people's code, or with the inputs of tests. */
export const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;

/** Go's own files, and those that a program writes from another file. */
const NOT_SEARCHED = /(\.go|(^|\/)go\.(mod|work)|\.(sum|csv|svg)|[.-]lock(\.json|\.yaml)?)$/;

/** A file or a folder with the history of releases. */
const HISTORY = /(^|[/.])(change-?logs?|changes|history|news|release[-_ ]?notes|releases)\b/i;

/** A file with this checks a download of Go, so its version cannot change alone. */
const CHECKSUM =
  /\bGO(LANG)?_\w*(SHA|CHECKSUM)|(go\.dev\/dl|golang\.org\/dl|google\.com\/go)\/[^]{0,500}sha(256)?sum/;

const MAX_SEARCHED_BYTES = 1 << 20;

/** The pins of a repository, and the files that could not be looked at, as in a sparse checkout. */
export interface Survey {
  pins: FoundPin[];
  unread: string[];
}

/** Finds the pins in `files`. One that is used twice, as an ARG may be, is listed twice. */
export function findPins(
  files: string[],
  { repository, workspace }: GoEnvironment,
  excludes: (file: string) => boolean = () => false,
  onFault?: (error: UserError) => void,
): Survey {
  const nameOf = (file: string) => file.slice(repository.length).replaceAll(path.sep, '/');
  const names = files
    .map((file) => nameOf(file).replace(/^\//, ''))
    .filter((n) => !NOT_OURS.test(n));
  const { texts, unread } = readTexts(names, repository, excludes, onFault);
  const modulesAround = moduleFinder(names, repository);

  const buildArgs = texts.flatMap(({ sure }) => sure.flatMap(({ variable }) => variable ?? []));
  const locks = texts.filter(({ name, sure }) => MISE_LOCK.test(name) && sure.length > 0);
  const locked = new Set(locks.map(({ name }) => path.posix.dirname(name)));
  const pins = texts.flatMap(({ bytes, ...file }) => {
    const [full, home] = [path.join(repository, file.name), path.posix.dirname(file.name)];
    return pinsIn(file, buildArgs).map((pin): FoundPin => {
      const dir = path.resolve(repository, pin.dir ?? home);
      const isLocked = locked.has(home) && /(\.toml|\.tool-versions|\.go-version)$/.test(file.name);
      return {
        ...pin,
        obstacle: pin.obstacle ?? (isLocked ? 'locked' : undefined),
        ...{ file: relative(workspace, full), path: full, bytes, dir, modules: modulesAround(dir) },
      };
    });
  });
  return { pins, unread: unread.map((name) => path.join(repository, name)) };
}

/** A file that may name a Go, with the pins that its kind's reader has found. */
interface Text {
  name: string;
  text: string;
  kind?: Kind;
  sure: Occurrence[];
}

/** Decodes a file, given by its path in the repository, and reads it as its kind, if it has one. */
export function readText(name: string, bytes: Buffer, onFault?: (error: UserError) => void): Text {
  const [text, kind] = [decode(bytes), kindOf(name)];
  // A file that does not name Go is not parsed, so its faults are not ours to mention.
  const namesGo = /\bgo(lang)?\b/.test(text) || name.endsWith('.go-version');
  return {
    name,
    text,
    kind,
    sure: kind && namesGo ? orNone(() => kind.read(text, name), onFault) : [],
  };
}

/** The sure pins of a file, and whatever else the search finds in it. */
export function pinsIn({ name, text, kind, sure }: Text, buildArgs: string[] = []) {
  const isSure = ({ offset }: Occurrence) =>
    sure.some((pin) => offset >= pin.offset && offset < pin.offset + pin.version.length);
  const others = isSearched(name)
    ? search(text, name, buildArgs).filter((one) => !isSure(one))
    : [];
  if (sure.length + others.length === 0) return [];

  const layout = layoutOf(text);
  const uses = groupBy(sure.length > 0 ? referencesIn(text) : [], (reference) => reference.name);
  // `ARG V=1.24` may also be another program's version. `ARG GO_VERSION=1.24` is not.
  const isReused = (variable: string) => {
    const all = uses.get(variable) ?? [];
    const followed = sure.filter((pin) => pin.variable === variable).length;
    return subjectOf(variable) !== 'go' && all.length > followed && all.some(({ isGo }) => !isGo);
  };
  const hasChecksum = CHECKSUM.test(text);
  const doubtOf = ({ variable }: Occurrence) =>
    variable === undefined
      ? undefined
      : hasChecksum
        ? 'checksum'
        : isReused(variable)
          ? 'reused'
          : undefined;
  const checked = sure.map((pin): Occurrence => ({
    ...pin,
    obstacle: pin.obstacle ?? doubtOf(pin),
    matrix: pin.obstacle === 'matrix' ? (layout.listAt(pin.offset) ?? pin.offset) : undefined,
  }));
  for (const pin of others) if (hasChecksum && pin.obstacle === 'unsure') pin.obstacle = 'checksum';
  const { role = 'toolchain', floating = 'the latest patch' } = kind ?? {};
  return [...checked, ...others]
    .sort((a, b) => a.offset - b.offset)
    .map((pin) => ({
      ...pin,
      role: pin.role ?? role,
      floating: pin.system === undefined ? floating : 'the latest patch',
      line: layout.lineAt(pin.offset).index + 1,
    }));
}

function kindOf(name: string): Kind | undefined {
  return KINDS.find((kind) => kind.name.test(name));
}

function isSearched(name: string): boolean {
  // The workflow changelog.yml is no changelog, and neither is releases/Dockerfile.
  const isHistory =
    HISTORY.test(name) && (PROSE.test(name) || /change\w*\/|\/v?\d+\.\d/i.test(name));
  return !isHistory && !NOT_SEARCHED.test(name);
}

/** Reads the files that may name a Go. A repository may have 50,000, so each costs few system calls. */
function readTexts(
  names: string[],
  repository: string,
  excludes: (file: string) => boolean,
  onFault?: (error: UserError) => void,
) {
  const texts: (Text & { bytes: Buffer })[] = [];
  const unread: string[] = [];
  const buffer = Buffer.allocUnsafe(MAX_SEARCHED_BYTES + 1);
  for (const name of names) {
    const file = `${repository}${path.sep}${name}`;
    let bytes;
    try {
      if (kindOf(name) && isFile(file)) [bytes] = orNone(() => [readBytes(file, name)], onFault);
      else if (isSearched(name)) bytes = readIfLikely(file, name, buffer);
    } catch (error) {
      // A link is searched under its target's name, and a submodule is another repository.
      if (!/^(ELOOP|EISDIR)$/.test(codeOf(error)) && !excludes(file)) unread.push(name);
    }
    if (bytes && !excludes(file)) texts.push({ ...readText(name, bytes, onFault), bytes });
  }
  return { texts, unread };
}

/** A file's bytes, unless it is binary, too large, or plainly names no Go. */
function readIfLikely(file: string, name: string, buffer: Buffer): Buffer | undefined {
  const { O_RDONLY, O_NOFOLLOW, O_NONBLOCK } = fs.constants;
  const fd = fs.openSync(file, O_RDONLY | O_NOFOLLOW | O_NONBLOCK);
  let bytes;
  try {
    bytes = buffer.subarray(0, fs.readSync(fd, buffer));
  } finally {
    fs.closeSync(fd);
  }
  if (bytes.length > MAX_SEARCHED_BYTES) return undefined;
  const text = sniff(bytes) ? decode(bytes) : bytes.toString('latin1');
  const namesGo = /(?<![a-z])x?(go|Go|GO)|[a-z]Go|-(ci|cross|builder):|build-arg/;
  const isLikely = /[12][._]?\d|GODEBUG/.test(text) && (namesGo.test(text) || namesGo.test(name));
  return isLikely && !text.includes('\0') ? Buffer.from(bytes) : undefined;
}

/** Returns what gives a directory's nearest module, or all modules if it is in none. */
function moduleFinder(names: string[], repository: string): (dir: string) => string[] {
  const dirs = names
    .filter((name) => /(^|\/)go\.mod$/.test(name))
    .map((name) => path.dirname(path.join(repository, name)))
    .sort((a, b) => b.length - a.length);
  return memoize((dir) => {
    const nearest = dirs.find((moduleDir) => within(moduleDir, dir));
    return nearest ? [nearest] : dirs;
  });
}
