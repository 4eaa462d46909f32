// The action's post step: save the caches, and sum up how they did. It never fails the job.

import fs from 'node:fs';
import * as core from '@actions/core';
import { messageOf } from './base/error.js';
import { exitWhenFlushed } from './base/exit.js';
import { describeCost, summarize } from './cache/outcomes.js';
import { type SavePlan, PLAN_STATE } from './cache/plan.js';
import { saveCaches, applyPrivateCodePolicy } from './cache/save/caches.js';
import { JOB_STATE } from './github/jobstate.js';
import { createJobLog } from './github/log.js';
import { readStep } from './github/step.js';
import { addToPostSummary } from './github/summary.js';

const step = readStep();
const log = createJobLog(step.workspace);
try {
  const file = core.getState(PLAN_STATE);
  // This input defaults to `job.status`. The runner evaluates inputs again for the post step, so
  // here it says how the job ended.
  const jobStatus = core.getInput('job-status');
  if (file && jobStatus !== 'cancelled') {
    const plan = JSON.parse(fs.readFileSync(file, 'utf8')) as SavePlan;
    if (step.jobState.privateCode) {
      plan.pending = applyPrivateCodePolicy(plan.pending, core.getInput('cache'), log);
    }
    const saves = await saveCaches(plan, jobStatus, step, log);
    // If the job uses the action twice, the other post step need not wait for the service again.
    if (step.jobState.cacheDown) core.exportVariable(JOB_STATE, step.jobState);
    const outcomes = [...plan.outcomes, ...saves];
    const cost = describeCost(outcomes, process.env);
    if (cost) log.info(cost);
    addToPostSummary(summarize(outcomes), 'The log has every entry.');
  }
} catch (error) {
  log.note({ level: 'warning', message: `Caches were not saved: ${messageOf(error)}` });
}
exitWhenFlushed();
