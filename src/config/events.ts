import type { Env } from '../base/process.js';

/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
export const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];

/** Whether a job runs for a tag or a release, and so may build what is shipped. */
export function isForRelease({ GITHUB_EVENT_NAME: event, GITHUB_REF: ref = '' }: Env): boolean {
  return event === 'release' || ref.startsWith('refs/tags/');
}
