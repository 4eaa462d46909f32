// A pin is a place, besides go.mod and go.work, that says which Go to use.

/** A version or a range, as written, and where in a file's text it starts. */
export interface Occurrence {
  version: string;
  offset: number;
  /** Why a person has to choose the new value. */
  obstacle?: 'digest' | 'system' | 'matrix' | 'linter';
  /** The directory in which it is used, from the repository's root. By default, that of its file. */
  dir?: string;
}
