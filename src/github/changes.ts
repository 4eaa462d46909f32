// What a pull request or push changed: from git where the base is there, else from the API.

import fs from 'node:fs';
import path from 'node:path';
import { memoize, once } from '../base/collections.js';
import type { Context } from '../config/context.js';
import { isFile, relative } from '../base/files.js';
import { splitLines } from '../base/lines.js';
import { type Changes, type FindChanges, UnknownChanges } from '../git/changes.js';
import { isRecord, recordsOf, textOf } from '../base/json.js';
import { Unavailable } from '../net/http.js';
import { type Api, createApi } from './api.js';
import { type Event, readEvent } from './event.js';
import { changesSince, forkPoint, git } from '../git/repository.js';
import { type Overlay, overlay, parseHunks } from '../git/hunks.js';

/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;

/** A file's diff on GitHub. `all` stands for one that GitHub does not show, being too large. */
export type DiffOf = (file: string) => Overlay | 'all' | undefined;

/** The changes of this run's event. */
export interface EventChanges {
  api: Api;
  event: Event | undefined;
  /** The diff as GitHub shows it. It is asked for once. */
  onGitHub: () => Promise<DiffOf>;
  find: FindChanges;
}

/** Prepares to look changes up. Nothing is asked until it is needed. */
export function openChanges(context: Context, token: string): EventChanges {
  const { env, log, repository } = context;
  const api = createApi(env, token);
  const event = readEvent(env);
  const listing = once(() => listFiles(api, event));

  async function onGitHub(): Promise<DiffOf> {
    const { files, complete } = await listing();
    // Paths that match nothing would make every line look old.
    const kept = [...files].filter(
      ([name, { status }]) => name.endsWith('.go') && status !== 'removed',
    );
    if (kept.length > 0 && !kept.some(([name]) => isFile(path.join(repository, name)))) {
      throw new Unavailable('none of the changed files is in the checkout');
    }
    return memoize((file: string) => {
      const listed = files.get(relative(repository, file));
      if (!listed) return complete ? undefined : 'all';
      if (typeof listed.patch !== 'string') {
        return listed.status === 'renamed' && listed.changes === 0 ? undefined : 'all';
      }
      return overlay(parseHunks(listed.patch), splitLines(fs.readFileSync(file, 'utf8')));
    });
  }

  async function find(): Promise<Changes> {
    const base = event && (await baseOf(context, event));
    const local = base && (await changesSince(context, base));
    if (local) return local;
    try {
      const diffOf = await onGitHub();
      const warned = new Set<string>();
      const isNew: Changes['isNew'] = (file, line, endLine) => {
        const diff = diffOf(file);
        if (diff === 'all' && !warned.has(file)) {
          warned.add(file);
          log.info(
            `fix-only-new: GitHub gives no diff of ${relative(repository, file)}, so all of it counts.`,
          );
        }
        if (typeof diff !== 'object') return diff === 'all';
        while (line < endLine && !diff.changed.has(line)) line++;
        return diff.changed.has(line);
      };
      const { files, complete } = await listing();
      const names = [...files].flatMap(([name, file]) => [name, textOf(file.previous_filename)]);
      return {
        files: complete
          ? names.filter(Boolean).map((name) => path.join(repository, name))
          : undefined,
        isNew,
        before: () =>
          Promise.reject(
            new UnknownChanges(
              'the base commit is not in the checkout. Check out with fetch-depth: 0.',
            ),
          ),
      };
    } catch (error) {
      if (!(error instanceof Unavailable)) throw error;
      const remedy = event?.base
        ? ' Check out with fetch-depth: 0, or give the token read access.'
        : '';
      throw new UnknownChanges(`${error.message}.${remedy}`);
    }
  }

  return { api, event, onGitHub, find };
}

async function listFiles(api: Api, event: Event | undefined) {
  if (!event?.base) throw new Unavailable('this event has no base to compare with');
  let listed, complete;
  if (event.pull) {
    listed = await api.list(`pulls/${event.pull.number}/files`);
    complete = listed.length < MAX_PULL_FILES || listed.length === event.pull.changedFiles;
  } else {
    const comparison = await api.get(`compare/${encodeURIComponent(event.base)}...${event.head}`);
    const files = isRecord(comparison) && comparison.files;
    if (!Array.isArray(files)) throw new Unavailable("GitHub's comparison lists no files");
    listed = recordsOf(files);
    complete = listed.length < MAX_COMPARE_FILES;
  }
  return { files: new Map(listed.map((file) => [textOf(file.filename), file])), complete };
}

/** The commit that an event's changes start from, if it is in the checkout. */
async function baseOf(context: Context, event: Event): Promise<string | undefined> {
  // A pull request's checkout is a merge into the base as it is now, which the event may predate.
  const commit = (await git(context, 'cat-file', '-p', 'HEAD'))?.split('\n\n')[0] ?? '';
  const [first, second] = Array.from(commit.matchAll(/^parent (\w+)$/gm), ([, id]) => id);
  const has = async (id: string) => (await git(context, 'cat-file', '-e', `${id}^{commit}`)) === '';
  if (event.pull && first && second === event.head) return (await has(first)) ? first : undefined;

  // If the event's head is not what is checked out, a diff of the checkout says nothing about it.
  if (!event.base || (await forkPoint(context, event.head)) !== event.head) return undefined;
  const isCommit = /^[\da-f]{40,}$/.test(event.base);
  const fork = await forkPoint(context, isCommit ? event.base : `origin/${event.base}`);
  return fork ?? (first === event.base && (await has(first)) ? first : undefined);
}
