import { UserError } from '../base/error.js';
import { jsonObjects } from './json.js';
import type { Platform } from './platform.js';
import type { GoCommand } from './command.js';

/** Runs `go list -e` and returns its objects. */
export async function goList(cmd: GoCommand, target: Platform, ...args: string[]) {
  const { status, stdout, stderr } = await cmd.run(target, 'list', '-e', ...args);
  if (status === 0) return [...jsonObjects(stdout)];
  throw new UserError(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}
