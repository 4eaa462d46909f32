/** On these events a job has the repository's secrets, and may have checked out a stranger's code. */
export const PRIVILEGED_EVENTS = ['pull_request_target', 'workflow_run'];
