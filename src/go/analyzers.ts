// What is known of the analyzers of `go fix`.

import { UserError } from '../base/error.js';
import { recordsOf, textOf } from '../base/json.js';
import type { Env } from '../base/process.js';
import { type Go, withoutGoSettings, runGo } from './goroot.js';
import { FAMILIES } from './releases.js';

const RENAMES = FAMILIES.flatMap(({ renamed }) => renamed);

/**
 * The latest name of an analyzer that Go has renamed: waitgroup gives waitgroupgo. Baselines use
 * this name, so that they stay valid when the toolchain changes.
 */
export function canonicalName(analyzer: string): string {
  return RENAMES.reduce((name, { from, to }) => (name === from ? to : name), analyzer);
}

/** Whether the Go team has dropped this analyzer from `go fix`, although some releases have it. */
export function isWithdrawn(analyzer: string): boolean {
  return FAMILIES.some(({ withdrawn }) => withdrawn.includes(analyzer));
}

/** Whether some of the known releases of Go have this analyzer and others do not. */
export function isInSomeReleases(analyzer: string): boolean {
  return isWithdrawn(analyzer) || FAMILIES.some(({ added }) => added.includes(analyzer));
}

export function editsOnlyComments(analyzer: string): boolean {
  return analyzer === 'buildtag' || analyzer === 'plusbuild';
}

/** Whether a fix that compiles could still change what the program does. */
export function mayChangeBehavior(analyzer: string): boolean {
  return !editsOnlyComments(analyzer) && analyzer !== 'any' && analyzer !== 'forvar';
}

/** The analyzers among the flags that a fix tool prints for `-flags`. */
export function parseAnalyzers(json: string): string[] {
  return recordsOf(JSON.parse(json))
    .filter(
      ({ Name, Usage }) => textOf(Usage).replaceAll('"', '') === `enable ${textOf(Name)} analysis`,
    )
    .map(({ Name }) => textOf(Name));
}

/** Asks a toolchain for its analyzers. */
export async function listAnalyzers({ goroot, toolchain }: Go, env: Env): Promise<string[]> {
  const args = ['tool', 'fix', '-flags'];
  const { status, stdout, stderr } = await runGo(goroot, args, goroot, withoutGoSettings(env));
  const analyzers = status === 0 && stdout.startsWith('[') ? parseAnalyzers(stdout) : [];
  if (analyzers.length > 0) return analyzers;
  const why = stderr || '`go tool fix -flags` names none in a way that we can read.';
  throw new UserError(`Could not tell which analyzers ${toolchain.name} has: ${why}`);
}
