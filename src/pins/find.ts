// The other places in a repository that name a Go version, which a raised go line may leave behind.

import path from 'node:path';
import { orNone, type UserError } from '../base/error.js';
import { decode, isFile, readBytes, relative, within } from '../base/files.js';
import type { GoEnvironment } from '../go/environment.js';
import { parseVersionFile } from '../select/versionfile.js';
import { dockerfileVersions, type Mention } from './image.js';
import { linterVersions, workflowVersions } from './workflow.js';

/** A version or a range, as written, and where. */
export interface Pin {
  file: string;
  line: number;
  version: string;
}

/** A pin, with all that is known about it. */
export interface FoundPin extends Pin, Mention {
  path: string;
  /** Whether it is for CI, which may well use an older Go than the toolchain. */
  inCI: boolean;
  /** The directory in which it is used. */
  dir: string;
  /** The directory of the nearest module around that. Outside every module, those of them all. */
  modules: string[];
}

const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/;
const LINTER = /(^|\/)\.golangci\.ya?ml$/;
const VERSION_FILE = /(^|\/)(\.go-version|\.tool-versions|\.?mise(\/config)?\.toml)$/;
const DOCKERFILE = /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md|\.go)$/i;
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;

/** A file without this is not parsed, so its faults are not ours to mention. */
const NAMES_GO = /\bgo(lang)?\b/;

/** Where Go's entry starts in .tool-versions or mise.toml. */
const GO_ENTRY = /^[ \t]*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/m;

function versionFileVersions(text: string, bytes: Buffer, name: string): Mention[] {
  const version = parseVersionFile(bytes, name).text;
  const code = text.replace(/#.*/g, (comment) => ' '.repeat(comment.length));
  const table = Math.max(0, code.search(/^[ \t]*\[?tools\b/m));
  const offset = code.indexOf(version, table + Math.max(0, code.slice(table).search(GO_ENTRY)));
  return offset < 0 ? [] : [{ version, offset }];
}

/** The pins in a file, given by its path in the repository, as is each one's `dir`. */
export function pinsIn(name: string, bytes: Buffer): Omit<FoundPin, 'file' | 'path' | 'modules'>[] {
  const text = decode(bytes);
  if (!name.endsWith('.go-version') && !NAMES_GO.test(text)) return [];
  const inCI = WORKFLOW.test(name) || LINTER.test(name);
  let mentions: Mention[];
  if (WORKFLOW.test(name)) mentions = workflowVersions(text, name);
  else if (LINTER.test(name)) mentions = linterVersions(text, name);
  else if (DOCKERFILE.test(name)) mentions = dockerfileVersions(text);
  else mentions = versionFileVersions(text, bytes, name);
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
    .filter((name) => [WORKFLOW, LINTER, VERSION_FILE, DOCKERFILE].some((kind) => kind.test(name)))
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
