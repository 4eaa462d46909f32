// Changed lines from the local repository. Nothing is fetched, so .git stays as it is.

import path from 'node:path';
import { parsePatch } from 'diff';
import { UserError } from '../base/error.js';
import { relative } from '../base/files.js';
import { type Env, run } from '../base/process.js';
import { quote } from '../base/words.js';
import { type Changes, UnknownChanges } from './changes.js';

/** Where git runs. */
export interface Checkout {
  repository: string;
  env: Env;
}

/** What a git command prints; nothing if it fails. */
export async function git(
  { repository, env }: Checkout,
  ...args: string[]
): Promise<string | undefined> {
  const options = {
    cwd: repository,
    env: { ...env, GIT_OPTIONAL_LOCKS: '0', GIT_NO_LAZY_FETCH: '1' },
  };
  const outcome = await run('git', args, options).catch(() => undefined);
  return outcome?.status === 0 ? outcome.stdout : undefined;
}

/** The commit that `rev` and HEAD both come from, if history reaches that far. */
export async function forkPoint(context: Checkout, rev: string): Promise<string | undefined> {
  return (await git(context, 'merge-base', '--end-of-options', rev, 'HEAD'))?.trim();
}

/** How the working tree differs from `base`. */
export async function changesSince(context: Checkout, base: string): Promise<Changes | undefined> {
  const plain = ['--no-color', '--no-ext-diff', '--no-textconv', '--text', '--no-relative'];
  const shape = ['-U0', '--inter-hunk-context=0', '-M', '--src-prefix=a/', '--dst-prefix=b/'];
  const [diff, names, untracked] = await Promise.all([
    git(context, 'diff', ...plain, ...shape, base, '--', '*.go'),
    git(context, 'diff', '-z', '--name-only', '--no-renames', '--no-relative', base, '--'),
    git(context, 'ls-files', '-z', '--others', '--exclude-standard'),
  ]);
  if (diff === undefined || names === undefined || untracked === undefined) return undefined;

  const absolute = (name: string) => path.join(context.repository, name);
  const added = new Set(untracked.split('\0').filter(Boolean).map(absolute));
  const hunks = new Map(
    parsePatch(diff).map((file) => [absolute(file.newFileName?.slice(2) ?? ''), file.hunks]),
  );
  return {
    files: [...names.split('\0').filter(Boolean).map(absolute), ...added],
    isNew: (file, line, endLine) =>
      added.has(file) ||
      (hunks.get(file) ?? []).some(
        ({ newStart, newLines }) =>
          newLines > 0 && newStart <= endLine && line < newStart + newLines,
      ),
    before: (file) =>
      git(context, 'cat-file', 'blob', `${base}:${relative(context.repository, file)}`),
  };
}

/** Away from a pull request, the changes are those since the branch left `base` or the default one. */
export async function localChanges(context: Checkout, base: string | undefined): Promise<Changes> {
  for (const rev of base ? [base] : ['origin/HEAD', '@{upstream}']) {
    const fork = await forkPoint(context, rev);
    const changes = fork && (await changesSince(context, fork));
    if (changes) return changes;
  }
  if (base) throw new UserError(`--base: git finds no commit that ${quote(base)} and HEAD share.`);
  throw new UnknownChanges('there is no base to compare with. Name one with --base.');
}
