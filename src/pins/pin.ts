// A pin is a place, besides the module files that are upgraded, that says which Go to use.

/** What a version is for, which decides when it is too old. */
export type Role =
  /** It chooses the Go that builds the code, as an image does. */
  | 'toolchain'
  /** The same in a workflow, which may test with an older Go on purpose. */
  | 'job'
  /** It repeats the go line, as `go mod tidy -go=1.24` does. */
  | 'language'
  /** It is in a README or a comment. */
  | 'mention'
  /** It is the version of a prebuilt golangci-lint, and not of Go. */
  | 'golangci-lint'
  /** It is a GODEBUG setting, such as tlsrsakex=1. */
  | 'godebug';

/** Why a person has to change a pin. These are the values of `byHand` in the JSON. */
export type Obstacle =
  | ('unsure' | 'unneeded' | 'reused' | 'range' | 'candidate' | 'matrix' | 'surplus')
  | ('digest' | 'checksum' | 'system' | 'locked' | 'shared' | 'workflow' | 'link')
  | ('linter' | 'prebuilt' | 'removed' | 'godebug' | 'module');

/** A version or a range, as written, and where in a file's text it starts. */
export interface Occurrence {
  version: string;
  offset: number;
  /** By default, the role that its kind of file has. */
  role?: Role;
  obstacle?: Obstacle;
  /** The directory in which it is used, from the repository's root. By default, that of its file. */
  dir?: string;
  /** In an image's tag, the system after the version, such as "bookworm" or "". */
  system?: string;
  /** The variable that holds it, if the place that uses it is elsewhere. */
  variable?: string;
  /** If it is in a list of versions, a number that the list's entries share. */
  matrix?: number;
}

/** A version or a range, as written, and its line. `file` is the path from the workspace. */
export interface Pin {
  file: string;
  line: number;
  version: string;
}

/** What a version without a patch, such as 1.26, gives to the program that reads it. */
export type Floating = 'the latest patch' | 'any patch' | 'nothing';

/** A pin, with all that is known about it. */
export interface FoundPin extends Pin, Occurrence {
  role: Role;
  floating: Floating;
  path: string;
  /** The file as it was read. The offset holds for nothing else. */
  bytes: Buffer;
  /** Here the directory is absolute. */
  dir: string;
  /** The directory of the nearest module around that. Outside every module, those of them all. */
  modules: string[];
}
