// The other places in a repository that name a Go version, which a raised go line may leave behind.

import path from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import isAbove from 'semver/ranges/gtr.js';
import { UserError } from '../base/error.js';
import { decode, readBytes, relative, within } from '../base/files.js';
import { runGit } from '../git/run.js';
import type { GoEnvironment } from '../go/environment.js';
import { goVersionOf, type ModuleFile } from '../go/modfile.js';
import { type GoVersion, older, release, toSemver } from '../go/version.js';
import { parseSpec } from '../select/spec.js';
import { parseVersionFile } from '../select/versionfile.js';
import { workflowPins } from './workflow.js';

/** A version or a range, as written, and where. */
export interface Pin {
  file: string;
  line: number;
  version: string;
}

const WORKFLOW = /^\.github\/workflows\/[^/]+\.ya?ml$/;
const VERSION_FILE = /(^|\/)(\.go-version|\.tool-versions|\.?mise\.toml)$/;
const DOCKERFILE = /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md)$/i;
const NOT_OURS = /(^|\/)(vendor|testdata|node_modules)\//;

/** The official image, from any registry. Its tag is a version, and then perhaps a system. */
const FROM =
  /^\s*FROM\s+(?:--\S+\s+)*(?:[\w-]+\.[\w.:-]+\/|\S*library\/)?golang:(\d[\w.]*)(?![^-@\s])/i;

/** The line in .tool-versions or mise.toml at which Go's entry starts. */
const GO_ENTRY = /^\s*(\[?tools\.)?["']?(core:)?go(lang)?["'\s=\].]/;

/** The pins in a file, given by its path in the repository. `dir` is where each one is used. */
export function pinsIn(name: string, bytes: Buffer): (Omit<Pin, 'file'> & { dir: string })[] {
  const text = decode(bytes);
  if (WORKFLOW.test(name)) return workflowPins(text);
  const dir = path.posix.dirname(name);
  const lines = text.split('\n').map((line) => line.replace(/#.*/, ''));
  if (DOCKERFILE.test(name)) {
    return lines.flatMap((line, i) => {
      const version = FROM.exec(line)?.[1];
      return version ? { line: i + 1, version, dir } : [];
    });
  }
  const version = parseVersionFile(bytes, name).text;
  const entry = lines.findIndex((line) => GO_ENTRY.test(line));
  const index = lines.findIndex((line, i) => i >= entry && line.includes(version));
  return index < 0 ? [] : [{ line: index + 1, version, dir }];
}

/** Whether every release that a pin may give is older than a go line. 1.24 may give any patch. */
export function isTooOld(version: string, go: GoVersion): boolean {
  const [spec] = orNone(() => [parseSpec(version, '')]);
  if (spec?.kind === 'exact') return older(spec.toolchain.version, go);
  return spec?.kind === 'range' && isAbove(toSemver(release(go)), spec.range);
}

/** What is read, or nothing where the user's file cannot be read for sure. */
function orNone<T>(read: () => T[]): T[] {
  try {
    return read();
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}

/** The pins that are used for a module or a workspace, and are too old for its go line. */
export async function oldPins(file: ModuleFile, context: GoEnvironment): Promise<Pin[]> {
  const { repository, workspace } = context;
  const listed = await runGit(
    context,
    'ls-files',
    '-z',
    '--cached',
    '--others',
    '--exclude-standard',
  );
  const names = listed.split('\0').filter((name) => !NOT_OURS.test(name));
  const moduleDirs = names
    .filter((name) => path.posix.basename(name) === 'go.mod')
    .map((name) => path.dirname(path.join(repository, name)))
    .sort((a, b) => b.length - a.length);
  const ours = [file.dir, ...file.uses];
  /** A pin is for the nearest module around it. Outside them all, it is in doubt if there are others. */
  const applies = (dir: string) => {
    const nearest = moduleDirs.find((moduleDir) => within(moduleDir, dir));
    if (nearest) return ours.includes(nearest);
    return within(file.dir, dir) || moduleDirs.every((moduleDir) => ours.includes(moduleDir));
  };
  return names
    .filter((name) => [WORKFLOW, VERSION_FILE, DOCKERFILE].some((kind) => kind.test(name)))
    .sort()
    .flatMap((name) => {
      const full = path.join(repository, name);
      return orNone(() => pinsIn(name, readBytes(full, name)))
        .filter(({ dir }) => applies(path.resolve(repository, dir)))
        .filter(({ version }) => isTooOld(version, goVersionOf(file)))
        .map(({ line, version }) => ({ file: relative(workspace, full), line, version }));
    })
    .filter((pin, i, all) => all.findIndex((other) => isDeepStrictEqual(other, pin)) === i);
}
