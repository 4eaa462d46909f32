// Compiling packages and their tests without keeping the result. `go list -export` would be quicker,
// but from Go 1.28 on it only checks types.

import { groupBy } from '../base/collections.js';
import { UserError } from '../base/error.js';
import { isRecord, textOf } from '../base/json.js';
import type { GoCommand } from './command.js';
import { inBatches } from './patterns.js';
import type { Platform } from './platform.js';
import { explainFailure } from './retry.js';

/** For -o. On Windows the go command knows only this spelling, and not Node's \\.\nul. */
export const NOWHERE = process.platform === 'win32' ? 'NUL' : '/dev/null';

/** The command that compiles packages with their tests, and runs nothing. It links the tests too. */
export const COMPILE_TESTS = ['-c', '-vet=off', '-o', NOWHERE, '-ldflags=-s -w'];

/** The linker may lack a C library, or a plugin's main function. That says nothing about the Go code. */
const LINKER_ERROR = /\blink(\.exe)?: |^runtime\.main_main/m;

/** The compiler's errors by package, such as "p [p.test]". This needs Go 1.24, for `go help buildjson`. */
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
    // A test that does not compile hides whether its package does.
    if (await failed('test', ...COMPILE_TESTS)) await failed('build', '-o', NOWHERE);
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
