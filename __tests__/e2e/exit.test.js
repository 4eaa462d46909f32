// How a step ends.

import path from 'node:path';
import { expect, test } from '@jest/globals';
import { writeFiles } from '../support/fixtures.js';
import { Job } from '../support/runner.js';

/** Runs the main step, which fails at once for want of a go.mod, with these flags for Node. */
function step(job, ...flags) {
  const main = path.join(job.action, 'dist', 'main', 'index.js');
  return job.exec(job.node, [...flags, main], { timeout: 60_000, killSignal: 'SIGKILL' });
}

test.concurrent("it ends while V8's background threads wait for a collection", async () => {
  // Under this flag, `process.exit` hangs on Node 24.
  const { status } = await step(await Job.create(), '--stress-concurrent-allocation');
  expect(status).toBe(1);
});

test.concurrent('it ends although something is left running', async () => {
  const job = await Job.create();
  const timer = path.join(
    writeFiles(job.temp, { 't.cjs': 'setInterval(() => {}, 1000)' }),
    't.cjs',
  );
  expect((await step(job, '--require', timer)).status).toBe(1);
});

test.concurrent('an error with no place is printed in the form that act reads', async () => {
  const { stdout } = await step(await Job.create());
  expect(stdout).toMatch(/^::error::Cannot choose a Go/m);
});
