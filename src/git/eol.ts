// Line ends that git converts on checkout, because of core.autocrlf or .gitattributes.

import path from 'node:path';
import { askGit, type Checkout, GitError, runGit } from './run.js';

/** The Go files that have CRLF line ends on disk, but that git stores with LF. */
export async function convertedFiles(checkout: Checkout): Promise<Set<string>> {
  try {
    const args = ['ls-files', '-z', '--eol', '--cached', '--others', '--exclude-standard', '*.go'];
    const listed = await runGit(checkout, ...args);
    const autocrlf = await askGit(checkout, 'config', '--type=bool-or-str', 'core.autocrlf');
    const converts = (attribute: string) =>
      attribute ? attribute !== '-text' : autocrlf === 'true' || autocrlf === 'input';
    // For example: "i/lf    w/crlf  attr/text=auto \tmain.go". A new file has only "i/".
    const rows = listed.matchAll(
      /(?:^|\0)i\/(?:lf)? +w\/(?:crlf|mixed) +attr\/(\S*)[^\t]*\t([^\0]+)/g,
    );
    return new Set(
      Array.from(rows)
        .filter(([, attribute = '']) => converts(attribute))
        .map(([, , name = '']) => path.resolve(checkout.repository, name)),
    );
  } catch (error) {
    if (error instanceof GitError) return new Set();
    throw error;
  }
}
