// Saying why code could not be checked, and what to do about it.

import { isFile } from '../../base/files.js';
import type { Note } from '../../base/log.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';
import { contentPath } from '../../go/overlay.js';
import { platformName } from '../../go/platform.js';
import { NO_LOGIN } from '../../go/retry.js';
import type { Listing } from '../plan/packages.js';
import type { Problem } from '../plan/problem.js';
import type { Crash } from './crash.js';
import type { PackageError } from './stderr.js';

type Where = Pick<Listing, 'cmd' | 'target'>;

/** Says that an analyzer was left out for a package. */
export function crashWarning(crash: Crash, { cmd }: Where, context: Context): Note {
  const { analyzer, packageId, panic } = crash;
  const off = optionName(context, 'fix-analyzers', `-${analyzer}`);
  const message = `The ${analyzer} analyzer of ${cmd.go.toolchain.name} crashed on ${packageId}, so that package is checked without it: ${panic}\nTo end this warning, use \`${off}\` or a later Go.`;
  return { level: 'warning', message };
}

/** Turns an error of the go command into a problem, with its file, line and remedy if known. */
export function explainError(
  { packageId, kind, text }: PackageError,
  where: Where,
  context: Context,
): Problem {
  const { cmd, target } = where;
  const targets = [platformName(target)];
  if (kind === 'crash') {
    const remedy = `No one analyzer causes this. Try a later ${optionName(context, 'fix-go-version')}.`;
    return { targets, message: `go fix crashed on ${packageId}: ${text}\n${remedy}` };
  }

  const [, name, line] = /^(\S[^\n]*?\.go):(\d+)(?::\d+)?: /m.exec(text) ?? [];
  const file = name === undefined ? undefined : cmd.fromGoPath(name);
  const place = file && isFile(contentPath(file, cmd.overlay)) ? { file, line: Number(line) } : {};
  const what =
    packageId && name
      ? `${packageId} does not compile`
      : `Cannot check ${packageId || cmd.module.file.name}`;
  const remedy =
    remedies(context).find(([cause]) => cause.test(text))?.[1] ?? buildRemedy(text, where, context);
  return { ...place, targets, cause: text, message: `${what}:\n${text}\n${remedy}`.trimEnd() };
}

const remedies = (context: Context): [cause: RegExp, remedy: string][] => [
  [/requires go >=/, `Set ${optionName(context, 'fix-go-version')} to a Go that is new enough.`],
  [
    /pattern .+: (no matching files found|cannot embed directory)/,
    'A //go:embed line needs this file. Build it, or put a stub in its place, before this step.',
  ],
  [
    /parsing buildID from \S+ .+ -V=full/,
    'Go cannot run a fix tool from a path with a space. Move it. If it is built here, set TMPDIR (TEMP on Windows).',
  ],
  [/build cache (at|is required)/, 'Set GOCACHE to a directory that this user can write.'],
  [
    /could not create module cache|module cache not found/,
    'Set GOMODCACHE to a directory that this user can write.',
  ],
  [
    /C compiler .+ not found/,
    'Install a C compiler, or set CGO_ENABLED=0 if the code builds without cgo.',
  ],
  [
    /cgo is not enabled/,
    'Leave this target out, or set CGO_ENABLED=1 and CC to a C compiler for it.',
  ],
  [/go\.sum|no required module|updates to go\.mod/, 'Run go mod tidy.'],
  [/terminal prompts disabled/, `git has no login for this repository. ${NO_LOGIN}`],
  [
    /module lookup disabled|reading https?:|dial tcp/,
    'Check GOPROXY. For a private module, set GOPRIVATE and credentials before this step.',
  ],
];

/**
 * The remedy for a build error such as "undefined: x". Code that builds on its author's machine can
 * fail like this if it needs cgo, or if it is not meant for this target.
 */
function buildRemedy(text: string, { cmd, target }: Where, context: Context): string {
  const { host, settings } = context;
  if (!/undefined|build constraints exclude/.test(text)) return '';
  const name = platformName(target);
  const isNative = name === platformName(host);
  const elsewhere = isNative
    ? ''
    : ` If the package is not meant for ${name}, give it a build constraint, or leave it out with ${optionName(context, 'fix-exclude')}.`;
  if (cmd.build(target).cgo) return elsewhere.trim();
  if (settings.get('CGO_ENABLED')) {
    return `Cgo is off, since CGO_ENABLED is 0. If the code needs cgo, set it to 1.${elsewhere}`;
  }
  return isNative
    ? 'Cgo is off, since there is no C compiler on PATH. If the code needs cgo, install gcc or clang.'
    : `Cgo is off for this target. If the code needs cgo, set CGO_ENABLED=1 and CC to a C compiler for it.${elsewhere}`;
}
