import vm from 'node:vm';
import { UserError } from './error.js';
import { quote } from './words.js';

/** With up to this many wildcards, a pattern is quick on any name. */
const MAX_FAST_WILDCARDS = 3;
const TIMEOUT_MS = 2000;

/**
 * Guards the test of a user's pattern. Each wildcard multiplies the ways to try a name, so with many
 * of them a regular expression could take years. Only a script's timeout can stop one.
 */
export function bounded(test: (name: string) => boolean, pattern: string, option: string) {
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
