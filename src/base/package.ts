// Where this program's own files are.

import path from 'node:path';

/** A file of this package. src/base/ and each bundle in dist/ are both two folders below its root. */
export function packageFile(...names: string[]): string {
  return path.join(import.meta.dirname, '..', '..', ...names);
}
