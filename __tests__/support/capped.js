// Jobs with a memory cap, for inputs that are far past a limit. Most would not fit under the cap.

import { expect } from '@jest/globals';
import { old } from './code.js';
import { GO126, V126 } from './pins.js';
import { goMod, Job, said } from './runner.js';

export const NAME = GO126;
export const HUGE = 4 * 2 ** 30;

export async function capped(env, create = Job.create) {
  const job = await create({ 'go.mod': goMod(`go ${V126}`), 'a.go': old('m') }, env);
  job.prefix = ['prlimit', '--data=800000000'];
  // Otherwise Node 24 reserves 512 MB for each thread's code, which the cap would count.
  job.env.NODE_OPTIONS = '--jitless';
  return job;
}

export function expectRefusal({ status, errors, warnings }, message) {
  expect([status, said([...errors, ...warnings])]).toEqual([1, expect.stringMatching(message)]);
}
