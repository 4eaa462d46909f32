// The sentences in which the report and the upgrade say what a new go line or toolchain does.

import { unique } from '../base/collections.js';
import { namesAsCode, firstNamesAsCode, type Span } from '../base/document.js';
import { clip, plural } from '../base/words.js';
import type { FileChange, LanguageChange } from './change.js';
import type { Flip } from './godebug.js';
import { isKnown } from './part.js';

/** A sentence names this many files or lines, and counts the rest. */
export const MAX_PLACES = 30;

/** A sentence names this many settings, and counts the rest. */
export const MAX_NAMES = 5;

/** The text to print in place of a part that could not be worked out. */
export function whyUnknown({ unknown }: { unknown: string }): string {
  return `not known (${clip(unknown, 500)})`;
}

/** The programs, and perhaps the library, that a setting applies to. */
export function audience(programs: string[], library: boolean): Span[] {
  const names = firstNamesAsCode(programs, 3);
  return library ? [...names, `${names.length > 0 ? ', and ' : ''}the library's tests`] : names;
}

/** A program as `go build` takes it in its module: ./cmd/api for example.com/shop/cmd/api. */
export function shortName(importPath: string, modulePath: string | undefined): string {
  const isBelow = modulePath && importPath.startsWith(`${modulePath}/`);
  return isBelow ? `.${importPath.slice(modulePath.length)}` : importPath;
}

/** The names of the settings that change and whose package the code uses. */
export function applyingNames(flips: Flip[]): string[] {
  return unique(flips.filter(({ applies }) => applies).map(({ name }) => name));
}

/** What happens to loop variables, and where that can matter. */
export function loopsText({ loopVariables, loops }: LanguageChange, limit = MAX_PLACES): Span[] {
  if (!loopVariables) return ['Loop variables keep their meaning.'];
  if (loopVariables === 'shared') {
    return [
      'Loop variables change meaning: all iterations share one variable again. Check closures and pointers that outlive an iteration.',
    ];
  }
  const meaning = 'Loop variables change meaning: each iteration gets its own.';
  if (loops && !isKnown(loops)) {
    return [`${meaning} Where that can matter is ${whyUnknown(loops)}.`];
  }
  if (!loops?.length) return [meaning];
  const places = loops.map(({ file, line }) => `${file}:${line}`);
  return [`${meaning} That can matter in `, ...firstNamesAsCode(places, limit), '.'];
}

/** Which GODEBUG defaults change, and for which programs. */
export function flipsText({
  godebug,
  removedSettings,
  module,
}: Pick<FileChange, 'godebug' | 'removedSettings' | 'module'>): Span[] {
  if (!godebug) return ['GODEBUG defaults do not change: in a workspace, go.work decides them.'];
  if (!isKnown(godebug)) return [`GODEBUG defaults: ${whyUnknown(godebug)}.`];
  const noun = `${removedSettings.length > 0 ? 'other ' : ''}GODEBUG default`;
  const names = applyingNames(godebug);
  if (names.length === 0) return [`No ${noun} changes for a package that the code uses.`];
  return [
    `${plural(names.length, `${noun} changes`, `${noun}s change`)}: `,
    ...firstNamesAsCode(names, MAX_NAMES),
    '. This affects ',
    ...affectedBy(godebug, module),
    '.',
  ];
}

/** The programs of a module, and perhaps its library, that these changes reach. */
export function affectedBy(flips: Flip[], module: string | undefined): Span[] {
  const programs = unique(flips.flatMap(({ affectedPrograms }) => affectedPrograms));
  return audience(
    programs.map((program) => shortName(program, module)),
    flips.some(({ affectsLibrary }) => affectsLibrary),
  );
}

/** What it means that the new toolchain lacks these GODEBUG settings. */
export function removedText(names: string[]): Span[] {
  return [
    'The new toolchain has removed ',
    ...namesAsCode(names),
    '. If the earlier lines kept the old behavior of one of these GODEBUG settings, that behavior ends now.',
  ];
}

/** Which Go the module's importers need. */
export function importersText({ importersNeed }: LanguageChange): string {
  return importersNeed
    ? `Modules that import this one now need Go ${importersNeed} or later.`
    : 'Modules that import this one may use an older Go, since a go line below 1.21 is not enforced.';
}
