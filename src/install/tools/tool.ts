// What local.ts and remote.ts have in common: each turns a line of `tools` into a `Tool`.

import { UserError } from '../../base/error.js';
import type { Env } from '../../base/process.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';

/** The go command's arguments. Like `go tool`, we omit debug information, which halves an entry. */
export const INSTALL_ARGS = ['install', '-ldflags=-w'];

/** A line that is ready to be built. */
export interface Tool {
  line: string;
  /** For the cache key: what the programs depend on, besides the Go, platform and settings. */
  identity: string;
  /** Whether the programs may depend on files that Go does not list, and so cannot be cached. */
  untracked?: boolean;
  /**
   * Builds the programs into `gobin`, and returns which Go built them and why. `scratchCaches` may
   * point GOCACHE and GOMODCACHE at temporary directories.
   */
  build(gobin: string, scratchCaches: Env): Promise<string>;
}

/** The error for a line that cannot be installed. */
export function badLine(context: Pick<Context, 'frontend'>, line: string, why: string): UserError {
  return new UserError(`${optionName(context, 'tools')}: cannot install "${line}": ${why}`);
}
