// What `cache-tests` adds to the step in a large checkout.

import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { remove, scratch, writeFiles } from '../__tests__/support/fixtures.js';
import { Job } from '../__tests__/support/runner.js';
import { compare, measure } from './measure.js';
import { clone, commitAll, INPUTS } from './repository.js';

const FILES = 100_000;

export async function fileTimes({ runs = 3 }) {
  const origin = scratch();
  for (let i = 0; i < FILES; i++) {
    writeFiles(origin, {
      [`d${i % 50}/d${i % 5000}/f${i}.txt`]: `line of file ${i}\n`.repeat(100),
    });
  }
  commitAll(origin);

  let job;
  const step = (inputs) => measure(job, () => job.uses({ ...INPUTS, cache: false, ...inputs }));
  await compare('A fresh checkout of 100,000 files of 2 kB, in 5,000 directories', runs, {
    async 'the step without `cache-tests`'() {
      if (job) remove(job.root);
      job = (await Job.create()).withRealGo();
      clone(origin, job);
      execFileSync('sync');
      return step({});
    },
    async 'the step with it'() {
      const result = await step({ 'cache-tests': true });
      await job.sh('git diff-index --quiet HEAD'); // Fails unless the index was refreshed.
      const { mtime } = fs.statSync(path.join(job.workspace, 'd0', 'd0', 'f0.txt'));
      if (mtime.getFullYear() > 2015) throw new Error('The times were not set.');
      return result;
    },
  });
}
