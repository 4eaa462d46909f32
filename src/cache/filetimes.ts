// For `cache-tests`: "stamps" each file with a modification time that is derived from its content.
// Go keys a test's result on the size, mode and time of each file that the test opens. Every
// checkout has new times, so without this such a test would run again in every job.
//
// Every file is read and hashed; git's hashes are not used. So an edit always changes the time,
// whether the file is tracked, changed, ignored, filtered or marked assume-unchanged.

import { createHash, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { byText } from '../base/collections.js';
import { messageOf } from '../base/error.js';
import { realPath, within } from '../base/files.js';
import { hashOf } from '../base/hash.js';
import { lookPath } from '../base/process.js';
import { clip, plural, since } from '../base/words.js';
import type { Context } from '../config/context.js';
import { runGit } from '../git/run.js';
import { goDirs } from '../go/settings.js';

/** Times are whole microseconds from 1985 to 2015: about 2^50 values, and all fit in a zip file. */
const EARLIEST_SECONDS = Date.UTC(1985, 0) / 1000;
const SPAN_MICROSECONDS = (Date.UTC(2015, 0) - Date.UTC(1985, 0)) * 1000;

function timeOf(hash: string): number {
  return EARLIEST_SECONDS + (parseInt(hash.slice(0, 13), 16) % SPAN_MICROSECONDS) / 1e6;
}

/** What `stampTree` found. */
export interface Stamped {
  files: number;
  /** The directories that hold a `.git`. */
  repositories: string[];
}

/** Sets the time of everything under `root`, except `.git` and the directories in `skip`. */
export function stampTree(root: string, skip: string[]): Stamped {
  const stamped: Stamped = { files: 0, repositories: [] };
  const buffer = Buffer.allocUnsafe(1 << 20);

  function stampFile(file: string): string {
    const fd = fs.openSync(file, 'r');
    try {
      const { mode, nlink, size } = fs.fstatSync(fd);
      const hash = createHash('sha256').update(`file ${mode} `);
      for (let left = size, bytes = 1; left > 0 && bytes > 0; left -= bytes) {
        bytes = fs.readSync(fd, buffer, 0, buffer.length, null);
        hash.update(buffer.subarray(0, bytes));
      }
      const digest = hash.digest('hex');
      // A hard link shares its time with a file that may lie outside the repository.
      if (nlink === 1) fs.lutimesSync(file, timeOf(digest), timeOf(digest));
      stamped.files++;
      return digest;
    } finally {
      fs.closeSync(fd);
    }
  }

  function stampAs(file: string, contents: string[]): string {
    const digest = hashOf(contents);
    fs.lutimesSync(file, timeOf(digest), timeOf(digest));
    return digest;
  }

  function stampDirectory(dir: string): string {
    const entries = fs.readdirSync(dir, { withFileTypes: true });
    const contents = ['directory'];
    for (const entry of entries.sort((a, b) => byText(a.name, b.name))) {
      if (entry.name === '.git') stamped.repositories.push(dir);
      else contents.push(entry.name, stamp(dir + path.sep + entry.name, entry));
    }
    return stampAs(dir, contents);
  }

  /** Stamps a file, link or directory, and returns a hash of its whole content. */
  function stamp(file: string, type: fs.Dirent | fs.Stats): string {
    try {
      if (type.isFile()) return stampFile(file);
      if (type.isSymbolicLink()) return stampAs(file, ['link', fs.readlinkSync(file)]);
      if (type.isDirectory() && !skip.includes(file)) return stampDirectory(file);
    } catch {
      // The file belongs to another user, or has just been removed.
    }
    // The content is unknown. A random hash gives the parent directories new times in every job, so
    // Go does not reuse the result of a test that lists them.
    return randomUUID();
  }

  stamp(root, fs.statSync(root));
  return stamped;
}

/** Sets the times in the checkout, and leaves git's index refreshed. */
export async function stampCheckout(context: Context, temp: string): Promise<void> {
  const { workspace, repository, settings, host, env, log } = context;
  const start = performance.now();
  // These directories may be inside the checkout, but are not part of it. In GOCACHE, the times
  // must also stay as they are, since they show which results the job used.
  const { gocache, gomodcache } = goDirs(settings, env, host);
  const skip = [gocache, gomodcache, temp, env.RUNNER_TOOL_CACHE ?? temp].map((dir) =>
    realPath(dir),
  );
  // A .git above the workspace, as in a home directory, is not this job's checkout.
  const root = within(repository, workspace) ? workspace : repository;
  const { files, repositories } = stampTree(root, skip);
  if (files === 0) {
    const message = 'cache-tests found no files. Put actions/checkout before this step.';
    return log.note({ level: 'notice', message });
  }

  // Until git's index is refreshed, `git diff-index` reports a file with a new time as changed.
  const args = ['update-index', '-q', '--unmerged', '--ignore-submodules', '--refresh'];
  for (const cwd of lookPath('git', env) ? repositories : []) {
    await runGit({ repository: cwd, env }, ...args).catch((error: unknown) => {
      const message = `cache-tests could not refresh git's index in ${cwd}, so git diff-index may report changes until git status has run: ${clip(messageOf(error), 500)}`;
      log.note({ level: 'notice', message });
    });
  }
  log.info(`Set the times of ${plural(files, 'file')} from their content (${since(start)})`);
}
