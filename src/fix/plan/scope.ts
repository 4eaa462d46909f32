// What fix-packages and fix-exclude leave to be checked.

import path from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';
import { UserError } from '../../base/error.js';
import { relative, within } from '../../base/files.js';
import { bounded } from '../../base/patterns.js';
import type { Module } from '../../go/modules.js';
import type { FixOptions, Setting } from '../../config/options.js';
import { quote } from '../../base/words.js';

/** Filters that remember which of their patterns ever matched. */
export interface Scope {
  /** Whether fix-packages has the keyword `changed`. */
  onlyChanged: boolean;
  /** Whether the other patterns leave a directory of a module to be checked. */
  selects(module: Module, dir: string): boolean;
  excludes: (file: string) => boolean;
  /** Patterns that have matched nothing so far. */
  unused(): { packages: string[]; exclude: string[] };
}

const MAX_WILDCARDS = 8;

/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern: string, option: string): (name: string) => boolean {
  const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  if (parts.length > MAX_WILDCARDS) {
    throw new UserError(`${option}: ${quote(pattern)} has too many "...". Simplify it.`);
  }
  const regexp = new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
  return bounded((name) => regexp.test(name), pattern, option);
}

/** As in .gitignore, a glob without a slash matches at any depth, and a directory's contents. */
function pathGlob(glob: string, option: string): (name: string) => boolean {
  const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
  const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
    throw new UserError(`${option}: ${quote(glob)} is not a glob of paths to leave out.`);
  }
  const test = bounded(
    picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true }),
    glob,
    option,
  );
  // "**" does not match "..", with which a file above the current directory starts.
  return (name) => test(trimmed.includes('/') ? name : name.replace(/^(\.\.\/)+/, ''));
}

/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
export function createScope(options: FixOptions, context: Context): Scope {
  const { dir: base, workspace, repository, host } = context;
  const packagesName = optionName(context, 'fix-packages');
  const inFile = (name: Setting) => options.file?.lines.has(name);
  const globRoot = inFile('fix-exclude') ? repository : workspace;
  const withSlashes = (text: string) =>
    host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
  const patterns = options.packages
    .filter((text) => text !== 'changed')
    .map((text) => {
      if (text.startsWith('-')) {
        throw new UserError(
          `${packagesName}: ${quote(text)} is a flag. Give patterns such as ./cmd/...`,
        );
      }
      let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
      const isPath = /^\.\.?(\/|$)/.test(source);
      if (isPath) source = path.posix.join(slashed(base), source).replace(/\/$/, '');
      return { text, isPath, source, used: false, test: packagePattern(source, packagesName) };
    });
  const globs = options.exclude.map((text) => ({
    text,
    used: false,
    test: pathGlob(withSlashes(text), optionName(context, 'fix-exclude')),
  }));
  const mark = (matched: { used: boolean }[]) => {
    for (const pattern of matched) pattern.used = true;
    return matched.length > 0;
  };
  // The file's patterns are for the whole repository, so they need not match in a part of it.
  const unused = (name: Setting, list: { text: string; used: boolean }[]) =>
    inFile(name) && base !== repository
      ? []
      : list.filter(({ used }) => !used).map(({ text }) => text);

  return {
    onlyChanged: options.packages.includes('changed'),
    selects({ file }, dir) {
      const submodule = context.tree(base).submodules.findLast((other) => within(other, dir));
      if (patterns.length === 0) return !submodule;
      const matched = patterns.filter(({ isPath, source, test }) => {
        const spell = (name: string) =>
          isPath
            ? slashed(name)
            : path.posix.join(
                file.modulePath,
                within(file.dir, name) ? relative(file.dir, name) : '',
              );
        // A wildcard does not lead into a git submodule. The pattern has to name it.
        return test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
      });
      return mark(matched);
    },
    excludes: memoize((file) => mark(globs.filter(({ test }) => test(relative(globRoot, file))))),
    unused: () => ({
      packages: unused('fix-packages', patterns),
      exclude: unused('fix-exclude', globs),
    }),
  };
}

function slashed(file: string): string {
  return file.split(path.sep).join('/');
}
