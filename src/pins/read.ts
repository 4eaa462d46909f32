// Reading the files of a repository that may name a version of Go.

import fs from 'node:fs';
import path from 'node:path';
import { codeOf, emptyOnUserError, type UserError } from '../base/error.js';
import { decode, isFile, readBytes, detectEncoding } from '../base/files.js';
import { type FileKind, KINDS } from './kinds.js';
import type { Occurrence } from './pin.js';
import { countVersions, PROSE } from './search.js';

/** Go source and module files, and files that programs generate, such as lock files. */
const NOT_SEARCHED = /(\.go|(^|\/)go\.(mod|work)|\.(sum|csv|svg)|[.-]lock(\.json|\.yaml)?)$/;

/** A file or a folder with the history of releases. */
const HISTORY = /(^|[/.])(change-?logs?|changes|history|news|release[-_ ]?notes|releases)\b/i;

const MAX_SEARCHED_BYTES = 1 << 20;

/** A file with more versions than this is a table of data, which would take minutes to search. */
const MAX_VERSIONS = 1000;

/** A quick filter. The search can only find a version if the file's text or name matches this. */
const MAY_BE_GO =
  /(go|Go|GO)(lang|ver|toolchain|root|sdk|image|env|(?![a-z]))|gimme|gvm|-(ci|cross|builder|build-?base):|build-arg/;

/** A file that may name a version of Go. */
export interface SearchedFile {
  name: string;
  text: string;
  kind?: FileKind;
  /** The pins that the parser of its kind found. Empty if the file has no kind. */
  parsed: Occurrence[];
}

/** Decodes a file, and parses it if its kind has a parser. `name` is its path in the repository. */
export function readText(
  name: string,
  bytes: Buffer,
  onFault?: (error: UserError) => void,
): SearchedFile {
  const [text, kind] = [decode(bytes), kindOf(name)];
  // A file that never mentions Go is not parsed, so that we do not warn of its syntax errors.
  const namesGo = /\bgo(lang)?\b/.test(text) || name.endsWith('.go-version');
  return {
    name,
    text,
    kind,
    parsed: kind && namesGo ? emptyOnUserError(() => kind.read(text, name), onFault) : [],
  };
}

function kindOf(name: string): FileKind | undefined {
  return KINDS.find((kind) => kind.name.test(name));
}

/** Whether the text search of search.ts looks at a file of this name. */
export function isSearched(name: string): boolean {
  // The workflow changelog.yml is no changelog, and neither is releases/Dockerfile.
  const isHistory =
    HISTORY.test(name) && (PROSE.test(name) || /change\w*\/|\/v?\d+\.\d/i.test(name));
  return !isHistory && !NOT_SEARCHED.test(name);
}

/**
 * Reads the files that may name a version of Go. A repository may have 50,000 files, so this makes
 * few system calls for each.
 */
export function readTexts(
  names: string[],
  repository: string,
  excludes: (file: string) => boolean,
  onFault?: (error: UserError) => void,
) {
  const texts: (SearchedFile & { bytes: Buffer })[] = [];
  const unread: string[] = [];
  const buffer = Buffer.allocUnsafe(MAX_SEARCHED_BYTES + 1);
  for (const name of names) {
    const file = `${repository}${path.sep}${name}`;
    let bytes;
    try {
      if (kindOf(name) && isFile(file)) {
        [bytes] = emptyOnUserError(() => [readBytes(file, name)], onFault);
      } else if (isSearched(name)) bytes = readIfLikely(file, name, buffer);
    } catch (error) {
      // A symbolic link (ELOOP) or a submodule (EISDIR) does not count as unread. The link's target
      // is searched under its own name, and a submodule is another repository.
      if (!/^(ELOOP|EISDIR)$/.test(codeOf(error)) && !excludes(file)) unread.push(name);
    }
    if (!bytes || excludes(file)) continue;
    if (countVersions(decode(bytes)) > MAX_VERSIONS) unread.push(name);
    else texts.push({ ...readText(name, bytes, onFault), bytes });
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
  const text = detectEncoding(bytes) ? decode(bytes) : bytes.toString('latin1');
  const isLikely =
    /[12][._]?\d|GODEBUG/.test(text) && (MAY_BE_GO.test(text) || MAY_BE_GO.test(name));
  return isLikely && !text.includes('\0') ? Buffer.from(bytes) : undefined;
}
