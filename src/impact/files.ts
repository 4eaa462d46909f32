// Files whose `//go:build` line gives them a language version of their own.

import { unique } from '../base/collections.js';
import { impliedRelease, releaseOf, tagsOf, type Expr, holds } from '../go/constraint.js';
import type { Header } from '../go/source.js';
import { type GoVersion, language, older, sameLanguage, version } from '../go/version.js';

/** From this version on, each iteration of a loop has its own variables. */
const LOOP_VARIABLES = version('1.22');

/** A file whose language version differs from its module's. */
export interface FileWithOwnVersion {
  file: string;
  constraint: string;
  language: string;
  /** How its loop variables behave, where that differs from the module. */
  loopVariables?: 'per-iteration' | 'shared';
  /** Whether this toolchain never builds the file, as Go 1.26 with `//go:build go1.27`. */
  neverBuilt: boolean;
}

/** Whether loop variables are per-iteration in a language version. */
export function perIteration(v: GoVersion): boolean {
  return !older(v, LOOP_VARIABLES);
}

/** The version that a file's own constraint gives it, as in `types.Info.FileVersions`. */
export function fileVersion({ goBuild }: Header): GoVersion | undefined {
  const release = goBuild?.expr ? impliedRelease(goBuild.expr) : -1;
  // A file may go below its module's version, but not below 1.21, where this rule began.
  return release < 0 || release > 1e9 ? undefined : version(`1.${Math.max(release, 21)}`);
}

/**
 * `satisfiable` tries every combination of the tags that are not releases, such as linux or cgo.
 * With more such tags than this, it assumes that the file can be built.
 */
const MAX_FREE_TAGS = 12;

/** Whether some choice of target and tags makes a build constraint true for this toolchain. */
function satisfiable(expr: Expr, toolchain: GoVersion): boolean {
  const free = unique(tagsOf(expr)).filter((tag) => releaseOf(tag) === undefined);
  if (free.length > MAX_FREE_TAGS) return true;
  return Array.from({ length: 2 ** free.length }, (_, bits) => bits).some((bits) =>
    holds(expr, (tag) => {
      const release = releaseOf(tag);
      if (release === undefined) return ((bits >> free.indexOf(tag)) & 1) === 1;
      return release >= 1 && release <= Number(toolchain.minor);
    }),
  );
}

/** The files that differ from their module's language version, across all targets. */
export function filesWithOwnVersion(
  headers: Header[],
  module: GoVersion,
  toolchain: GoVersion,
): FileWithOwnVersion[] {
  return headers.flatMap((header): FileWithOwnVersion[] => {
    const declared = fileVersion(header);
    const { goBuild } = header;
    if (!declared || !goBuild?.expr || sameLanguage(declared, module)) return [];
    const loops = perIteration(declared) ? 'per-iteration' : 'shared';
    return [
      {
        file: header.path,
        constraint: goBuild.text,
        language: language(declared).text,
        loopVariables: perIteration(declared) === perIteration(module) ? undefined : loops,
        neverBuilt: !satisfiable(goBuild.expr, toolchain),
      },
    ];
  });
}
