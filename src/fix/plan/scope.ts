// What fix-packages and fix-exclude leave to be checked.

import path from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { UserError } from '../../base/error.js';
import { relative } from '../../base/files.js';
import type { Module } from '../../go/modules.js';
import type { FixOptions } from '../../config/options.js';
import { quote } from '../../base/words.js';

/** Filters that remember which of their patterns ever matched. */
export interface Scope {
  /** Whether a directory of a module is among the packages to check. */
  selects(module: Module, dir: string): boolean;
  excludes: (file: string) => boolean;
  /** Patterns that have matched nothing so far. */
  unused(): { packages: string[]; exclude: string[] };
}

const MAX_WILDCARDS = 8;

/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern: string): RegExp {
  const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  if (parts.length > MAX_WILDCARDS) {
    throw new UserError(`fix-packages: ${quote(pattern)} has too many "...". Simplify it.`);
  }
  return new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
}

/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob: string): (name: string) => boolean {
  const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
  const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
    throw new UserError(`fix-exclude: ${quote(glob)} is not a glob of paths to leave out.`);
  }
  const test = picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true });
  return (name) => test(name);
}

/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
export function createScope(options: FixOptions, { dir: base, workspace }: Context): Scope {
  const patterns = options.packages.map((text) => {
    if (text.startsWith('-')) {
      throw new UserError(
        `fix-packages: ${quote(text)} is a flag. Give patterns such as ./cmd/...`,
      );
    }
    const isPath = /^\.\.?(\/|$)/.test(text);
    const everything = text === 'all' || text === 'work';
    const source = isPath ? path.posix.join(slashed(base), text).replace(/\/$/, '') : text;
    return { text, isPath, used: false, regexp: packagePattern(everything ? '...' : source) };
  });
  const globs = options.exclude.map((text) => ({ text, used: false, test: pathGlob(text) }));
  const mark = (matched: { used: boolean }[]) => {
    for (const pattern of matched) pattern.used = true;
    return matched.length > 0;
  };
  const unused = (list: { text: string; used: boolean }[]) =>
    list.filter(({ used }) => !used).map(({ text }) => text);

  return {
    selects({ file }, dir) {
      if (patterns.length === 0) return true;
      const importPath = path.posix.join(file.modulePath, relative(file.dir, dir));
      return mark(patterns.filter((p) => p.regexp.test(p.isPath ? slashed(dir) : importPath)));
    },
    excludes: memoize((file) => mark(globs.filter(({ test }) => test(relative(workspace, file))))),
    unused: () => ({ packages: unused(patterns), exclude: unused(globs) }),
  };
}

function slashed(file: string): string {
  return file.split(path.sep).join('/');
}
