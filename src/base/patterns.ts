// A time limit for matching the user's globs and package patterns.

import vm from 'node:vm';
import { UserError } from './error.js';
import { quote } from './words.js';

/** With up to this many wildcards, a pattern is quick on any name. */
const MAX_FAST_WILDCARDS = 3;
const TIMEOUT_MS = 2000;

/**
 * Wraps `test`, which matches a name against the user's `pattern`, so that it throws a `UserError`
 * if it takes too long. `option` is the input or flag to name in that error.
 *
 * Each wildcard multiplies the backtracking, so a pattern such as `*a*a*a*a*a*a*a*a*b` could take
 * years. The only way to interrupt a regular expression is to run it in a `vm` script with a
 * timeout.
 */
export function withMatchTimeout(test: (name: string) => boolean, pattern: string, option: string) {
  if ((pattern.match(/\*+|\.\.\./g) ?? []).length <= MAX_FAST_WILDCARDS) return test;
  const context = vm.createContext({ test });
  return (name: string): boolean => {
    try {
      context.name = name;
      return vm.runInContext('test(name)', context, { timeout: TIMEOUT_MS }) === true;
    } catch {
      throw new UserError(
        `${option}: ${quote(pattern)} takes over ${TIMEOUT_MS / 1000} s to try on ${quote(name)}. Use fewer wildcards.`,
      );
    }
  };
}
