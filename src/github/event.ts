// Reads the event that started the workflow: its commits, and whether the repository is private.

import fs from 'node:fs';
import { isRecord, textOf } from '../base/json.js';
import type { Env } from '../base/process.js';

/** A pull request, or the commits of a push or a merge queue. */
export interface Event {
  /**
   * A commit ID. For the first push of a branch it is the name of the default branch, or empty if
   * the pushed branch is the default branch.
   */
  base: string;
  head: string;
  pull?: { number: number; changedFiles: number };
}

/** A commit's ID, or "" for anything else. GitHub writes zeros for a commit that does not exist. */
export function commitId(value: unknown): string {
  return /^(?!0+$)[\da-f]{7,64}$/.exec(textOf(value))?.[0] ?? '';
}

function readPayload(env: Env): unknown {
  try {
    return JSON.parse(fs.readFileSync(env.GITHUB_EVENT_PATH ?? '', 'utf8'));
  } catch {
    return undefined;
  }
}

/** Whether the event says that the repository is private. An internal repository counts too. */
export function isPrivateRepository(env: Env): boolean {
  const payload = readPayload(env);
  return isRecord(payload) && isRecord(payload.repository) && payload.repository.private === true;
}

/** Reads a pull request, merge group or push. Other events have no changes. */
export function readEvent(env: Env): Event | undefined {
  const payload = readPayload(env);
  if (payload === undefined) return undefined;
  const at = (path: string) =>
    path
      .split('.')
      .reduce<unknown>((value, key) => (isRecord(value) ? value[key] : undefined), payload);
  const commit = (path: string) => commitId(at(path));

  switch (env.GITHUB_EVENT_NAME) {
    case 'pull_request':
    case 'pull_request_target':
      return {
        base: commit('pull_request.base.sha'),
        head: commit('pull_request.head.sha'),
        pull: {
          number: Number(at('pull_request.number') ?? at('number')),
          changedFiles: Number(at('pull_request.changed_files') ?? 0),
        },
      };
    case 'merge_group':
      return { base: commit('merge_group.base_sha'), head: commit('merge_group.head_sha') };
    case 'push': {
      // The first push of the default branch itself has nothing to be compared with.
      const trunk = textOf(at('repository.default_branch'));
      const base = commit('before') || (at('ref') === `refs/heads/${trunk}` ? '' : trunk);
      // For an annotated tag, "after" is the tag object and not the commit.
      const isTag = textOf(at('ref')).startsWith('refs/tags/');
      const tagged = isTag && (commit('head_commit.id') || commitId(env.GITHUB_SHA));
      return { base, head: tagged || commit('after') };
    }
    default:
      return undefined;
  }
}
