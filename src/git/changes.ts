// What a pull request, a push or a working tree changes.

import { UserError } from '../base/error.js';

/** The difference between a base commit and the checkout. Paths are absolute. */
export interface Changes {
  /**
   * Every file that is added, changed or removed, with both names of a renamed file. Undefined if
   * the list comes from GitHub's API, and more files changed than the API will list.
   */
  files: string[] | undefined;
  /** The earlier path of each Go file that is renamed, by its new path. */
  renames: Map<string, string>;
  /** Whether any line from `line` to `endLine` of a Go file is added or changed. */
  isNew: (file: string, line: number, endLine: number) => boolean;
  /** Whether all of a file counts as new only because its diff is unavailable. */
  isGuess(file: string): boolean;
  /** A file's text in the base commit; nothing if it was not there. May throw `UnknownChanges`. */
  before(file: string): Promise<string | undefined>;
}

/**
 * The changes cannot be determined. The message gives the cause and then what to do, and ends with
 * a period.
 */
export class UnknownChanges extends UserError {}

/**
 * The changes are unknown only because of a rate limit of GitHub's API. A later run may succeed.
 */
export class RateLimited extends UnknownChanges {}

/** Finds the changes, for the current state of the working tree, or throws `UnknownChanges`. */
export type FindChanges = () => Promise<Changes>;
