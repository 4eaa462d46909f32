// .github/gotoolchain.yml holds the gate's settings, so that a laptop and CI use the same ones.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { entriesOf, isFile, readBytes, relative, stat } from '../base/files.js';
import { quote } from '../base/words.js';
import { isCommittable } from '../git/run.js';
import { contentPath } from '../go/overlay.js';
import type { Context } from './context.js';
import { optionName } from './names.js';
import type { FixOptions, SettingsFile } from './options.js';
import { type Setting, SETTINGS } from './table.js';

/** The paths that the settings file may have, from the root of the repository. */
export const SETTINGS_FILES = ['.github/gotoolchain.yml', '.github/gotoolchain.yaml'];

type Checkout = Pick<Context, 'repository' | 'overlay'>;

/** The settings files in the checkout. A broken symbolic link counts, so that it gets an error. */
export function findSettingsFiles({ repository, overlay }: Checkout): string[] {
  return SETTINGS_FILES.filter((name) => {
    const file = contentPath(path.join(repository, name), overlay);
    return entriesOf(path.dirname(file)).some((entry) => entry.name === path.basename(file));
  });
}

/** Reads a settings file, or the copy that an overlay puts in its place. */
export function readSettingsFile({ repository, overlay }: Checkout, name: string): Buffer {
  const file = path.join(repository, name);
  // We wrote the overlay's copy ourselves, so it needs none of the checks for symbolic links.
  if (overlay?.replace.has(file)) return readBytes(contentPath(file, overlay), name);
  if (!stat(file)) throw new UserError(`${name} is a link to nothing. Make it a file.`);
  // An error message quotes the file, and a symbolic link could lead to a file with secrets.
  if (isFile(file) && !isCommittable(repository, file)) {
    throw new UserError(`${name} is a link that leads out of the checkout. Make it a file.`);
  }
  return readBytes(file, name);
}

/**
 * Fills in the `wanted` settings from the file, except where an input or a flag gave a value. Paths
 * in the file start at the root of the repository, and are converted to work from `dir`.
 */
export function applySettings(
  options: FixOptions,
  file: SettingsFile,
  wanted: Setting[],
  { repository, dir }: Pick<Context, 'repository' | 'dir'>,
): FixOptions {
  const { packages, baseline } = file.values;
  const values = {
    ...file.values,
    packages: packages.map((pattern) => fromDir(relative(dir, repository), pattern)),
    baseline: baseline && path.resolve(repository, baseline),
  };
  const lines = new Map(
    [...file.lines].filter(([name]) => wanted.includes(name) && !options.given.includes(name)),
  );
  const line = lines.get('fix-baseline');
  // --update-baseline writes to this path, so a file in the checkout may not point it elsewhere.
  if (line && baseline && !isCommittable(repository, values.baseline)) {
    throw new UserError(
      `${file.name}:${line}: fix-baseline is ${quote(baseline)}, which is outside the checkout. Give a path from the root of the repository.`,
      { file: file.path, line },
    );
  }
  const taken = SETTINGS.filter(({ input }) => lines.has(input)).map(
    ({ field }) => [field, values[field]] as const,
  );
  return { ...options, ...Object.fromEntries(taken), file: { ...file, values, lines } };
}

/** If the root is at "..", the pattern "./cmd/..." becomes ".././cmd/...". An import path stays. */
function fromDir(root: string, pattern: string): string {
  return root !== '.' && /^\.\.?([/\\]|$)/.test(pattern) ? `${root}/${pattern}` : pattern;
}

/** Calls `use` with the name that messages should give a setting: "fix-tags" or "--tags". */
export type UsingSetting = <T>(name: Setting, use: (option: string) => T) => T;

/** For a setting from the file, adds the file's name and the line to any error that `use` throws. */
export function usingSettings(
  { file }: FixOptions,
  context: Pick<Context, 'frontend'>,
): UsingSetting {
  return (name, use) => {
    const line = file?.lines.get(name);
    if (!file || !line) return use(optionName(context, name));
    try {
      return use(name);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      throw new UserError(`${file.name}:${line}: ${error.message}`, { file: file.path, line });
    }
  };
}
