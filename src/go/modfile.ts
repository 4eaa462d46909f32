// What a go.mod or go.work file says. Directives that we do not need are skipped, known or not,
// since a newer Go may define more.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { readBytes, realPath, relative, detectEncoding } from '../base/files.js';
import { quote } from '../base/words.js';
import { type Directive, type Fail, parseDirectives, unquote } from './modsyntax.js';
import { contentPath, type Overlay } from './overlay.js';
import {
  type GoVersion,
  parseToolchain,
  parseVersion,
  type Toolchain,
  version,
} from './version.js';

/** A directive's value and the line that it stands on. */
export interface Line<T> {
  value: T;
  line: number;
}

/** A parsed go.mod or go.work. */
export interface ModuleFile {
  kind: 'mod' | 'work';
  path: string;
  dir: string;
  /** What messages call the file: its path from the workspace. */
  name: string;
  /** What it held when it was read. */
  bytes: Buffer;
  modulePath: string;
  go?: Line<GoVersion>;
  toolchain?: Line<Toolchain | 'default'>;
  /** Directories of a workspace's members. */
  uses: string[];
  /**
   * Maps the real path of a directory to the path that a use or replace line gives for it, where
   * the two differ because of a symbolic link or letter case.
   */
  spellings: Map<string, string>;
  /** The local directories that replace directives point at, as absolute paths. */
  replacements: string[];
  /** The module path that each of `replacements` replaces, in the same order. */
  replaced: string[];
  requires: string[];
  ignores: string[];
  tools: string[];
  godebug: Map<string, Line<string>>;
}

/** From this go line on, go.mod lists every module that the build needs. */
export const PRUNED = version('1.17');

/** The version that the go line gives, or that the go command assumes without one. */
export function goVersionOf(file: ModuleFile): GoVersion {
  return file.go?.value ?? version(file.kind === 'work' ? '1.18' : '1.16');
}

/** Reads and parses a module file. */
export function readModuleFile(file: string, workspace: string, overlay?: Overlay): ModuleFile {
  const name = relative(workspace, file);
  const parsed = parseModuleFile(readBytes(contentPath(file, overlay), name), file, name);
  const real = (dirs: string[]) => dirs.map((dir) => realPath(dir));
  const spellings = [...parsed.replacements, ...parsed.uses].map(
    (dir) => [realPath(dir), dir] as const,
  );
  return {
    ...parsed,
    uses: real(parsed.uses),
    spellings: new Map(spellings.filter(([dir, spelled]) => dir !== spelled)),
    replacements: real(parsed.replacements),
  };
}

/** Parses a module file, refusing the go and toolchain lines that the go command refuses. */
export function parseModuleFile(bytes: Buffer, file: string, name: string): ModuleFile {
  const fail: Fail = (line, message) => {
    throw new UserError(`${name}:${line}: ${message}`, { file, line });
  };
  const directives = parseDirectives(decodeModuleFile(bytes, fail), fail);
  const all = (verb: string) => directives.filter((d) => d.verb === verb);
  const firstArgs = (verb: string) => all(verb).map((d) => unquote(d.args[0] ?? ''));
  const dir = path.dirname(file);
  const byDirectory = all('replace').filter(({ args }) => args.at(-2) === '=>');

  const go = singleDirective(all('go'), 'go 1.24.0', fail);
  const toolchain = singleDirective(all('toolchain'), 'toolchain go1.24.0', fail);
  for (const { verb, line } of directives) {
    // No later Go will define these, and skipping one could select the wrong toolchain.
    if (/^(<{7}|go\d|(Go|GO|Toolchain|TOOLCHAIN)$)/.test(verb)) {
      const remedy = verb.startsWith('<') ? 'Finish the merge.' : 'Write it like "go 1.24.0".';
      fail(line, `unknown directive ${quote(verb)}. ${remedy}`);
    }
  }
  return {
    kind: /\.work$/i.test(file) ? 'work' : 'mod',
    path: file,
    dir,
    name,
    bytes,
    modulePath: firstArgs('module')[0] ?? '',
    go: go && { ...go, value: parseGoLine(go, fail) },
    toolchain: toolchain && { ...toolchain, value: parseToolchainLine(toolchain, fail) },
    uses: firstArgs('use').map((use) => path.resolve(dir, use)),
    spellings: new Map(),
    replacements: byDirectory.map(({ args }) => path.resolve(dir, unquote(args.at(-1) ?? ''))),
    replaced: byDirectory.map(({ args }) => unquote(args[0] ?? '')),
    requires: firstArgs('require'),
    ignores: firstArgs('ignore'),
    tools: firstArgs('tool'),
    godebug: new Map(
      all('godebug').map(({ args, line }) => {
        const [key = '', value = ''] = args.join('').split('=');
        return [key, { value, line }];
      }),
    ),
  };
}

function decodeModuleFile(bytes: Buffer, fail: Fail): string {
  const encoding = detectEncoding(bytes);
  if (encoding) {
    const cause = encoding === 'utf-8-bom' ? 'starts with a byte-order mark' : 'is UTF-16';
    fail(1, `the file ${cause}, which the go command refuses. Save it as UTF-8 without a mark.`);
  }
  const text = bytes.toString();
  if (!text.includes('\n') && text.trim().includes('\r')) {
    fail(1, 'lines end in a bare CR, which the go command refuses. Save it with LF or CRLF.');
  }
  return text;
}

function singleDirective(
  found: Directive[],
  example: string,
  fail: Fail,
): Line<string> | undefined {
  const [first, second] = found;
  if (!first) return undefined;
  const { verb, args, line, inBlock } = first;
  if (second) fail(second.line, `a second ${verb} line; the first is line ${line}. Keep one.`);
  if (inBlock || args.length !== 1) {
    fail(line, `the ${verb} line takes exactly one version. Write it like "${example}".`);
  }
  return { value: args.join(''), line };
}

function parseGoLine({ value, line }: Line<string>, fail: Fail): GoVersion {
  // A go line is stricter than a version: it needs a minor number, and a number after "rc".
  const parsed = /^[1-9]\d*\..*\d$/.test(value) ? parseVersion(value) : undefined;
  return (
    parsed ??
    fail(line, `invalid go version ${quote(value)}. Write it like 1.24.0 or 1.25rc1, unquoted.`)
  );
}

function parseToolchainLine({ value, line }: Line<string>, fail: Fail): Toolchain | 'default' {
  if (value === 'default') return value;
  const remedy =
    value === 'local'
      ? 'Remove the line; the setting `gotoolchain: local` uses the go on PATH.'
      : 'Write it like go1.24.0, or remove the line.';
  const parsed = /^go1($|\.)/.test(value) ? parseToolchain(value) : undefined;
  return parsed ?? fail(line, `invalid toolchain ${quote(value)}. ${remedy}`);
}
