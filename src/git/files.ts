// The files of a repository.

import path from 'node:path';
import { unique } from '../base/collections.js';
import { filesBelow } from '../base/files.js';
import { type Checkout, findRepository, listGit } from './run.js';

/** The files that git does not ignore, or every file outside a repository. Paths are absolute. */
export async function listRepository(checkout: Checkout): Promise<string[]> {
  const { repository } = checkout;
  if (!findRepository(repository)) return filesBelow(repository).sort();
  const flags = ['-z', '--cached', '--others', '--exclude-standard'];
  const names = await listGit(checkout, 'ls-files', ...flags);
  return unique(names.map((name) => path.join(repository, name))).sort();
}
