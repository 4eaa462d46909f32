// What a step finds when it starts.

import os from 'node:os';
import * as core from '@actions/core';
import { type JobState, readJobState } from './jobstate.js';

/** What the runner gives a step besides its inputs. */
export interface Step {
  workspace: string;
  temp: string;
  /** Values that no child process may inherit, under any name. */
  secrets: string[];
  jobState: JobState;
}

/** Reads the step's surroundings. */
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
