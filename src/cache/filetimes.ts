// Modification times that follow from content, for `cache-tests`. Go keys a test's result on the
// size, mode and time of each file that the test opens, and every checkout has new times.
//
// Every file is read, and git is not asked what it holds. So no edit can hide behind a time, whether
// the file is tracked, changed, ignored, filtered or marked assume-unchanged.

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

/** What a walk found. */
export interface Stamped {
  files: number;
  /** The directories that hold a `.git`. */
  repositories: string[];
}

/** Sets the times of all that is under `root`, but for `.git` and the directories in `skip`. */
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

  /** Returns a hash of all that is at a path. */
  function stamp(file: string, type: fs.Dirent | fs.Stats): string {
    try {
      if (type.isFile()) return stampFile(file);
      if (type.isSymbolicLink()) return stampAs(file, ['link', fs.readlinkSync(file)]);
      if (type.isDirectory() && !skip.includes(file)) return stampDirectory(file);
    } catch {
      // It belongs to another user, or has just been removed.
    }
    // Its content is unknown, so the directories above it get times that they never had before.
    return randomUUID();
  }

  stamp(root, fs.statSync(root));
  return stamped;
}

/** Sets the times in the checkout, and leaves git's index refreshed. */
export async function stampCheckout(context: Context, temp: string): Promise<void> {
  const { workspace, repository, settings, host, env, log } = context;
  const start = performance.now();
  // These may lie in the checkout, but are no part of it. In GOCACHE, times say what was used.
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

  // Until its index is refreshed, `git diff-index` takes a new time for a change.
  const args = ['update-index', '-q', '--unmerged', '--ignore-submodules', '--refresh'];
  for (const cwd of lookPath('git', env) ? repositories : []) {
    await runGit({ repository: cwd, env }, ...args).catch((error: unknown) => {
      const message = `cache-tests could not refresh git's index in ${cwd}, so git diff-index may report changes until git status has run: ${clip(messageOf(error), 500)}`;
      log.note({ level: 'notice', message });
    });
  }
  log.info(`Set the times of ${plural(files, 'file')} from their content (${since(start)})`);
}
