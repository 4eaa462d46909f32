// Finds what a pull request or push changed. The answer comes from git if the checkout has the base
// commit, and otherwise from GitHub's API (comparison.ts). event.ts reads the base and the head.

import fs from 'node:fs';
import { memoize, once, unique } from '../base/collections.js';
import { isFile, relative } from '../base/files.js';
import type { Context } from '../config/context.js';
import { type Changes, type FindChanges, RateLimited, UnknownChanges } from '../git/changes.js';
import { hasAny } from '../git/hunks.js';
import { changesSince, findCommit, forkPoint, parentsOfHead } from '../git/repository.js';
import { askGit, GitError } from '../git/run.js';
import { Unavailable } from '../net/unavailable.js';
import { type Api, createApi, lacksPermission, withPeriod } from './api.js';
import { fetchComparison, type DiffOf } from './comparison.js';
import { commitId, type Event, readEvent } from './event.js';

/** The changes of this run's event. */
export interface EventChanges {
  api: Api;
  event: Event | undefined;
  /** What a person can pass as --base to get the same changes; empty if the event has no base. */
  base: string;
  /**
   * A value for --base that exists in every clone of the event's head: the merge base. `base`
   * itself may be missing in a fork, or in any clone after a force push. Once `find` has been
   * called, this may make an API request, so call it only for a command that will be printed.
   */
  sharedBase: () => Promise<string>;
  /** The diff as GitHub shows it, or throws `Unavailable`. GitHub is asked only once. */
  onGitHub: () => Promise<DiffOf>;
  find: FindChanges;
}

/**
 * The commit that an event's changes start from, if git can tell. `present` says whether the
 * checkout has that commit, so that git can make the diff.
 */
type Base = { commit: string; present: true } | { commit?: string; present: false };

/** Prepares to look changes up. Nothing is asked until it is needed. */
export function openChanges(context: Context, token: string): EventChanges {
  const { env, log, repository } = context;
  const api = createApi(env, token);
  const event = readEvent(env);
  const noBase = event
    ? 'this is the first push of the default branch, so there is no base to compare with'
    : `only a pull request, a merge group or a push has a base to compare with`;
  const comparison = once(async () => {
    if (!event?.base) throw new Unavailable(noBase);
    return fetchComparison(api, event, repository);
  });
  const sayNoDiff = memoize((file: string) =>
    log.info(`GitHub gives no diff of ${relative(repository, file)}, so all of it counts as new.`),
  );

  /**
   * Joins the committed changes, from GitHub's API, with the uncommitted changes of earlier steps,
   * which only git knows.
   */
  async function fromGitHub(base: Base, gitFailure: GitError | undefined): Promise<Changes> {
    const unknown = (error: unknown): never => {
      throw error instanceof Unavailable ? explain(error, gitFailure) : error;
    };
    const [listed, local] = await Promise.all([
      comparison().catch(unknown),
      changesSince(context, 'HEAD').catch(returnGitError),
    ]);
    if (local instanceof GitError) {
      log.info(`The changes come from GitHub's API, without uncommitted ones: ${local.message}`);
    }
    const uncommitted = local instanceof GitError ? undefined : local;
    const diffOf = listed.diffs();
    return {
      files: listed.files && unique([...listed.files, ...(uncommitted?.files ?? [])]),
      renames: chainRenames(listed.renames, uncommitted?.renames),
      isNew(file, line, endLine) {
        if (uncommitted?.isNew(file, line, endLine)) return true;
        const diff = diffOf(file);
        if (diff === 'all') sayNoDiff(file);
        return diff === 'all' || hasAny(diff?.changed, line, endLine);
      },
      isGuess: (file) => diffOf(file) === 'all',
      async before(file) {
        if (listed.mayDiffer(file)) return listed.before(file, base.commit).catch(unknown);
        if (uncommitted) return uncommitted.before(file);
        return isFile(file) ? fs.readFileSync(file, 'utf8') : undefined;
      },
    };
  }

  let findWasCalled = false;
  async function find(): Promise<Changes> {
    findWasCalled = true;
    if (!event?.base) throw new UnknownChanges(`${noBase}.`);
    const base = await findBase(context, event).catch(returnGitError);
    if (base instanceof GitError) return fromGitHub({ present: false }, base);
    if (!base.present) return fromGitHub(base, undefined);
    const changes = await changesSince(context, base.commit).catch(returnGitError);
    return changes instanceof GitError ? fromGitHub(base, changes) : changes;
  }

  const base = event?.base ? baseName(event) : '';
  async function sharedBase(): Promise<string> {
    if (!event?.base || !findWasCalled) return base;
    const fromGit = await askGit(context, 'merge-base', base, event.head).catch(returnGitError);
    if (typeof fromGit === 'string') return fromGit;
    try {
      return await (await comparison()).mergeBase();
    } catch (error) {
      if (error instanceof Unavailable) return base;
      throw error;
    }
  }

  const onGitHub = async () => (await comparison()).diffs();
  return { api, event, base, sharedBase, onGitHub, find };
}

/**
 * Replaces `config.base` with `sharedBase`, so that the commands that a failing gate prints also
 * work in a fork. A clean result prints no such commands, and a user's own --base is kept.
 */
export async function withSharedBase<T extends { base: string }>(
  config: T,
  { result }: { result: string },
  changes: EventChanges,
): Promise<T> {
  const isShown = result !== 'clean' && config.base === changes.base;
  return isShown ? { ...config, base: await changes.sharedBase() } : config;
}

function baseName({ base }: Event): string {
  return commitId(base) || `origin/${base}`;
}

/** Joins two rounds of renames: a.go to b.go, and then b.go to c.go, is a.go to c.go. */
function chainRenames(first: Map<string, string>, second = new Map<string, string>()) {
  const both = new Map(first);
  for (const [to, from] of second) {
    both.delete(from);
    both.set(to, first.get(from) ?? from);
  }
  return both;
}

function returnGitError(error: unknown): GitError {
  if (error instanceof GitError) return error;
  throw error;
}

/**
 * Says why neither git nor GitHub had the changes, and offers only the remedies that would work.
 */
function explain(failure: Unavailable, gitFailure: GitError | undefined): UnknownChanges {
  const token = lacksPermission(failure) ? ' Give the token "contents: read".' : '';
  const git =
    gitFailure?.message ??
    `git cannot find the base commit; it can if you check out with "fetch-depth: 0".`;
  return failure.detail.limited
    ? new RateLimited(`${withPeriod(failure)} Run the job again later. Also, ${git}`)
    : new UnknownChanges(`${withPeriod(failure)}${token} Also, ${git}`);
}

async function findBase(context: Context, event: Event): Promise<Base> {
  const parents = await parentsOfHead(context);
  const [first, second] = parents;
  if (event.pull && first && second === event.head) {
    // The checkout is GitHub's merge of the pull request into the base branch. Its first parent is
    // the real base, which may be newer than the base in the event.
    return { commit: first, present: (await findCommit(context, first)) !== undefined };
  }
  const [base, head] = await Promise.all([
    findCommit(context, baseName(event)),
    event.head && findCommit(context, event.head),
  ]);
  if (!base || !head) return { present: false };
  const [commit, shared] = await Promise.all([
    forkPoint(context, base, parents),
    forkPoint(context, head, parents),
  ]);
  // If the checkout does not contain the event's head, as on pull_request_target by default, a diff
  // of the checkout says nothing about the event.
  return commit && shared === head ? { commit, present: true } : { present: false };
}
