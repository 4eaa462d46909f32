// Jobs share their bases. unit/cache/sharing.test.js has the rules.

import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import { expect, test } from '@jest/globals';
import { file, results } from '../support/cache-jobs.js';
import {
  MODULES_ONLY,
  onPullRequest,
  primed,
  project,
  repository,
  user,
  WARM,
} from '../support/cache-repository.js';
import { writeFiles } from '../support/fixtures.js';
import { FUTURE, GO_1_28, standIn } from '../support/future.js';
import { needs } from '../support/needs.js';
import { V126, V127 } from '../support/pins.js';
import { moduleProxy } from '../support/releases.js';

const OTHER = { GITHUB_JOB: 'other' };

test.concurrent(
  'a new job borrows, and stops restoring a base of which it used little',
  async () => {
    const { run } = await primed();
    const first = await run({ env: OTHER, script: 'go build -v ./one' });
    expect(first).toMatchObject({ compiled: [], uploaded: expect.arrayContaining(['build']) });
    expect(first.main.log).toMatch(/^Build cache: borrowed .*: this job has no entry of its own/m);
    expect((await run({ env: OTHER })).compiled).toEqual(['m/two', 'two']);
  },
);

test.concurrent('cache-hit is false if a base of the modules has been evicted', async () => {
  const { run, service, proxy } = await repository();
  const id = 'example.com/bulk@v1.0.0';
  const bulk = moduleProxy({
    [id]: { 'go.mod': 'module example.com/bulk\n', data: randomBytes(4.1e6) },
  });
  proxy.intercept = bulk.handler;
  async function job(version) {
    const files = project(version);
    files['go.mod'] += 'require example.com/bulk v1.0.0\n';
    files['go.sum'] += bulk.sum(id);
    const { main, downloaded } = await run({ ...MODULES_ONLY, files });
    expect(main.warnings).toEqual([]);
    return `${main.outputs['cache-hit']}, ${downloaded.length} downloaded`;
  }
  await job('v1.0.0');
  await job('v1.1.0');
  const [base, recent] = service.saved('modules');
  expect(recent.data.length).toBeLessThan(base.data.length / 100);
  expect(await job('v1.1.0')).toBe('true, 0 downloaded');
  base.final = false;
  expect(await job('v1.1.0')).toBe('false, 2 downloaded');
  expect(await job('v1.1.0')).toBe('true, 0 downloaded');
});

test.concurrent('a pull request saves no copy of what it borrowed', async () => {
  const { run } = await primed();
  const push = () => run({ ...onPullRequest(OTHER), files: user('two', 1) });
  expect(await push()).toMatchObject({ compiled: ['m/two'], uploaded: ['recent'] });
  expect(await push()).toMatchObject(WARM);
});

test.concurrent("a job's entry on main wins over another's in the pull request", async () => {
  const { run } = await primed();
  const pull = { ...onPullRequest(OTHER), inputs: { cache: true }, script: 'go build ./one' };
  expect((await run(pull)).uploaded).toContain('recent');
  expect(await run(onPullRequest())).toMatchObject(WARM);
});

test.concurrent.each([[[V126]], [[V127, V126]]])(
  'with Go %j, vet checks a package that the other job saw only as a dependency',
  async (versions) => {
    const { begin } = await repository();
    const files = {
      'lib/p.go': 'package lib\n\nfunc F(x int) { x = x }\n',
      'app/p.go': 'package app\n\nimport _ "example.com/m/lib"\n',
    };
    async function vet(pkg, env) {
      const job = await begin({ files, env });
      const logs = [];
      for (const version of versions) logs.push((await job.uses({ 'go-version': version })).log);
      const { stderr } = await job.exec('go', ['vet', pkg]);
      await job.finish();
      return [logs[0], stderr];
    }
    await vet('./app');
    expect(await vet('./lib', OTHER)).toEqual([
      expect.stringContaining('Build cache: borrowed'),
      expect.stringContaining('self-assignment'),
    ]);
  },
);

needs('posix', 'sed').test.concurrent(
  'on a newer Go, a result of an unknown kind stays with its job',
  async () => {
    const { begin } = await repository();
    async function run(env, made = {}) {
      const job = await begin({
        env,
        prepare: (one) => standIn(one, { ...GO_1_28, suite: false }),
      });
      const { gocache } = (await job.uses({ 'go-version': FUTURE })).outputs;
      const hasUnknown = fs.existsSync(`${gocache}/${file('vet1', 'a')}`);
      const compiled = (await job.sh('go build -v ./...')).match(/^example.com/gm)?.length ?? 0;
      writeFiles(gocache, made);
      expect((await job.finish())[0].warnings).toEqual([]);
      return [compiled, hasUnknown];
    }
    expect([await run({}, results(['vet1'])), await run({}), await run(OTHER)]).toEqual([
      [4, false],
      [0, true],
      [0, false],
    ]);
  },
);
