// What a pull request, a push or a working tree changes.

import { UserError } from '../base/error.js';

/** The difference between a base commit and the checkout. Paths are absolute. */
export interface Changes {
  /**
   * Every file that is added, changed or removed, with both names of a renamed one. Absent if
   * there are more than GitHub lists.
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

/** The changes cannot be determined. The message is the cause, then what to do, with a full stop. */
export class UnknownChanges extends UserError {}

/** GitHub's API would have the changes, but is limiting requests. A later run may get them. */
export class RateLimited extends UnknownChanges {}

/** Looks the changes up, as the working tree is now, or throws `UnknownChanges`. */
export type FindChanges = () => Promise<Changes>;
