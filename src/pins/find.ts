// Finding the pins in a repository's files, and the modules that each one is for.

import path from 'node:path';
import { groupBy, memoize } from '../base/collections.js';
import type { UserError } from '../base/error.js';
import { relative, within } from '../base/files.js';
import type { GoEnvironment } from '../go/environment.js';
import type { FoundPin, Occurrence } from './pin.js';
import { isSearched, readTexts, type SearchedFile } from './read.js';
import { indexLines, search } from './search.js';
import { referencesIn, subjectOf } from './surroundings.js';
import { MISE_LOCK } from './versionfile.js';

/** Directories with other people's code, or with the inputs of tests. */
export const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;

/** Matches a file that verifies a download of Go. A new version there needs a new checksum too. */
const CHECKSUM =
  /\bGO(LANG)?_\w*(SHA|CHECKSUM)|(go\.dev\/dl|golang\.org\/dl|google\.com\/go)\/[^]{0,500}sha(256)?sum/;

/** The pins of a repository, and the files that could not be searched, as in a sparse checkout. */
export interface Survey {
  pins: FoundPin[];
  unread: string[];
}

/**
 * Finds the pins in `files`. A version that is used twice, as an ARG in two FROM lines, is listed
 * twice. `onFault` is told of each file that its parser refuses.
 */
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

  const buildArgs = texts.flatMap(({ parsed }) => parsed.flatMap(({ variable }) => variable ?? []));
  const locks = texts.filter(({ name, parsed }) => MISE_LOCK.test(name) && parsed.length > 0);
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

/** The pins that a file's parser found, and the other versions that the text search finds in it. */
export function pinsIn({ name, text, kind, parsed }: SearchedFile, buildArgs: string[] = []) {
  const isParsed = ({ offset }: Occurrence) =>
    parsed.some((pin) => offset >= pin.offset && offset < pin.offset + pin.version.length);
  const others = isSearched(name)
    ? search(text, name, buildArgs).filter((one) => !isParsed(one))
    : [];
  if (parsed.length + others.length === 0) return [];

  const lineIndex = indexLines(text);
  const uses = groupBy(parsed.length > 0 ? referencesIn(text) : [], (reference) => reference.name);
  // A variable with a neutral name, as in `ARG V=1.24`, may also give another program its version.
  // One whose name says Go, as in `ARG GO_VERSION=1.24`, is taken to be for Go alone.
  const isReused = (variable: string) => {
    const all = uses.get(variable) ?? [];
    const followed = parsed.filter((pin) => pin.variable === variable).length;
    return subjectOf(variable) !== 'go' && all.length > followed && all.some(({ isGo }) => !isGo);
  };
  const hasChecksum = CHECKSUM.test(text);
  const variableObstacle = ({ variable }: Occurrence) => {
    if (variable === undefined) return undefined;
    if (hasChecksum) return 'checksum';
    return isReused(variable) ? 'reused' : undefined;
  };
  const checked = parsed.map((pin): Occurrence => ({
    ...pin,
    obstacle: pin.obstacle ?? variableObstacle(pin),
    matrix: pin.obstacle === 'matrix' ? (lineIndex.listAt(pin.offset) ?? pin.offset) : undefined,
  }));
  for (const pin of others) if (hasChecksum && pin.obstacle === 'unsure') pin.obstacle = 'checksum';
  const { role = 'toolchain', floating = 'the latest patch' } = kind ?? {};
  return [...checked, ...others]
    .sort((a, b) => a.offset - b.offset)
    .map((pin) => ({
      ...pin,
      role: pin.role ?? role,
      floating: pin.system === undefined ? floating : 'the latest patch',
      line: lineIndex.lineAt(pin.offset).index + 1,
    }));
}

/** Returns a function that gives the nearest module around a directory, or else all modules. */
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
