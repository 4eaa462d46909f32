// Overlays. The go command's -overlay flag makes it read other content for some files, without any
// change to the checkout. A "stand-in" is the scratch file that has the content for one such path.
// The helpers here let our own code see the same files as the go command.

import fs from 'node:fs';
import path from 'node:path';
import { groupBy } from '../base/collections.js';
import { entriesOf } from '../base/files.js';
import { hashOf } from '../base/hash.js';

/** How the name of an overlay's directory starts. */
export const OVERLAY_PREFIX = 'gotoolchain-overlay-';

/** A checkout with other content in some files. */
export interface Overlay {
  /** A scratch directory. It has the content of /src/app/a.go in files/src/app/a.go. */
  dir: string;
  /** The file that stands in for each path, or "" for a path that is hidden. */
  replace: Map<string, string>;
  /**
   * The directories of modules and workspaces that are copied whole into `dir`, because the go
   * command ignores an overlay for vendor/modules.txt. For these, the go command runs in the copy.
   */
  copies?: Set<string>;
}

/** The path in an overlay's directory that stands in for another. On Windows, C: becomes C. */
export function standInFor(file: string, dir: string): string {
  return path.join(dir, 'files', file.replace(/^(\w):/, '$1'));
}

/**
 * The path to read for a file's content: its stand-in if it has one, and otherwise the file itself.
 * For a hidden file this is "", at which no file exists.
 */
export function contentPath(file: string, overlay: Overlay | undefined): string {
  return overlay?.replace.get(file) ?? file;
}

const STAND_IN = new RegExp(String.raw`[/\\]${OVERLAY_PREFIX}\w+[/\\]files[/\\](.*)`, 's');

/**
 * The inverse of `standInFor`: the path in the checkout for a stand-in. Any other path is returned
 * unchanged.
 *
 * This recognizes the stand-ins of any overlay, not only the current one. `go fix` prints the paths
 * of stand-ins, and caches its output by file content. So a later run may get a cached result that
 * names the stand-ins of an overlay that was deleted long ago.
 */
export function apparent(file: string, paths = path): string {
  const [, rest] = STAND_IN.exec(file) ?? [];
  if (rest === undefined) return file;
  if (paths.sep === '/') return `/${rest}`;
  return /^\w\\/.test(rest) ? rest.replace('\\', ':\\') : `\\\\${rest}`;
}

/**
 * Rewrites the paths of stand-ins to paths in the checkout, in the error output of a go command
 * that ran in `cwd`.
 */
export function withApparentPaths(text: string, { dir }: Overlay, cwd: string, repository: string) {
  const root = standInFor(repository, dir);
  return [path.relative(cwd, root), root].reduce(
    (result, spelling) => result.replaceAll(spelling, () => repository),
    text,
  );
}

/** Writes a file for -overlay in `dir`, and returns the flag. */
export function overlayFlag(dir: string, Replace: Record<string, string>): string {
  const text = JSON.stringify({ Replace });
  const file = path.join(dir, `${hashOf(text, 20)}.json`);
  if (!fs.existsSync(file)) fs.writeFileSync(file, text);
  return `-overlay=${file}`;
}

/** Returns a function like `entriesOf` that lists a directory as the overlay shows it. */
export function entriesUnder(overlay: Overlay | undefined) {
  const byDir = groupBy(overlay?.replace ?? [], ([file]) => path.dirname(file));
  return (dir: string): Pick<fs.Dirent, 'name' | 'isDirectory'>[] => {
    const replaced = byDir.get(dir);
    if (!replaced) return entriesOf(dir);
    const shown = replaced.flatMap(([file, standIn]) =>
      standIn ? { name: path.basename(file), isDirectory: () => false } : [],
    );
    const kept = entriesOf(dir).filter(({ name }) => !overlay?.replace.has(path.join(dir, name)));
    return [...kept, ...shown];
  };
}
