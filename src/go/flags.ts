// Adapts the job's GOFLAGS and GOEXPERIMENT for the go commands that this action runs.

import fs from 'node:fs';
import path from 'node:path';
import { memoize } from '../base/collections.js';
import { isFile } from '../base/files.js';
import { older, type Toolchain, version } from './version.js';

/** From this release on, the go command runs git, hg or svn to stamp a binary with its revision. */
const STAMPS_VCS = version('1.18beta1');

/**
 * The flag that turns version control stamping off, if the toolchain has it. Otherwise a committed
 * .hg or .svn directory could choose which tool the go command runs, and with what configuration.
 */
export function noVcsFlags(toolchain: Toolchain): string[] {
  return older(toolchain.version, STAMPS_VCS) ? [] : ['-buildvcs=false'];
}

/**
 * The flags to remove from GOFLAGS. -json and -diff change the output that we parse. The coverage
 * flags make the go command ignore an overlay. The flags for profiles, traces and fuzzing work with
 * only one package at a time.
 */
const DROPPED_FLAGS = /^(json|diff|cover\w*|\w+profile|trace|fuzz)$/;

/** Splits GOFLAGS into its build tags and the flags that may stay. `mod` is the value of -mod. */
export function splitGoflags(goflags: string): { tags: string[]; mod: string; rest: string[] } {
  let tags: string[] = [];
  let mod = '';
  const rest: string[] = [];
  for (const word of goflags.match(/'[^']*'|"[^"]*"|\S+/g) ?? []) {
    const [, name = '', value = ''] = /^['"]?--?([\w-]+)(?:=(.*?))?['"]?$/.exec(word) ?? [];
    if (name === 'mod') mod = value;
    if (name === 'tags') tags = value.split(/[ ,]/).filter(Boolean);
    // -mod=mod would let the go command edit go.mod.
    else if (name === 'mod' && value === 'mod') rest.push('-mod=readonly');
    else if (!DROPPED_FLAGS.test(name)) rest.push(word);
  }
  return { tags, mod, rest };
}

/**
 * The GOEXPERIMENT names that a toolchain knows, read from the fields of a struct in its source.
 * Undefined if they cannot be read; then all of the user's names are passed to the go command.
 */
const experimentsOf = memoize((goroot: string) => {
  const file = path.join(goroot, 'src', 'internal', 'goexperiment', 'flags.go');
  if (!isFile(file)) return undefined;
  const fields = fs.readFileSync(file, 'utf8').matchAll(/^\t(\w+) +bool\b/gm);
  const names = Array.from(fields, ([, name = '']) => name.toLowerCase());
  return names.length > 0 ? new Set(['none', 'regabi', ...names]) : undefined;
});

/** Separates GOEXPERIMENT into the names that a toolchain has, and those that it would refuse. */
export function splitExperiments(goexperiment: string, goroot: string) {
  const names = goexperiment.split(',').filter(Boolean);
  const has = (name: string) => {
    const all = experimentsOf(goroot);
    return !all || all.has(name) || all.has(name.replace(/^no/, ''));
  };
  return { known: names.filter(has), unknown: names.filter((name) => !has(name)) };
}
