// Compiling packages and their tests without keeping the result. `go list -export` would be
// quicker, but from Go 1.28 on it only checks types.

import { groupBy } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { isRecord, textOf } from '../base/json.js';
import type { GoCommand } from './command.js';
import { inBatches } from './patterns.js';
import type { Platform } from './platform.js';
import { explainFailure } from './retry.js';

/** The null device, for -o. On Windows the go command accepts only NUL, and not Node's \\.\nul. */
export const NULL_DEVICE = process.platform === 'win32' ? 'NUL' : '/dev/null';

/** The flags that make `go test` compile and link packages with their tests, but run nothing. */
export const COMPILE_TESTS = ['-c', '-vet=off', '-o', NULL_DEVICE, '-ldflags=-s -w'];

/**
 * Matches an error from the linker, such as a missing C library, or the missing main function of a
 * plugin. Such an error does not mean that the Go code is wrong.
 */
const LINKER_ERROR = /\blink(\.exe)?: |^runtime\.main_main/m;

/**
 * Compiles packages and their tests, and returns the errors by package ID, such as "p [p.test]".
 * This needs Go 1.24 or later, which prints build output as JSON (see `go help buildjson`).
 */
export async function compileErrors(
  cmd: GoCommand,
  target: Platform,
  flags: string[],
  patterns: string[],
): Promise<Map<string, string>> {
  const errors = new Map<string, string>();
  for (const batch of inBatches(patterns)) {
    const failed = async (verb: string, ...args: string[]) => {
      const result = await cmd.run(target, verb, '-json', ...args, ...flags, ...batch);
      const failures = result.status === 0 ? [] : readFailures(result.stdout);
      if (result.status !== 0 && failures.length === 0) {
        const why = `go ${verb} names no package that fails: ${explainFailure(result)}`;
        throw new UserError(`Could not tell whether the code compiles, since ${why}`);
      }
      const own = failures.filter(
        ([id, text]) => !id.endsWith('.test') && !LINKER_ERROR.test(text),
      );
      for (const [id, text] of own) errors.set(id, text);
      return own.length > 0;
    };
    // If "p [p.test]" fails, that does not show whether p compiles without its tests. Build it too.
    if (await failed('test', ...COMPILE_TESTS)) await failed('build', '-o', NULL_DEVICE);
  }
  return errors;
}

/** Each package that failed to build, with its output. */
function readFailures(stdout: string): [id: string, text: string][] {
  const lines = stdout.split('\n').filter((line) => /^\{.*\}$/.test(line));
  const events = lines.map((line): unknown => JSON.parse(line)).filter(isRecord);
  return Array.from(groupBy(events, ({ ImportPath }) => textOf(ImportPath)))
    .filter(([id, own]) => id && own.some(({ Action }) => Action === 'build-fail'))
    .map(([id, own]) => [id, own.map(({ Output }) => textOf(Output)).join('')]);
}
