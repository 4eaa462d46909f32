// Commands of this program that a message tells its reader to run.

import { realPath, relative, within } from '../base/files.js';
import { packageFile } from '../base/package.js';
import { type Env, lookPath } from '../base/process.js';
import { commandLine } from '../base/shell.js';
import type { Platform } from '../go/platform.js';
import { flagOf } from './names.js';
import type { GateValues } from './options.js';
import { type CommandName, GATE_ROWS } from './table.js';

/**
 * The shortest way to start the command line that works for the reader. Someone who reads a job's
 * log has installed nothing, so npx fetches the same version of the action for them.
 */
export function findSelf(env: Env, cwd: string): string[] {
  const script = realPath(packageFile('dist', 'cli', 'index.js'));
  const started = realPath(process.argv[1] ?? '');
  const { GITHUB_ACTION_REPOSITORY: action, GITHUB_ACTION_REF: ref } = env;
  if (started !== script && action && ref) {
    const server = env.GITHUB_SERVER_URL ?? 'https://github.com';
    const source = server === 'https://github.com' ? `github:${action}` : `git+${server}/${action}`;
    // npm 10's npx fails on github:OWNER/NAME#HASH. HASH~0 is the same commit, and unlike a short
    // hash it cannot be a tag's name. npm 12 refuses to fetch from git without --allow-git.
    const commit = /^[\da-f]{40}$/.test(ref) ? `${ref}~0` : ref;
    return ['npx', '--allow-git=root', `${source}#${commit}`];
  }
  // npx puts the command on PATH only while it runs.
  const installed = env.npm_command === 'exec' ? undefined : lookPath('gotoolchain', env);
  if (installed && realPath(installed) === script) return ['gotoolchain'];
  return ['node', within(cwd, script) ? relative(cwd, script) : script];
}

/** A command of this program, such as `report --base=main`, ready to paste into a shell. */
export function selfCommand(
  context: { self: string[]; host: Platform },
  args: string[],
  env: Record<string, string> = {},
): string {
  return commandLine([...context.self, ...args], context.host.goos, env);
}

/**
 * For each of the gate's options, the flags that give `command` the value in `wanted`. An option
 * needs no flag if its value is the one in `implied`, which the command has without any flags.
 */
export function gateFlags(command: CommandName, wanted: GateValues, implied: GateValues) {
  const entries = GATE_ROWS.map(({ field, input, type, flag, notPrinted }) => {
    const value = wanted[field];
    const isImplied = JSON.stringify(value) === JSON.stringify(implied[field]);
    if (isImplied || notPrinted || !flag?.commands.includes(command)) return [field, []];
    const name = flagOf(input, command);
    if (typeof value === 'boolean') return [field, [value ? name : name.replace('--', '--no-')]];
    const items = [value].flat();
    const texts = type.form === 'lines' ? items : [items.join(',')];
    return [field, texts.map((text) => `${name}=${text}`)];
  });
  return Object.fromEntries(entries) as Record<keyof GateValues, string[]>;
}
