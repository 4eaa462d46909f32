import { describe, expect, test } from '@jest/globals';
import { FILES, TEXT } from '../support/baseline.js';
import { commandAfter, gate } from '../support/gate.js';
import { FORBIDDEN, refusal } from '../support/github-api.js';
import { needs } from '../support/needs.js';
import { pullRequest } from '../support/pull-request.js';
import { arrange, filesOf, NEW } from '../support/review.js';
import { goJob, NODE, said } from '../support/runner.js';
import { internet } from '../support/server.js';

describe('fix-only-new', () => {
  test.concurrent('takes them from git where the base is there', async () => {
    const { api, gate } = await arrange({ depth: 2 });
    api.intercept = () => 403;
    const step = await gate();
    expect([filesOf(step), step.outputs['fix-count'], step.warnings]).toEqual([NEW, '3', []]);
  });

  needs('posix').test.concurrent(
    "prints a command that works in a fork's fresh clone",
    async () => {
      const { origin, job, gate, payload } = await arrange();
      const newer = { sha: origin.git('rev-parse', 'main') };
      job.event('pull_request', { pull_request: { ...payload.pull_request, base: newer } });
      const command = commandAfter('To apply the fixes:', (await gate()).log);

      const laptop = await goJob({});
      await laptop.sh(`git clone -q --no-local --single-branch -b pr "${origin.repository}" .`);
      await laptop.sh(command.replace(/^node/, `"${NODE}"`));
      expect(laptop.read('a.go')).toMatch(/var Old interface\{\}[^]*var New any/);
    },
  );

  test.concurrent('is an error while GitHub limits the rate', async () => {
    const { api, gate } = await arrange();
    api.intercept = () => refusal(403, 'API rate limit exceeded');
    const { outputs, errors } = await gate();
    expect(outputs['fix-result']).toBe('error');
    expect(said(errors)).toContain('API rate limit exceeded');
  });

  test.concurrent('says why, and counts everything, when the changes are unavailable', async () => {
    const { api, gate } = await arrange();
    api.intercept = () => FORBIDDEN;
    const step = await gate();
    expect(step.outputs['fix-count']).toBe('5');
    expect(said(step.warnings)).toContain('Resource not accessible by integration');
  });
});

describe('fix-suggest', () => {
  test.concurrent('legs that post at once leave each suggestion once, CRLF or not', async () => {
    const { api, gate, leg } = await arrange();
    const windows = await leg({ autocrlf: true });
    // Neither review is accepted until both legs have found no earlier comment.
    let release;
    const both = new Promise((resolve) => (release = resolve));
    api.intercept = async ({ method }) => {
      if (method !== 'POST') return;
      if (api.requests.filter((r) => r.method === 'POST').length === 2) release();
      await both;
    };
    const steps = await Promise.all(
      [gate, windows.gate].map((run) => run({ 'fix-suggest': true })),
    );
    const [first, second] = api.reviews;
    expect(second.comments).toEqual(first.comments);
    expect(api.comments).toMatchObject(
      first.comments.map((c) => ({ ...c, pull_request_review_id: 1 })),
    );
    expect(steps.map(({ log }) => /posted (\d+) new/.exec(log)[1]).sort()).toEqual(['0', '3']);
  });

  test.concurrent('posts again if the tunnel failed, but not if the answer was lost', async () => {
    const { job, api, gate } = await arrange();
    const outside = await internet({
      'proxy.test': (request, response) =>
        request.method === 'POST' ? Boolean(response.destroy()) : api.handler(request),
    });
    let tunnels = 0;
    outside.refuses = () => tunnels++ % 2 === 0;
    Object.assign(job.env, outside.env, { GITHUB_API_URL: 'https://proxy.test/api/v3' });
    const step = await gate({ 'fix-suggest': true });
    expect(said(step.notices)).toMatch(/no review was posted.*socket hang up/);
    expect(outside.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
  });

  test.concurrent('posts nothing once the pull request has a newer commit', async () => {
    const { api, gate } = await arrange();
    api.intercept = ({ path }) =>
      path.endsWith('/7') ? { json: { head: { sha: 'f'.repeat(40) } } } : undefined;
    const { log } = await gate({ 'fix-suggest': true });
    expect([api.reviews, log]).toEqual([[], expect.stringContaining('has a newer commit')]);
  });

  test.concurrent.each([
    [FORBIDDEN, /by integration\. The token needs "pull-requests: write"/],
    [refusal(403, 'You have exceeded a secondary rate limit.'), /secondary rate limit\.$/],
    [refusal(422, 'Unprocessable', { errors: ['Bad line'] }), /Bad line\. .* will try again\.$/],
    [refusal(502, 'Server Error'), /502 Bad Gateway: Server Error\.$/],
  ])(
    "a refusal gives a notice with GitHub's reason, and no second try: %#",
    async (answer, why) => {
      const { api, gate } = await arrange();
      api.intercept = ({ method }) => (method === 'POST' ? answer : undefined);
      const step = await gate({ 'fix-suggest': true, 'fix-check': 'warn' });
      expect([step.status, step.outputs['fix-result']]).toEqual([0, 'findings']);
      expect(said(step.notices)).toMatch(why);
      expect(api.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
    },
  );
});

test.concurrent(
  "in a shallow pull request, a baseline's counts follow a rename and a rise gets a warning",
  async () => {
    const raised = TEXT.replace('"rangeint": 1', '"rangeint": 2');
    const pull = await pullRequest({
      base: { ...FILES, 'b.json': TEXT },
      head: { 'a.go': null, 'moved.go': FILES['a.go'], 'b.json': raised },
    });
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    pull.checkout(job.workspace);
    const step = await gate(job, { 'fix-baseline': 'b.json' });
    expect([step.outputs['fix-result'], said(step.warnings)]).toEqual([
      'clean',
      'This change raises the baseline, so it accepts new findings: b.go rangeint 1 → 2.',
    ]);
  },
);
