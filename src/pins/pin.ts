// A pin is a place, besides the module files that are upgraded, that says which Go to use, such as
// `FROM golang:1.24` in a Dockerfile. This file has the types. The others work in this order:
//
// 1. find.ts finds a repository's pins, in the files that read.ts reads.
// 2. kinds.ts lists the kinds of file that have a parser: dockerfile.ts, workflow.ts and
//    versionfile.ts. Only a pin that a parser found can be rewritten.
// 3. search.ts looks for more versions in any text, with the help of surroundings.ts.
// 4. stale.ts says which pins are too old, and what their new values are.
// 5. rewrite.ts makes the edits.

/** What a version is for, which decides when it is too old. */
export type Role =
  /** It chooses the Go that builds the code, as an image does. */
  | 'toolchain'
  /** It chooses the Go of a workflow's job, which may test with an older Go on purpose. */
  | 'job'
  /** It repeats the go line, as `go mod tidy -go=1.24` does. */
  | 'language'
  /** It is in a README or a comment. */
  | 'mention'
  /** It is the version of a prebuilt golangci-lint, and not of Go. */
  | 'golangci-lint'
  /** It is a GODEBUG setting, such as tlsrsakex=1. */
  | 'godebug';

/**
 * Why we do not rewrite a pin, and leave it to a person. These are the values of `byHand` in the
 * JSON. upgrade/pinlists.ts has the advice for each.
 */
export type Obstacle =
  /** We cannot be sure that it should change, as when only the text search found it. */
  | 'unsure'
  /** It may be better removed, so that go.mod decides, as with a GOTOOLCHAIN setting. */
  | 'unneeded'
  /** The variable that holds it is also used for something other than Go. */
  | 'reused'
  /** It is a range, such as <1.25, in which we cannot just swap the version. */
  | 'range'
  /** The new Go is a release candidate, which each action spells in its own way. */
  | 'candidate'
  /** It is an entry in a list of versions. */
  | 'matrix'
  /** It is an entry in a list that already has every version that could replace it. */
  | 'surplus'
  /** The image is also pinned by a digest. */
  | 'digest'
  /** The file also has the checksum of a Go download. */
  | 'checksum'
  /** The new Go is not known to have an image for the tag's OS release, such as bookworm. */
  | 'system'
  /** It is in mise.lock, or in a version file beside a mise.lock that locks Go. */
  | 'locked'
  /** It is also used for modules that are not upgraded. */
  | 'shared'
  /** It is in .github/workflows, to which a job's token cannot push. */
  | 'workflow'
  /** Its file is a link that leads out of the repository. */
  | 'link'
  /** It is `run.go` in golangci-lint's settings. */
  | 'linter'
  /** It is the version of a golangci-lint that was built with too old a Go. */
  | 'prebuilt'
  /** It is a GODEBUG setting that the new Go has removed. Such a pin has the role `godebug`. */
  | 'removed'
  /** It is a line such as `godebug default=go1.25`, which the new go line has passed. */
  | 'godebug'
  /** It is in the go.mod of a module that the upgrade does not find, such as .tools/go.mod. */
  | 'module';

/** A version, a range or a GODEBUG name=value, as written, and where in a file's text it starts. */
export interface Occurrence {
  version: string;
  offset: number;
  /** By default, the role that its kind of file has. */
  role?: Role;
  obstacle?: Obstacle;
  /** The directory in which it is used, from the repository's root. By default, its file's. */
  dir?: string;
  /** In an image's tag, the system after the version, such as "bookworm" or "". */
  system?: string;
  /** The variable that holds it, such as V in `ARG V=1.24` and `FROM golang:${V}`. */
  variable?: string;
  /** If it is in a list of versions, such as a job's matrix, a number that identifies the list. */
  matrix?: number;
}

/** A version or a range, as written, and its line. `file` is the path from the workspace. */
export interface Pin {
  file: string;
  line: number;
  version: string;
}

/**
 * Which release a version without a patch, such as 1.26, stands for in the program that reads it.
 * For Docker it is the latest patch. For setup-go it is any patch that the runner has. Where it is
 * "nothing", as in .tool-versions, the patch has to be written out.
 */
export type Floating = 'the latest patch' | 'any patch' | 'nothing';

/** A pin, with all that is known about it. */
export interface FoundPin extends Pin, Occurrence {
  role: Role;
  floating: Floating;
  path: string;
  /** The file's content when it was read. `offset` is only valid for this content. */
  bytes: Buffer;
  /** The directory in which the pin is used, as an absolute path. */
  dir: string;
  /**
   * The directories of the modules that the pin is for: the nearest module around `dir`, or all
   * modules if `dir` is in none.
   */
  modules: string[];
}
