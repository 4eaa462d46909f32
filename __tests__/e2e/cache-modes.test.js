// When a job restores and saves.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import {
  ALL_ENTRIES,
  MODULES_ONLY,
  onPullRequest,
  primed,
  project,
  repository,
  user,
  WARM,
  zipsIn,
} from '../support/cache-repository.js';
import { cacheService } from '../support/cache-service.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { GO126, V126 } from '../support/pins.js';
import { goMod, said } from '../support/runner.js';
import { arrange } from '../support/upgrade.js';

const BOTH = ['Build', 'Module'];

test.concurrent.each([
  [{ cache: false }, {}, [], []],
  [{ cache: 'read-only' }, {}, BOTH, []],
  [{}, { ACTIONS_CACHE_MODE: 'write-only', GITHUB_RUN_ID: '2' }, [], ALL_ENTRIES],
])('%j with %j restores %j and saves %j', async (inputs, env, restores, saves) => {
  const { run, service } = await primed();
  const { main, uploaded } = await run({ inputs, env, files: user('two', 1) });
  const hits = Array.from(main.log.matchAll(/^(\w+) cache: hit/gm), ([, label]) => label).sort();
  expect([hits, uploaded]).toEqual([restores, saves]);
  if (inputs.cache === false) expect(service.requests).toEqual([]);
});

test.concurrent('a pull request saves only what the base did not offer', async () => {
  const { run } = await primed();
  const pull = (n, env) => ({ ...onPullRequest(env), files: user('two', n) });
  expect(await run(pull(1))).toMatchObject({ compiled: ['m/two'], uploaded: [] });
  // For this target, the base has nothing to offer.
  const cross = { GOOS: 'plan9' };
  expect((await run(pull(1, cross))).uploaded).toEqual(['build', 'index', 'recent']);
  expect(await run(pull(2, cross))).toMatchObject({ compiled: ['m/two'], uploaded: ['recent'] });
});

const LEFT = {
  'go-build/ab/abc-a': '',
  'go/pkg/mod/cache/download/example.com/left/@v/v1.0.0.zip': '',
};
const leave = ({ home, env }) => (env.GOCACHE = path.join(writeFiles(home, LEFT), 'go-build'));
const lost = ({ home }) => Object.keys(LEFT).filter((f) => !fs.existsSync(path.join(home, f)));

test.concurrent('a hosted runner restores beside what an earlier step left', async () => {
  const { run, service } = await primed();
  const hosted = { prepare: leave, env: { RUNNER_ENVIRONMENT: 'github-hosted' } };
  const warm = await run(hosted);
  expect([warm, lost(warm.job)]).toMatchObject([WARM, []]);
  await run({ ...hosted, files: project('v1.1.0'), script: 'go mod download' });
  expect(zipsIn(service.saved('modules').at(-1))).toEqual(['!one/@v/v1.1.0', 'two/@v/v1.0.0']);
});

test.concurrent('a self-hosted runner uses the caches that it has, and says so', async () => {
  const { run, service } = await repository();
  const { job, main } = await run({ prepare: leave, env: { RUNNER_ENVIRONMENT: 'self-hosted' } });
  expect([service.requests, lost(job)]).toEqual([[], []]);
  expect(main.log.match(/cache: skipped, since .* is not empty/g)).toHaveLength(2);
});

test.concurrent(
  'what `upgrade` leaves is not taken for the caches of a self-hosted runner',
  async () => {
    const service = await cacheService();
    const { job } = await arrange({
      'go.mod': goMod(`go 1.23.0\n\ntoolchain ${GO126}`),
      'a.go': 'package m\n',
    });
    Object.assign(job.env, service.env(), {
      RUNNER_ENVIRONMENT: 'self-hosted',
      GOCACHE: scratch(),
    });
    const { log, outputs } = await job.uses({ upgrade: '1.24' });
    expect(outputs['upgrade-result']).toBe('upgraded');
    expect(log.match(/(?<=^(Build|Module) cache: )\w+/gm)).toEqual(['miss', 'miss']);
  },
);

test.concurrent('before the checkout, cache-hit is false and old modules go', async () => {
  const { begin, service, proxy } = await repository();
  async function early(version) {
    const job = await begin({
      env: MODULES_ONLY.env,
      prepare: ({ workspace }) => {
        for (const name of fs.readdirSync(workspace)) {
          fs.rmSync(path.join(workspace, name), { recursive: true });
        }
      },
    });
    const main = await job.uses({ 'go-version': V126 });
    job.write(project(version));
    await job.sh(MODULES_ONLY.script);
    await job.finish();
    expect(main.outputs['cache-hit']).toBe('false');
    expect(said(main.notices)).toMatch(/No go.mod or go.sum was found.*actions\/checkout before/);
    return proxy.requests.filter((r) => r.path.endsWith('.zip')).length;
  }
  expect([await early('v1.0.0'), await early('v1.0.0'), await early('v1.1.0')]).toEqual([2, 0, 1]);
  expect(service.saved('modules').map(zipsIn)).toEqual([
    ['!one/@v/v1.0.0', 'two/@v/v1.0.0'],
    ['!one/@v/v1.1.0', 'two/@v/v1.0.0'],
  ]);
});
