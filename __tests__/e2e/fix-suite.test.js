// The newer go fix suite that ships with the action, by which the gate knows a corrected fix.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { modern, old } from '../support/code.js';
import { fixtures, ROOT, scratch, snapshot } from '../support/fixtures.js';
import { fix, gate, MOD, wrapGo } from '../support/gate.js';
import { CLOSURE } from '../support/harmful.js';
import { needs } from '../support/needs.js';
import { repository } from '../support/pull-request.js';
import { goJob, said } from '../support/runner.js';

/** Gives a job a copy of the action whose suite is not in the build cache yet. */
function withNewSuite(job) {
  job.action = scratch();
  for (const name of ['action.yml', 'package.json', 'dist', 'programs']) {
    fs.cpSync(path.join(ROOT, name), path.join(job.action, name), { recursive: true });
  }
  fs.appendFileSync(path.join(job.action, 'programs', 'suite', 'go.mod'), `// ${job.root}\n`);
  return job;
}

test.concurrent(
  'if the suite is unavailable, the findings count and a notice says why',
  async () => {
    const job = withNewSuite(await goJob(CLOSURE));
    const stderr = expect.stringMatching(/notice: Some fixes count without a check[^]*GOPROXY=off/);
    expect(await fix(job)).toMatchObject({ found: ['a.go:6 rangeint', 'b.go:4 rangeint'], stderr });

    const { commit, git } = repository(job.workspace);
    commit({ 'c.go': old('p') });
    job.env.GITHUB_ACTIONS = 'true';
    expect(await fix(job, '--write', '--commit')).toMatchObject({ result: 'clean', stderr });
    const warns = (rev) => git('log', '-1', '--format=%B', rev).includes('were not checked');
    expect(git('log', '-2', '--format=%s')).toMatch(/apply any.*\n.*apply rangeint/);
    expect(['HEAD', 'HEAD^'].map(warns)).toEqual([false, true]);
  },
);

needs('posix').test.concurrent(
  'a Go that is not in the table gets a notice for its findings',
  async () => {
    const job = await goJob({ ...MOD, 'a.go': modern('p') });
    wrapGo(job, undefined, '', 'go1.99.0');
    const check = () => gate(job, { 'fix-go-version': '1.99.0' });
    expect(await check()).toMatchObject({ errors: [], notices: [] });
    job.write(CLOSURE);
    const { outputs, notices } = await check();
    expect(outputs['fix-files']).toBe('["a.go","b.go"]');
    expect(said(notices)).toMatch(
      /^go1.99.0 is newer .* not checked against .* later corrections.*$/,
    );
  },
);

needs('posix').describe('the suite', () => {
  const builds = (calls) => calls().filter((call) => call.join(' ').includes('suite'));

  test.concurrent.each([
    ['clean code', modern('m')],
    ['fixes that cannot change behavior', old('m')],
  ])('is not built or run for %s', async (_, code) => {
    const job = withNewSuite(await goJob({ ...MOD, 'a.go': code }));
    const calls = wrapGo(job);
    expect((await fix(job)).errors).toEqual([]);
    expect(builds(calls)).toEqual([]);
  });

  test.concurrent("is built whatever the job's settings are, and then kept", async () => {
    const files = { ...CLOSURE, 'go.work': 'go 1.26.0\nuse .\n' };
    const env = { GOOS: 'plan9', GOARCH: 'amd64', GOFLAGS: '-mod=readonly -tags=x' };
    const job = withNewSuite(await goJob(files, { ...env, GOMODCACHE: fixtures().gomodcache }));
    const calls = wrapGo(job);
    expect((await fix(job)).found).toEqual(['b.go:4 rangeint']);
    job.env.GOMODCACHE = scratch();
    expect((await fix(job)).found).toEqual(['b.go:4 rangeint']);
    expect(calls().filter(([, verb]) => verb === 'build')).toHaveLength(1);
    expect(snapshot(job.workspace)).toEqual(files);
  });
});
