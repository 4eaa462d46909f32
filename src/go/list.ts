import { UserError } from '../base/error.js';
import { jsonObjects } from './json.js';
import type { Platform } from './platform.js';
import type { Unit } from './command.js';

/** Runs `go list -e` and returns its objects. */
export async function goList(unit: Unit, target: Platform, ...args: string[]) {
  const { status, stdout, stderr } = await unit.run(target, 'list', '-e', ...args);
  if (status === 0) return [...jsonObjects(stdout)];
  throw new UserError(stderr.replace(/^go: downloading .*\n/gm, '').trim() || 'go list failed');
}
