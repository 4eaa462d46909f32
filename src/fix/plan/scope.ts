// Matches directories against the patterns of fix-packages, and files against the globs of
// fix-exclude.

import path from 'node:path';
import picomatch from 'picomatch';
import { memoize } from '../../base/collections.js';
import type { Context } from '../../config/context.js';
import { usingSettings } from '../../config/settingsfile.js';
import { UserError } from '../../base/error.js';
import { relative, within } from '../../base/files.js';
import { withMatchTimeout } from '../../base/patterns.js';
import type { Module } from '../../go/modules.js';
import type { FixOptions } from '../../config/options.js';
import type { Setting } from '../../config/table.js';
import { quote } from '../../base/words.js';
import { dirsOf } from './packages.js';

/** The compiled fix-packages and fix-exclude. */
export interface Scope {
  /** Whether fix-packages selects a directory of a module. The word `changed` is ignored here. */
  selects(module: Module, dir: string): boolean;
  excludes: (file: string) => boolean;
  /** The patterns that match no package of `modules`, and the globs that match none of `files`. */
  unused(modules: Module[], files: string[]): { packages: string[]; exclude: string[] };
}

const MAX_WILDCARDS = 8;

/** Compiles a package pattern, in which "..." stands for any text and "x/..." also matches x. */
function packagePattern(pattern: string, option: string): (name: string) => boolean {
  if (pattern.startsWith('-')) {
    throw new UserError(`${option}: ${quote(pattern)} is a flag. Give patterns such as ./cmd/...`);
  }
  const parts = pattern.split('...').map((part) => part.replace(/[^\w/]/g, '\\$&'));
  if (parts.length > MAX_WILDCARDS) {
    throw new UserError(`${option}: ${quote(pattern)} has too many "...". Simplify it.`);
  }
  const regexp = new RegExp(`^${parts.join('.*').replace(/\/\.\*$/, '(/.*)?')}$`, 's');
  return withMatchTimeout((name) => regexp.test(name), pattern, option);
}

/**
 * Compiles a glob of fix-exclude. As in .gitignore, a glob without a slash matches at any depth,
 * and a glob that matches a directory also matches everything in it.
 */
function pathGlob(glob: string, option: string): (name: string) => boolean {
  const trimmed = glob.replace(/\/$/, '').replace(/\/\.\.\.$/, '/**');
  const rooted = trimmed.includes('/') ? trimmed.replace(/^\.?\//, '') : `**/${trimmed}`;
  if (!trimmed || !rooted || glob.startsWith('!') || glob.length > 1024) {
    throw new UserError(`${option}: ${quote(glob)} is not a glob of paths to leave out.`);
  }
  const test = withMatchTimeout(
    picomatch([rooted, `${rooted}/**`], { dot: true, noextglob: true }),
    glob,
    option,
  );
  // A file above the current directory has a name such as ../a.go, and "**" does not match "..". So
  // strip that prefix for a glob that should match at any depth.
  return (name) => test(trimmed.includes('/') ? name : name.replace(/^(\.\.\/)+/, ''));
}

/** Compiles the filters. Relative package patterns reach into nested modules, unlike Go's own. */
export function createScope(options: FixOptions, context: Context): Scope {
  const { dir: base, workspace, repository, host } = context;
  const using = usingSettings(options, context);
  const inFile = (name: Setting) => options.file?.lines.has(name);
  const withSlashes = (text: string) =>
    host.goos === 'windows' ? text.replaceAll('\\', '/') : text;
  const submoduleOf = (dir: string) =>
    context.tree(base).submodules.findLast((other) => within(other, dir));

  const patterns = options.packages
    .filter((text) => text !== 'changed')
    .map((text) => {
      let source = text === 'all' || text === 'work' ? '...' : withSlashes(text);
      const isPath = /^\.\.?(\/|$)/.test(source);
      if (isPath) source = path.posix.join(slashed(base), source).replace(/\/$/, '');
      const test = using('fix-packages', (option) => packagePattern(source, option));
      const matches = ({ file }: Module, dir: string) => {
        const below = (name: string) => (within(file.dir, name) ? relative(file.dir, name) : '');
        const spell = (name: string) =>
          isPath ? slashed(name) : path.posix.join(file.modulePath, below(name));
        // A wildcard does not reach into a git submodule: ./... skips it, and ./sub/... checks it.
        const submodule = submoduleOf(dir);
        return test(spell(dir)) && (!submodule || source.startsWith(spell(submodule)));
      };
      return { text, matches };
    });
  const globRoot = inFile('fix-exclude') ? repository : workspace;
  const nameOf = memoize((file: string) => relative(globRoot, file));
  const globs = options.exclude.map((text) => {
    const test = using('fix-exclude', (option) => pathGlob(withSlashes(text), option));
    return { text, matches: (file: string) => test(nameOf(file)) };
  });
  // Patterns from the settings file are meant for the whole repository. When only a subdirectory is
  // checked, they are not reported as unused.
  const textsOf = (name: Setting, list: { text: string }[]) =>
    inFile(name) && base !== repository ? [] : list.map(({ text }) => text);

  return {
    selects: (module, dir) =>
      patterns.length > 0 ? patterns.some((one) => one.matches(module, dir)) : !submoduleOf(dir),
    excludes: (file) => globs.some((glob) => glob.matches(file)),
    unused(modules, files) {
      const isUsed = ({ matches }: (typeof patterns)[0]) =>
        modules.some((module) => dirsOf(module.files).some((dir) => matches(module, dir)));
      return {
        packages: textsOf(
          'fix-packages',
          patterns.filter((pattern) => !isUsed(pattern)),
        ),
        exclude: textsOf(
          'fix-exclude',
          globs.filter(({ matches }) => !files.some(matches)),
        ),
      };
    },
  };
}

function slashed(file: string): string {
  return file.split(path.sep).join('/');
}
