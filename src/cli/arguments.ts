// The arguments of `fix`: package patterns, and file names as hook managers pass them.

import path from 'node:path';
import { isFile, realPath, relative, stat } from '../base/files.js';
import { isSource } from '../go/source.js';
import type { Invocation } from './invocation.js';

/**
 * Sorts the arguments into package patterns and file names.
 *
 * Without --staged, a source file becomes the pattern of its directory: cmd/a.go is ./cmd. With
 * --staged, `staged` has the files of the commit. An argument may then name any file, even a
 * deleted one. It is returned in `files`, which only narrow the check.
 */
export function readArguments(
  args: string[],
  { context: { dir }, cwd }: Invocation,
  staged?: Set<string>,
) {
  const isFileName = (file: string) =>
    staged ? staged.has(file) || isFile(file) : isFile(file) && isSource(file);
  const files: string[] = [];
  const patterns = args.flatMap((text) => {
    // The name of a directory may have a space or a comma, which otherwise separate patterns.
    if (text.startsWith('.') && stat(path.resolve(dir, text))?.isDirectory()) return text;
    const file = [path.resolve(cwd, text), path.resolve(dir, text)]
      .map((name) => path.join(realPath(path.dirname(name)), path.basename(name)))
      .find(isFileName);
    if (!file) return text.split(/[\s,]/).filter(Boolean);
    if (!staged) return patternOf(path.dirname(file), dir);
    files.push(file);
    return [];
  });
  return { patterns, files: files.length > 0 ? files : undefined };
}

/** The pattern for just the package in `dir`, relative to `from`, such as ./cmd/app. */
export function patternOf(dir: string, from: string): string {
  return relative(from, dir).replace(/^(?!\.\.?(\/|$))/, './');
}
