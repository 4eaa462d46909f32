import { UserError } from '../base/error.js';
import { isRecord, textOf } from '../base/json.js';
import { jsonObjects } from './json.js';
import { inBatches } from './patterns.js';
import type { Platform } from './platform.js';
import type { GoCommand } from './command.js';

/** Runs `go list -e` and returns its objects. */
export async function goList(cmd: GoCommand, target: Platform, ...args: string[]) {
  const { status, stdout, stderr } = await cmd.run(target, 'list', '-e', ...args);
  if (status === 0) return [...jsonObjects(stdout)];
  throw new UserError(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}

/** Like `goList`, but splits the patterns among several commands if one would be too long. */
export async function goListAll(
  cmd: GoCommand,
  target: Platform,
  flags: string[],
  patterns: string[],
) {
  const lists = [];
  for (const batch of inBatches(patterns)) {
    lists.push(await goList(cmd, target, ...flags, ...batch));
  }
  return lists.flat();
}

/** The text of one of go list's errors, with its position; empty if there is none. */
export function listedError(error: unknown): string {
  if (!isRecord(error)) return '';
  return [textOf(error.Pos), textOf(error.Err)].filter(Boolean).join(': ');
}
