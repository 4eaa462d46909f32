// What the runner gives a step when it starts, for main.ts and post.ts.

import os from 'node:os';
import * as core from '@actions/core';
import { type JobState, readJobState } from './jobstate.js';

/** The step's directories, secrets and job state. */
export interface Step {
  workspace: string;
  temp: string;
  /** Values that no child process may inherit, under any name. */
  secrets: string[];
  jobState: JobState;
}

export function readStep(): Step {
  const { env } = process;
  return {
    workspace: env.GITHUB_WORKSPACE || process.cwd(),
    temp: env.RUNNER_TEMP || os.tmpdir(),
    secrets: ['token', 'github-token', 'modules-token']
      .map((name) => core.getInput(name))
      .filter(Boolean),
    jobState: readJobState(env),
  };
}
