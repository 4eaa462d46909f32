// The kinds of file that we understand well enough to rewrite a pin in them.

import { dockerfileVersions } from './dockerfile.js';
import type { Occurrence } from './pin.js';
import { versionFileVersions } from './versionfile.js';
import { linterVersions, workflowVersions } from './workflow.js';

/** A kind of file. */
export interface Kind {
  /** Matches its path from the repository's root. */
  name: RegExp;
  /** Finds its pins, or throws a `UserError`. */
  read(text: string, name: string): Occurrence[];
  /** Whether it is for CI, which may well use an older Go than the toolchain. */
  inCI?: boolean;
}

/** The first row that matches counts. */
export const KINDS: Kind[] = [
  {
    name: /^\.github\/workflows\/[^/]+\.ya?ml$|(^|\/)action\.ya?ml$/,
    read: workflowVersions,
    inCI: true,
  },
  { name: /(^|\/)\.golangci\.ya?ml$/, read: linterVersions, inCI: true },
  {
    name: /(^|[/.])(Docker|Container)file([.-][\w.-]+)?(?<!\.md|\.go)$/i,
    read: dockerfileVersions,
  },
  {
    name: /(^|\/)(\.go-version|\.tool-versions|\.?mise(\/config)?\.toml)$/,
    read: versionFileVersions,
  },
];
