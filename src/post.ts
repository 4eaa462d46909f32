// The action's post step: save the caches. It never fails the job.

import fs from 'node:fs';
import * as core from '@actions/core';
import { type Plan, PLAN_STATE } from './cache/plan.js';
import { saveCaches } from './cache/save.js';
import { openService } from './cache/transport/service.js';
import { messageOf } from './base/error.js';
import { createJobLog, exitWhenFlushed } from './github/log.js';
import { JOB_STATE } from './github/jobstate.js';
import { readStep } from './github/step.js';

const { workspace, secrets, jobState } = readStep();
const log = createJobLog(workspace);
try {
  const file = core.getState(PLAN_STATE);
  if (file && !jobState.cacheDown) {
    const service = openService(process.env, secrets, false);
    service.prepare();
    const plan = JSON.parse(fs.readFileSync(file, 'utf8')) as Plan;
    await saveCaches(plan, service, log);
    // Spares the post step of another use of the action the same wait.
    if (service.down) core.exportVariable(JOB_STATE, { ...jobState, cacheDown: true });
  }
} catch (error) {
  log.note({ level: 'warning', message: `Caches were not saved: ${messageOf(error)}` });
}
exitWhenFlushed();
