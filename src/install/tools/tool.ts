// One line of `tools`.

import { UserError } from '../../base/error.js';
import type { Env } from '../../base/process.js';
import type { Context } from '../../config/context.js';
import { optionName } from '../../config/names.js';

/** As `go tool` does, this leaves debug information out, which halves the size of a cache entry. */
export const INSTALL_ARGS = ['install', '-ldflags=-w'];

/** A line that is ready to be built. */
export interface Tool {
  line: string;
  /** What its programs depend on, besides the Go, the platform and the settings. */
  identity: string;
  /** Whether they also depend on files that Go does not list, and so cannot be cached. */
  untracked?: boolean;
  /** Builds its programs into `gobin`, and says with which Go. `aside` may move Go's caches. */
  build(gobin: string, scratchCaches: Env): Promise<string>;
}

/** The error for a line that cannot be installed. */
export function badLine(context: Pick<Context, 'frontend'>, line: string, why: string): UserError {
  return new UserError(`${optionName(context, 'tools')}: cannot install "${line}": ${why}`);
}
