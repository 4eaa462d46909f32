// One walk over a checkout, which finds its module files and Go files and leaves out the code that
// is not the repository's own.

import path from 'node:path';
import { byText } from '../base/collections.js';
import { entriesOf, isFile, realPath } from '../base/files.js';
import { listIgnored } from '../git/ignored.js';
import { type Checkout, findRepository } from '../git/run.js';
import { contentPath, entriesUnder, type Overlay } from './overlay.js';

/** What lies at or below a directory. Paths are absolute, in the order of the walk. */
export interface Tree {
  /** Every go.mod and go.work. */
  moduleFiles: string[];
  /**
   * The Go files, by the directory of their go.mod. If that go.mod is above the root of the walk,
   * the key is the root.
   */
  goFiles: Map<string, string[]>;
  /** The go.mod files in directories that the go command hides, such as _tools. */
  hiddenModules: string[];
  /** Git submodules and other nested checkouts. The lists above include their files. */
  submodules: string[];
  /**
   * Directories that the walk skipped, such as node_modules or those that git ignores, but in which
   * the go command's `./...` may find Go files.
   */
  skippedDirs: string[];
  /** git's error, if git failed to list the ignored paths. */
  gitFailure?: string;
}

const HIDDEN = /^[._]/;

/**
 * Matches the directory of a module in a module cache, such as text@v0.14.0, wherever that cache
 * is. No import path can have this form.
 */
const CACHED_MODULE = /@v\d+\.\d+\.\d+/;

/** How many levels below a hidden directory to look for a go.mod: enough for .github/actions/x. */
const HIDDEN_DEPTH = 2;

/**
 * `mayHoldGo` stops after this many directories, and assumes that there are Go files. A large tree,
 * such as node_modules, is not worth searching.
 */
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
    if (isFile(contentPath(path.join(dir, 'go.mod'), overlay))) {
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
      // A repository counts as a submodule only if it is inside another repository. Several
      // repositories that are checked out side by side in a plain directory are all the user's own.
      if (inRepository) tree.submodules.push(dir);
      inRepository = true;
      excludeGitIgnored(dir);
    }
    const files = entries.filter((entry) => !entry.isDirectory()).map(({ name }) => name);
    // A directory called vendor may be an ordinary package, so its own Go files count. But its
    // subdirectories are vendored code, and so is the directory itself if it has a go.mod.
    const isVendor = dir !== root && path.basename(dir) === 'vendor';
    if (isVendor && files.includes('go.mod')) return;
    // List module files even if git ignores them. go.work is often ignored, but Go still reads it.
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
