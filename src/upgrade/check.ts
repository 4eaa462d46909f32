// What stops working: the build, and the checks that `go test` makes first. Nothing built is run.

import { randomUUID } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';
import { memoize } from '../base/collections.js';
import { UserError } from '../base/error.js';
import type { GoCommand } from '../go/command.js';
import type { Platform } from '../go/platform.js';
import { downloadFault, explainFailure } from '../go/retry.js';
import { contentsOf } from './edits.js';

/** An error of the compiler, the linker, vet or the go command. */
export interface Failure {
  /** The module's go.mod, if the error has no place of its own. */
  file: string;
  line?: number;
  /** The package, if the error has no line. Without either, the module does not load. */
  package?: string;
  message: string;
}

/** The analyzers that `go test` runs differ by release, and only its source lists them. */
const vetFlags = memoize((goroot: string) => {
  const source = contentsOf(path.join(goroot, 'src/cmd/go/internal/test/test.go'))?.toString();
  const list = /^var defaultVetFlags = [^]*?^\}/m.exec(source ?? '')?.[0] ?? '';
  return Array.from(list.matchAll(/^\t"(-\w+)",/gm), ([, flag = '']) => flag);
});

/** Vets a module and its tests, and links its programs. Returns what the go command complains of. */
export async function complaints(cmd: GoCommand, target: Platform, ...flags: string[]) {
  // The go command takes a package that it has vetted only as a dependency for one that passed.
  // An unused include path gives the module's packages new keys in its cache.
  const fresh = `-gcflags=-I=${randomUUID()} -N -l -dwarf=false`;
  const commands = [['vet', ...vetFlags(cmd.go.goroot)]];
  if (cmd.module.files.some((file) => /^package main\b/m.test(String(contentsOf(file))))) {
    commands.push(['build', '-o', os.devNull, '-ldflags=-s -w']);
  }
  let said = '';
  for (const [verb = '', ...args] of commands) {
    const result = await cmd.run(target, verb, ...flags, '-pgo=off', fresh, ...args, './...');
    if (result.status === null || downloadFault(result)) {
      const cause = `go ${verb} fails for ${cmd.module.file.name}:\n${explainFailure(result)}`;
      throw new UserError(`Nothing is changed, since ${cause}`);
    }
    if (result.status !== 0) said += `${result.stderr}\n#\n`;
  }
  return said;
}

const NO_FAILURE = /^(\s|$|go: (downloading|warning:) |(go: )?no packages to vet)/;
const PLACED = /^(vet(?:\.exe)?: )?(.+?\.\w+):(\d+)(?::\d+)?: (.*)/;

/** Sorts complaints into failures, by where they are. `typeError` marks code that does not compile. */
function parseFailures(said: string, nameOf: (file: string) => string) {
  const failures = new Map<string, Failure & { typeError?: boolean }>();
  let pkg: string | undefined;
  for (const text of said.split(/\r?\n/).filter((line) => !NO_FAILURE.test(line))) {
    const [, vet, file, line, message = text] = PLACED.exec(text) ?? [];
    if (text.startsWith('#')) {
      pkg = /[^#\s[\]]+/.exec(text)?.[0];
      continue;
    }
    const failure = file
      ? { file: nameOf(file), line: Number(line), message, typeError: Boolean(vet) }
      : { file: nameOf('go.mod'), package: pkg, message };
    // The wording differs by release.
    const place = file ? `${failure.file}:${failure.line}` : (pkg ?? '');
    if (!failures.has(place)) failures.set(place, failure);
  }
  return failures;
}

/** Compares what was said before and after. `nameOf` spells a path that the go command printed. */
export function newFailures(
  before: string,
  after: string,
  nameOf: (file: string) => string,
): Failure[] {
  const old = parseFailures(before, nameOf);
  // What did not load or compile was not vetted either.
  if (old.has('')) return [];
  const unvetted = [...old.values()].filter((f) => f.typeError).map((f) => path.dirname(f.file));
  return [...parseFailures(after, nameOf)]
    .filter(([place, { file }]) => !old.has(place) && !unvetted.includes(path.dirname(file)))
    .map(([, { file, line, package: pkg, message }]) => ({ file, line, package: pkg, message }));
}

/** Whether complaints hold a failure. A module with no package for this system has none. */
export function hasFailures(said: string): boolean {
  return parseFailures(said, String).size > 0;
}
