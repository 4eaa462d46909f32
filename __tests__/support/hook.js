// What the tests of --staged and the hooks share.

import { blocksOf } from './docs.js';
import { repository } from './pull-request.js';
import { goJob } from './runner.js';

export const documented = (heading) =>
  blocksOf('docs/settings.md').find((b) => b.heading === heading).text;

export async function clone(files) {
  const job = await goJob({});
  const repo = repository(job.workspace);
  if (files) repo.commit(files);
  return { job, repo };
}
