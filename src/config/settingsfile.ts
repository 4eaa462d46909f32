// .github/gotoolchain.yml holds the gate's settings, so that a laptop and CI use the same ones.

import path from 'node:path';
import { UserError } from '../base/error.js';
import { entriesOf, isFile, readBytes, relative, stat } from '../base/files.js';
import { quote } from '../base/words.js';
import { isCommittable } from '../git/run.js';
import { actual } from '../go/overlay.js';
import type { Context } from './context.js';
import { optionName } from './names.js';
import { type FixOptions, type Setting, SETTINGS, type SettingsFile } from './options.js';

/** The file's names, from the root of the repository. */
export const SETTINGS_FILES = ['.github/gotoolchain.yml', '.github/gotoolchain.yaml'];

type Checkout = Pick<Context, 'repository' | 'overlay'>;

/** Those of the file's names that the checkout has, even as a link to nothing. */
export function findSettingsFiles({ repository, overlay }: Checkout): string[] {
  return SETTINGS_FILES.filter((name) => {
    const file = actual(path.join(repository, name), overlay);
    return entriesOf(path.dirname(file)).some((entry) => entry.name === path.basename(file));
  });
}

/** Reads one of them. */
export function readSettingsFile({ repository, overlay }: Checkout, name: string): Buffer {
  const file = path.join(repository, name);
  // A stand-in is never a link.
  if (overlay?.replace.has(file)) return readBytes(actual(file, overlay), name);
  if (!stat(file)) throw new UserError(`${name} is a link to nothing. Make it a file.`);
  // An error quotes the file, and a link could lead to one with secrets.
  if (isFile(file) && !isCommittable(repository, file)) {
    throw new UserError(`${name} is a link that leads out of the checkout. Make it a file.`);
  }
  return readBytes(file, name);
}

/** Takes each of `wanted` that no input or flag gave from the file, whose paths start at the root. */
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
  // --update-baseline writes to it.
  if (line && baseline && !isCommittable(repository, values.baseline)) {
    throw new UserError(
      `${file.name}:${line}: fix-baseline is ${quote(baseline)}, which is outside the checkout. Give a path from the root of the repository.`,
      { file: file.path, line },
    );
  }
  const taken = Array.from(
    lines.keys(),
    (name) => [SETTINGS[name], values[SETTINGS[name]]] as const,
  );
  return { ...options, ...Object.fromEntries(taken), file: { ...file, values, lines } };
}

/** With the root at "..", the pattern "./cmd/..." is ".././cmd/...". An import path stays. */
function fromDir(root: string, pattern: string): string {
  return root !== '.' && /^\.\.?([/\\]|$)/.test(pattern) ? `${root}/${pattern}` : pattern;
}

/** Calls `use` with what messages should call a setting. */
export type UsingSetting = <T>(name: Setting, use: (option: string) => T) => T;

/** If a setting comes from the file, an error in using it gets its place there. */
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
