// Changed lines from the local repository. Nothing is fetched, so .git stays as it is.

import path from 'node:path';
import { parsePatch } from 'diff';
import type { Context } from '../config/context.js';
import type { IsNew } from '../fix/check.js';
import { run } from '../base/process.js';
import type { Event } from '../github/event.js';

async function git({ repository, env }: Context, ...args: string[]): Promise<string | undefined> {
  const options = {
    cwd: repository,
    env: { ...env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' },
  };
  const outcome = await run('git', args, options).catch(() => undefined);
  return outcome?.status === 0 ? outcome.stdout : undefined;
}

/** The commit that `rev` and HEAD both come from, if history reaches that far. */
export async function forkPoint(context: Context, rev: string): Promise<string | undefined> {
  return (await git(context, 'merge-base', '--end-of-options', rev, 'HEAD'))?.trim();
}

/** The commit that an event's changes start from, if it is in the checkout. */
export async function baseOf(context: Context, event: Event): Promise<string | undefined> {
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

/** The lines of the working tree that `base` lacks. */
export async function changesSince(context: Context, base: string): Promise<IsNew | undefined> {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--no-relative'];
  const shape = ['-U0', '--inter-hunk-context=0', '-M', '--src-prefix=a/', '--dst-prefix=b/'];
  const [diff, untracked] = await Promise.all([
    git(context, 'diff', ...plain, ...shape, base, '--', '*.go'),
    git(context, 'ls-files', '-z', '--others', '--', '*.go'),
  ]);
  if (diff === undefined || untracked === undefined) return undefined;

  const absolute = (name: string) => path.join(context.repository, name);
  const added = new Set(untracked.split('\0').map(absolute));
  const hunks = new Map(
    parsePatch(diff).map((file) => [absolute(file.newFileName?.slice(2) ?? ''), file.hunks]),
  );
  return (file, line, endLine) =>
    added.has(file) ||
    (hunks.get(file) ?? []).some(
      ({ newStart, newLines }) => newLines > 0 && newStart <= endLine && line < newStart + newLines,
    );
}
