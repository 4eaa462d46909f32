// The kinds of file that we understand well enough to rewrite a pin in them. In any other file, and
// anywhere else in these, search.ts finds versions that are only listed.

import { dockerfileVersions } from './dockerfile.js';
import type { Floating, Occurrence, Role } from './pin.js';
import { lockedVersions, MISE_LOCK, versionFileVersions } from './versionfile.js';
import { linterVersions, workflowVersions } from './workflow.js';

/** A kind of file that has a parser, with the role and the floating rule of its pins. */
export interface FileKind {
  /** Matches its path from the repository's root. */
  name: RegExp;
  /** Finds its pins, or throws a `UserError`. */
  read: (text: string, name: string) => Occurrence[];
  role: Role;
  floating: Floating;
}

const kind = (name: RegExp, read: FileKind['read'], role: Role, floating: Floating): FileKind => ({
  ...{ name, read, role, floating },
});

/** Dockerfile, api.Dockerfile or Dockerfile_dev, but not a script or a page about one. */
const DOCKERFILE =
  /(^|[/._-])(Docker|Container)file([._-][\w.-]+)?(?<!\.(md|go|py|[jt]s|sh|rb|json|ya?ml|txt))$/i;

/** A file has the kind of the first row that matches its path. */
export const KINDS: FileKind[] = [
  kind(/^\.github\/workflows\/[^/]+\.ya?ml$/, workflowVersions, 'job', 'any patch'),
  kind(/(^|\/)action\.ya?ml$/, workflowVersions, 'job', 'any patch'),
  kind(/(^|\/)\.golangci\.ya?ml$/, linterVersions, 'language', 'the latest patch'),
  kind(DOCKERFILE, dockerfileVersions, 'toolchain', 'the latest patch'),
  kind(/(^|\/)\.go-version$/, versionFileVersions, 'toolchain', 'any patch'),
  kind(/(^|\/)\.tool-versions$/, versionFileVersions, 'toolchain', 'nothing'),
  kind(/(^|\/)\.?mise(\/config)?\.toml$/, versionFileVersions, 'toolchain', 'the latest patch'),
  kind(MISE_LOCK, lockedVersions, 'toolchain', 'nothing'),
];
