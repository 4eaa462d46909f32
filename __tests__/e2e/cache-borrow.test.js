// A job that has no build entry of its own starts from another job's.

import { expect, test } from '@jest/globals';
import { onPullRequest, primed, repository, user, WARM } from '../support/cache-repository.js';

const OTHER = { GITHUB_JOB: 'other' };

test.concurrent('a new job borrows, and saves only what it used', async () => {
  const { run } = await primed();
  const first = await run({ env: OTHER, script: 'go build -v ./one' });
  expect(first).toMatchObject({ compiled: [], uploaded: ['build'] });
  expect(first.main.log).toMatch(/^Build cache: borrowed .*: this job has no entry of its own/m);
  expect((await run({ env: OTHER })).compiled).toEqual(['m/two', 'two']);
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
  expect((await run(pull)).uploaded).toEqual(['build']);
  expect(await run(onPullRequest())).toMatchObject(WARM);
});

test.concurrent('vet checks a package that the other job saw only as a dependency', async () => {
  const { run } = await repository();
  const files = {
    'lib/p.go': 'package lib\n\nfunc F(x int) { x = x }\n',
    'app/p.go': 'package app\n\nimport _ "example.com/m/lib"\n',
  };
  await run({ files, script: 'go vet ./app' });
  const { job, main } = await run({ files, env: OTHER, script: '' });
  expect(main.log).toContain('Build cache: borrowed');
  expect((await job.exec('go', ['vet', './lib'])).stderr).toContain('self-assignment');
});
