// Where this program's own files are.

import path from 'node:path';

/**
 * The path of a file that ships with this program, such as programs/syntax. This works both from
 * source and from a bundle, since src/base/ and dist/NAME/ are both two levels below the root.
 */
export function packageFile(...names: string[]): string {
  return path.join(import.meta.dirname, '..', '..', ...names);
}
