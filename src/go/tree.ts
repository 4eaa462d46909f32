// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.

import path from 'node:path';
import { byText } from '../base/collections.js';
import { entriesOf, isFile, realPath } from '../base/files.js';
import { listIgnored } from '../git/ignored.js';
import { type Checkout, findRepository } from '../git/run.js';
import { actual, entriesUnder, type Overlay } from './overlay.js';

/** What lies at or below a directory. Paths are absolute, in the order of the walk. */
export interface Tree {
  /** Every go.mod and go.work. */
  moduleFiles: string[];
  /** The Go files, by the directory of their go.mod. Those of a module further up go by the root. */
  goFiles: Map<string, string[]>;
  /** The go.mod files in directories that the go command hides, such as _tools. */
  hiddenModules: string[];
  /** Git submodules and other nested checkouts. The lists above include their files. */
  submodules: string[];
  /** Directories that were left out, although the go command's "..." may find Go files in them. */
  skippedDirs: string[];
  /** Why git did not say what it ignores. */
  gitFailure?: string;
}

const HIDDEN = /^[._]/;

/** A module in a module cache, wherever that is. No import path can have this form. */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;

/** How far below a hidden directory to look: .github/actions/x is as deep as such modules lie. */
const HIDDEN_DEPTH = 2;

/** A large directory, such as node_modules, is not worth searching. */
const MAX_SEARCHED_DIRS = 50;

function mayHoldGo(top: string): boolean {
  const dirs = [top];
  for (const dir of dirs) {
    for (const entry of entriesOf(dir)) {
      if (entry.name.endsWith('.go')) return true;
      if (entry.isDirectory()) dirs.push(path.join(dir, entry.name));
    }
    if (dirs.length > MAX_SEARCHED_DIRS) return true;
  }
  return false;
}

/** Walks `root`. `foreign` are directories with other people's code, such as the module cache. */
export function walkTree(
  root: string,
  checkout: Checkout,
  foreign: string[],
  overlay?: Overlay,
): Tree {
  const entriesIn = entriesUnder(overlay);
  const tree: Tree = {
    moduleFiles: [],
    goFiles: new Map(),
    hiddenModules: [],
    submodules: [],
    skippedDirs: [],
  };
  const notOurs = new Set(foreign.map((dir) => realPath(dir)));
  const isOurs = (dir: string, name: string) =>
    name !== 'node_modules' && !CACHED_MODULE.test(name) && !notOurs.has(path.join(dir, name));

  function excludeGitIgnored(dir: string): void {
    const { paths, failure } = listIgnored(dir, checkout);
    tree.gitFailure ??= failure;
    for (const ignored of paths) notOurs.add(ignored);
  }

  function findHiddenModules(dir: string, depth: number): void {
    if (isFile(actual(path.join(dir, 'go.mod'), overlay))) {
      return void tree.hiddenModules.push(path.join(dir, 'go.mod'));
    }
    for (const entry of depth > 0 ? entriesOf(dir) : []) {
      const { name } = entry;
      if (!entry.isDirectory() || name === 'vendor' || name === 'testdata') continue;
      if (isOurs(dir, name)) findHiddenModules(path.join(dir, name), depth - 1);
    }
  }

  function walk(dir: string, moduleDir: string, inRepository: boolean): void {
    const entries = entriesIn(dir).sort((a, b) => byText(a.name, b.name));
    if (dir !== root && entries.some(({ name }) => name === '.git')) {
      // Repositories side by side in a workspace that is none are all the user's own.
      if (inRepository) tree.submodules.push(dir);
      inRepository = true;
      excludeGitIgnored(dir);
    }
    const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    // A package may be called vendor, but a module there and all that lies below it are vendored.
    const isVendor = dir !== root && path.basename(dir) === 'vendor';
    if (isVendor && files.includes('go.mod')) return;
    // go.work is often ignored, and the go command reads it all the same.
    for (const name of ['go.work', 'go.mod']) {
      if (files.includes(name)) tree.moduleFiles.push(path.join(dir, name));
    }
    if (files.includes('go.mod')) moduleDir = dir;
    const goFiles = tree.goFiles.get(moduleDir) ?? [];
    tree.goFiles.set(moduleDir, goFiles);
    for (const name of files) {
      if (!name.endsWith('.go') || HIDDEN.test(name)) continue;
      if (isOurs(dir, name)) goFiles.push(path.join(dir, name));
    }

    if (isVendor) return;
    for (const entry of entries) {
      const { name } = entry;
      if (!entry.isDirectory() || name === 'testdata' || name === '.git') continue;
      const below = path.join(dir, name);
      if (HIDDEN.test(name)) {
        if (isOurs(dir, name)) findHiddenModules(below, HIDDEN_DEPTH);
      } else if (isOurs(dir, name)) walk(below, moduleDir, inRepository);
      else if (mayHoldGo(below)) tree.skippedDirs.push(below);
    }
  }

  const inRepository = findRepository(root) !== undefined;
  if (inRepository) excludeGitIgnored(root);
  walk(root, root, inRepository);
  return tree;
}
