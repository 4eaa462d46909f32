// An event's changes as GitHub's API lists them. Every failure is an `Unavailable`.

import fs from 'node:fs';
import path from 'node:path';
import { memoize, once } from '../base/collections.js';
import { isFile, relative } from '../base/files.js';
import { isRecord, recordsOf, textOf } from '../base/json.js';
import { splitLines } from '../base/lines.js';
import { type PlacedDiff, placeDiff, parseDiff } from '../git/hunks.js';
import { Unavailable } from '../net/unavailable.js';
import { type Api, lacksPermission, readContents } from './api.js';
import { commitId, type Event } from './event.js';

/** The API lists no more files than this. */
const MAX_PULL_FILES = 3000;
const MAX_COMPARE_FILES = 300;

/**
 * Returns a file's diff on GitHub, or undefined if no line changed. `all` means that there is no
 * usable diff, as for a very large file, so that every line counts as changed.
 */
export type DiffOf = (file: string) => PlacedDiff | 'all' | undefined;

/** What GitHub says has changed. Paths are absolute. */
export interface Comparison {
  /** The changed files, with both names of a renamed file. Absent if GitHub cut the list short. */
  files: string[] | undefined;
  /** The earlier path of each Go file that is renamed, by its new path. */
  renames: Map<string, string>;
  /**
   * Returns a function that matches a file's diff with the lines of the checkout. That function
   * reads each file once, so call `diffs` again after the files have changed.
   */
  diffs(): DiffOf;
  /** Whether GitHub lists the file, or might have if its list were not cut short. */
  mayDiffer(file: string): boolean;
  /** The last commit that the event's base and head share. */
  mergeBase(): Promise<string>;
  /** A file's text in `commit`, which is by default the merge base. */
  before(file: string, commit?: string): Promise<string | undefined>;
}

/** Asks GitHub for the changes of an event that has a base. */
export async function fetchComparison(
  api: Api,
  event: Event,
  repository: string,
): Promise<Comparison> {
  const range = `${encodeURIComponent(event.base)}...${event.head}`;
  const commits = once(async () => {
    // The first page has all the files, however few commits it holds.
    const answer = await api.get(`compare/${range}`, { per_page: '1' });
    if (isRecord(answer) && Array.isArray(answer.files)) return answer;
    throw new Unavailable("GitHub's comparison lists no files");
  });
  const fromCommits = async () => {
    const listed = recordsOf((await commits()).files);
    return { listed, complete: listed.length < MAX_COMPARE_FILES };
  };
  const fromPull = async ({ number, changedFiles }: NonNullable<Event['pull']>) => {
    try {
      const listed = await api.list(`pulls/${number}/files`);
      // GitHub lists the files of the pull request's latest commit. If there has been another push
      // since this run started, compare this run's own commits instead.
      const now = await api.get(`pulls/${number}`);
      if (isRecord(now) && isRecord(now.head) && now.head.sha !== event.head) {
        return await fromCommits();
      }
      return { listed, complete: listed.length < MAX_PULL_FILES || listed.length === changedFiles };
    } catch (error) {
      // A private repository's token may have only `contents: read`, which is enough to compare.
      if (lacksPermission(error)) return fromCommits();
      throw error;
    }
  };
  const { listed, complete } = await (event.pull ? fromPull(event.pull) : fromCommits());

  const absolute = (name: unknown) => path.join(repository, textOf(name));
  const entries = new Map(listed.map((entry) => [absolute(entry.filename), entry]));
  const renames = [...entries]
    .filter(([, { status }]) => status === 'renamed')
    .map(([file, entry]) => [file, absolute(entry.previous_filename)] as const);
  const files = new Set([...entries.keys(), ...renames.map(([, from]) => from)]);
  // If none of GitHub's Go files is in the checkout, the paths are probably for another checkout.
  // Fail, since otherwise every line would look unchanged.
  const kept = [...entries].filter(([file, e]) => file.endsWith('.go') && e.status !== 'removed');
  if (kept.length > 0 && !kept.some(([file]) => isFile(file))) {
    throw new Unavailable('none of the Go files that GitHub lists as changed is in the checkout');
  }

  function diffOf(file: string): ReturnType<DiffOf> {
    const entry = entries.get(file);
    if (!entry) return complete ? undefined : 'all';
    if (entry.status === 'renamed' && entry.changes === 0) return undefined;
    const [diff] = (typeof entry.patch === 'string' && parseDiff(entry.patch)) || [];
    if (!diff || !isFile(file)) return 'all';
    return placeDiff(diff.hunks, splitLines(fs.readFileSync(file, 'utf8')));
  }

  async function mergeBase(): Promise<string> {
    const { merge_base_commit: commit } = await commits();
    const id = isRecord(commit) && commitId(commit.sha);
    if (id) return id;
    throw new Unavailable("GitHub's comparison names no merge base");
  }

  return {
    files: complete ? [...files] : undefined,
    renames: new Map(renames.filter((names) => names.every((name) => name.endsWith('.go')))),
    diffs: () => memoize(diffOf),
    mergeBase,
    mayDiffer: (file) => !complete || files.has(file),
    async before(file, commit) {
      const name = relative(repository, file);
      const status = entries.get(file)?.status;
      if (status === 'added' || name.startsWith('../')) return undefined;
      return readContents(api, name, commit ?? (await mergeBase())).then(
        String,
        (error: unknown) => {
          // A 404 usually means that the file did not exist. But a modified file did exist, so
          // there it means that the token may not read the file.
          if (status === 'modified' || !(error instanceof Unavailable && error.notFound)) {
            throw error;
          }
          return undefined;
        },
      );
    },
  };
}
