// What stops working: the build, and the checks that `go test` makes first. Nothing built is run.

import { randomUUID } from 'node:crypto';
import os from 'node:os';
import path from 'node:path';
import { memoize } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { relative, within } from '../base/files.js';
import { contentsOf, type FileEdit } from '../base/overwrite.js';
import { withEnv } from '../config/context.js';
import { defaultTarget, type GoCommand, goCommandFor } from '../go/command.js';
import type { Platform } from '../go/platform.js';
import { FAMILIES } from '../go/releases.js';
import { downloadFault, explainFailure } from '../go/retry.js';
import { older, type Toolchain } from '../go/version.js';
import { attempt, isKnown } from '../impact/part.js';
import { withEdits } from '../impact/trial.js';
import type { Affected, Install, UpgradeConfig } from './config.js';
import type { Undone } from './modcommand.js';

/** An error of the compiler, the linker, vet or the go command. */
export interface Failure {
  /** The module's go.mod, if the error has no place of its own. */
  file: string;
  line?: number;
  /** The package, if the error has no line. Without either, the module does not load. */
  package?: string;
  message: string;
}

/** Checks a module as the edits would leave it. Only if that finds something is it checked as it is. */
export async function checkModule(
  { module, toolchain, earlier }: Affected,
  edits: FileEdit[],
  install: Install,
  { context, installer, options }: UpgradeConfig,
): Promise<{ failures: Failure[]; failedBefore: string[]; undone: Undone[] }> {
  const { file, work } = module;
  const target = defaultTarget(context, installer.platform);
  const vendor = path.join((work ?? file).dir, 'vendor');
  // The go command reads no overlay of vendor/modules.txt. The module cache has the same code.
  const unvendored = edits.some((edit) => within(vendor, edit.file))
    ? withEnv(context, { GOFLAGS: `${context.settings.get('GOFLAGS')} -mod=readonly` })
    : context;
  const go = await install(toolchain);
  const cmd = goCommandFor(module, go, options.tags, context);
  const after = await withEdits(unvendored, edits, (trial) =>
    complaints(goCommandFor(module, go, options.tags, trial), target),
  );
  if (!hasFailures(after)) return { failures: [], failedBefore: [], undone: [] };

  const asItIs = async (go: Toolchain) =>
    complaints(goCommandFor(module, await install(go), options.tags, context), target);
  const nameOf = (name: string) => relative(context.workspace, cmd.fromGoPath(name));
  const { before, unavailable } = await complaintsBefore(earlier, toolchain, install, asItIs);
  const failures = newFailures(before, after, nameOf);
  if (!hasFailures(before)) return { failures, failedBefore: [], undone: [] };
  if (!unavailable) return { failures, failedBefore: [file.name], undone: [] };
  const error = `it fails with ${toolchain.name}, and perhaps did before. ${unavailable}`;
  return { failures, failedBefore: [], undone: [{ file: file.name, command: 'go vet', error }] };
}

/** What failed before the upgrade, and why that is in doubt if the earlier Go is unavailable. */
async function complaintsBefore(
  earlier: Toolchain,
  now: Toolchain,
  install: Install,
  asItIs: (go: Toolchain) => Promise<string>,
): Promise<{ before: string; unavailable?: string }> {
  // If the old lines pass with the new Go, the new lines are at fault, and no download is needed.
  let before = await asItIs(now);
  let unavailable;
  for (const go of toCompareWith(earlier, now)) {
    if (!hasFailures(before)) break;
    const installed = await attempt(() => install(go));
    if (isKnown(installed)) before = await asItIs(go);
    else unavailable ??= installed.unknown;
    if (!unavailable) break;
  }
  return { before, unavailable };
}

/** The earlier Go. If that is unavailable, a pinned one in between can still show what the new one breaks. */
function toCompareWith(earlier: Toolchain, now: Toolchain): Toolchain[] {
  const between = FAMILIES.map(({ pinned }) => pinned).filter(
    ({ version }) => older(earlier.version, version) && older(version, now.version),
  );
  return earlier.name === now.name ? [] : [earlier, ...between];
}

/** The analyzers that `go test` runs differ by release, and only its source lists them. */
const vetFlags = memoize((goroot: string) => {
  const source = contentsOf(path.join(goroot, 'src/cmd/go/internal/test/test.go'))?.toString();
  const list = /^var defaultVetFlags = [^]*?^\}/m.exec(source ?? '')?.[0] ?? '';
  return Array.from(list.matchAll(/^\t"(-\w+)",/gm), ([, flag = '']) => flag);
});

/** Vets a module and its tests, and links its programs. Returns what the go command complains of. */
async function complaints(cmd: GoCommand, target: Platform) {
  // The go command takes a package that it has vetted only as a dependency for one that passed.
  // An unused include path gives the module's packages new keys in its cache.
  const fresh = `-gcflags=-I=${randomUUID()} -N -l -dwarf=false`;
  const commands = [['vet', ...vetFlags(cmd.go.goroot)]];
  if (cmd.module.files.some((file) => /^package main\b/m.test(String(contentsOf(file))))) {
    commands.push(['build', '-o', os.devNull, '-ldflags=-s -w']);
  }
  let said = '';
  for (const [verb = '', ...args] of commands) {
    const result = await cmd.run(target, verb, '-pgo=off', fresh, ...args, './...');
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
  const now = parseFailures(after, nameOf);
  // "error loading go.mod:" only introduces the error.
  if (now.size > 1 && now.get('')?.message.endsWith('go.mod:')) now.delete('');
  return [...now]
    .filter(([place, { file }]) => !old.has(place) && !unvetted.includes(path.dirname(file)))
    .map(([, { file, line, package: pkg, message }]) => ({ file, line, package: pkg, message }));
}

/** Whether complaints hold a failure. A module with no package for this system has none. */
function hasFailures(said: string): boolean {
  return parseFailures(said, String).size > 0;
}
