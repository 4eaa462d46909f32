// Which jobs share their entries.

import { expect, test } from '@jest/globals';
import {
  MODULES_ONLY,
  primed,
  project,
  repository,
  user,
  WARM,
} from '../support/cache-repository.js';
import { GO126, V127 } from '../support/pins.js';
import { downloadSite } from '../support/releases.js';
import { serve } from '../support/server.js';

test.concurrent(
  'each job, leg, directory, target and source of Go has a build key of its own',
  async () => {
    const { begin } = await repository();
    const mirror = await serve(downloadSite([GO126]).handler);
    async function keyOf({ inputs, env, ...options }) {
      // A job that may only save logs its keys, and starts no transfer.
      const job = await begin({ ...options, env: { ...env, ACTIONS_CACHE_MODE: 'write-only' } });
      return /gotoolchain1-recent-.*/.exec((await job.uses(inputs)).log)[0];
    }
    const jobs = [
      {},
      { env: { GITHUB_JOB: 'other' } },
      { matrix: { pkg: 'one' } },
      { files: { 'sub/go.mod': project()['go.mod'] }, inputs: { 'working-directory': 'sub' } },
      { env: { GOOS: 'plan9' } },
      { env: { GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl` } },
    ];
    const keys = new Set();
    for (const job of jobs) keys.add(await keyOf(job));
    expect(keys.size).toBe(jobs.length);
  },
);

test.concurrent('cache-scope and cache-dependency-path decide what is shared', async () => {
  const { run } = await repository();
  const inputs = { 'cache-scope': 'all', 'cache-dependency-path': '**/go.sum\n!absent' };
  await run({ inputs });
  const files = { 'go.mod': `${project()['go.mod']}// edited\n` };
  const other = await run({ inputs, files, env: { GITHUB_JOB: 'other' } });
  expect(other).toMatchObject({ ...WARM, main: { outputs: { 'cache-hit': 'true' } } });
});

test.concurrent('a second use in one job neither restores nor saves again', async () => {
  const { begin, service } = await primed();
  const job = await begin({ files: user('two', 1) });
  await job.uses();
  service.requests.length = 0;
  const second = await job.uses({ 'go-version': V127 });
  expect([second.outputs['cache-hit'], service.requests]).toEqual(['true', []]);
  await job.sh('go build ./...');
  await job.finish();
  expect(service.saved('recent')).toHaveLength(2);
});

test.concurrent('a key that another job took is found out before compressing', async () => {
  const { run, service } = await repository();
  await run(MODULES_ONLY);
  service.requests.length = 0;
  // As if the other job had not saved yet when this one restored.
  service.intercept = ({ body }) =>
    `${body}`.includes('restore_keys') ? { json: { ok: false } } : undefined;
  const { post } = await run(MODULES_ONLY);
  expect(post.log).toMatch(/^Module cache: not saved .*: another job is saving the same entry$/m);
  expect(service.requests.filter((r) => r.path.endsWith('CreateCacheEntry'))).toEqual([]);
  expect(post.warnings).toEqual([]);
});
