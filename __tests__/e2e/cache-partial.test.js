// Jobs that did only part of their work.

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
import { GIT } from '../support/runner.js';

test.concurrent.each([
  ['failure', []],
  ['success', ['m/two', 'two']],
])('after a %s that built one package, the next job compiles %j', async (status, compiled) => {
  const { run } = await primed();
  const files = user('One', 1);
  await run({ files, status, script: 'go build ./one' });
  expect((await run({ files })).compiled).toEqual(compiled);
});

test.concurrent('a failed job keeps the modules that go.sum has dropped', async () => {
  const { run, service } = await primed();
  await run({ ...MODULES_ONLY, files: project('v1.1.0'), status: 'failure' });
  expect(zipsIn(service.saved('modules').at(-1))).toEqual([
    '!one/@v/v1.0.0',
    '!one/@v/v1.1.0',
    'two/@v/v1.0.0',
  ]);
});

test.concurrent('a canceled job saves nothing', async () => {
  const { run } = await repository();
  expect((await run({ ...MODULES_ONLY, status: 'cancelled' })).uploaded).toEqual([]);
});

test.concurrent('the second push of a pull request that fails the gate is warm', async () => {
  const { begin, service, proxy } = await repository();
  async function push() {
    // Not a finding, for which the gate would first have to build its own programs.
    const files = { 'bad/b.go': 'package bad\n\nvar X int = ""\n' };
    const job = await begin({ ...onPullRequest(), files });
    const { status, outputs } = await job.uses({ 'fix-check': 'fail' });
    await job.finish('failure');
    expect([status, outputs['fix-result']]).toEqual([1, 'error']);
    return { entries: service.saved().length, downloads: proxy.requests.length > 0 };
  }
  expect(await push()).toEqual({ entries: 4, downloads: true });
  // Had anything been analyzed again, it would have been saved.
  expect(await push()).toEqual({ entries: 4, downloads: false });
});

test.concurrent('a gate that could not check everything prunes no analysis', async () => {
  const { run } = await repository();
  const gate = (files) => run({ inputs: { 'fix-check': 'warn' }, script: ':', files });
  await gate();
  const broken = await gate({ 'two/p.go': 'package p\n\nimport _ "example.com/m/absent"\n' });
  expect([broken.main.outputs['fix-result'], broken.main.status]).toEqual(['error', 0]);
  expect(await gate()).toMatchObject(WARM);
});

test.concurrent('a gate that checks only the changed packages prunes no analysis', async () => {
  const { run, service } = await repository();
  const gate = (packages, more) =>
    run({ inputs: { 'fix-check': 'fail', 'fix-packages': packages }, script: ':', ...more });
  expect((await gate('./...')).uploaded).toEqual(ALL_ENTRIES);
  const files = user('One', 1);
  async function pushEdit(job) {
    job.write(user('One'));
    const commit = `git add -A && ${GIT} commit -qm change && git rev-parse HEAD`;
    const before = (await job.sh(`git init -q -b main && ${commit}`)).trim();
    job.write(files);
    job.env.GITHUB_SHA = (await job.sh(commit)).trim();
    job.event('push', { before, after: job.env.GITHUB_SHA });
  }
  const narrow = await gate('changed', { prepare: pushEdit });
  expect(narrow.main.log).toContain('1 of 2 packages');
  expect([narrow.uploaded, service.saved('build').length]).toEqual([['recent'], 1]);
  expect(await gate('./...')).toMatchObject(WARM);
});
