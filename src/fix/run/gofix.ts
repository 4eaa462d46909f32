// Running `go fix`, with the arguments that make it check packages soundly.

import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { UserError } from '../../base/error.js';
import { isFile, relative } from '../../base/files.js';
import type { Platform } from '../../go/platform.js';
import type { GoCommand } from '../../go/command.js';
import type { Outcome } from '../../base/process.js';
import type { Package } from '../plan/packages.js';

/** Runs `go fix` in one mode over some of a module's packages. */
export type GoFix = (mode: '-diff' | '-json', chosen: Package[]) => Promise<Outcome>;

/** Prepares to run `go fix` for a target, for which the module has `all` these packages. */
export function goFixFor(cmd: GoCommand, target: Platform, flags: string[], all: Package[]): GoFix {
  const keyFlag = cacheKeyFlag(cmd, all);
  return async (mode, chosen) => {
    const total: Outcome = { status: 0, stdout: '', stderr: '' };
    for (const patterns of patternLists(cmd, chosen, all)) {
      const part = await cmd.run(target, 'fix', mode, ...flags, keyFlag, ...patterns);
      if (part.status === null) {
        throw new UserError('go fix was killed, perhaps for want of memory.');
      }
      total.status ||= part.status;
      total.stdout += part.stdout;
      total.stderr += part.stderr;
    }
    return total;
  };
}

/**
 * A flag that keeps a warm GOCACHE from giving wrong answers. The go command's key for an
 * analysis leaves out three things:
 *
 * - whether a package was checked or only seen as a dependency (through 1.26.8 at least), so that
 *   checking an importer first makes the package pass;
 * - files that build constraints exclude, which some analyzers read;
 * - under -trimpath, which checkout the result is about.
 *
 * -gcflags applies only to the packages named on the command line, and is part of their key. An
 * unused include path that is derived from those three things therefore mends the key, while
 * dependencies and the standard library keep sharing their analysis with every other module.
 * A package with internal tests is checked as its test variant, and is itself only a dependency.
 */
function cacheKeyFlag(cmd: GoCommand, packages: Package[]): string {
  const hash = createHash('sha256').update(cmd.module.root);
  for (const { importPath, hasInternalTests, ignored } of packages) {
    if (hasInternalTests) hash.update(`\0${importPath}`);
    for (const file of ignored.filter(isFile)) {
      hash.update(`\0${file}\0`).update(fs.readFileSync(file));
    }
  }
  return `-gcflags=-I=gotoolchain-${hash.digest('hex').slice(0, 32)}`;
}

/** Windows allows a command line 32,767 characters. */
const MAX_ARGUMENT_CHARS = 24_000;

/** The pattern that names a package from the unit's root. */
export function patternOf(cmd: GoCommand, dir: string): string {
  return dir === cmd.module.root ? '.' : `./${relative(cmd.module.root, dir)}`;
}

/** Names `chosen` in as few command lines as will hold them. */
export function patternLists(cmd: GoCommand, chosen: Package[], all: Package[]): string[][] {
  if (chosen.length === all.length) return [['./...']];
  const lists: string[][] = [];
  let room = 0;
  for (const pattern of chosen.map(({ dir }) => patternOf(cmd, dir))) {
    if ((room -= pattern.length + 3) < 0) {
      lists.push([]);
      room = MAX_ARGUMENT_CHARS;
    }
    lists.at(-1)?.push(pattern);
  }
  return lists;
}
