import { describe, expect, test } from '@jest/globals';
import { old, searching } from '../support/code.js';
import { commandAfter } from '../support/gate.js';
import { FORBIDDEN, refusal } from '../support/github-api.js';
import { needs } from '../support/needs.js';
import { V126 } from '../support/pins.js';
import { pullRequest } from '../support/pull-request.js';
import { goJob, goMod, NODE, said } from '../support/runner.js';
import { internet } from '../support/server.js';

const filler = (name) => Array.from({ length: 8 }, (_, i) => `// ${name} ${i}\n`).join('');
const A = `package m\n\n${filler('top')}var Old interface{}\n\n${filler('middle')}`;
const BASE = {
  'go.mod': goMod('go 1.26.0'),
  'a.go': A,
  'before.go': `${old('m', 'Renamed')}\n${filler('renamed')}`,
  'far.go': `package m\n\n${filler('far')}`,
};
// The pull request adds line 21 to a.go, a file with a fix in two parts, and a fix whose import
// lies outside its diff. Meanwhile the base gains three lines at the top of a.go.
const HEAD = {
  'before.go': null,
  'after.go': BASE['before.go'],
  'a.go': `${A}var New interface{}\n`,
  'nëw file.go': `package m\n\n${searching('Has')}`,
  'far.go': `${BASE['far.go']}${searching('Far')}`,
};
const NEW = ['a.go', 'far.go', 'nëw file.go'];

/** A job on the pull request. GitHub's list of files has two pages. */
async function arrange(how) {
  const padding = Array.from({ length: 120 }, (_, i) => ({ filename: `docs/${i}.md`, patch: '' }));
  const pull = await pullRequest({
    base: BASE,
    head: HEAD,
    meanwhile: { 'a.go': A.replace('\n\n', '\n\n// 1\n// 2\n// 3\n') },
    listed: (files) => [...padding, ...files],
  });
  const leg = async (how) => {
    const job = await goJob({}, pull.api.env);
    job.event('pull_request', pull.payload);
    pull.checkout(job.workspace, how);
    const gate = (inputs) =>
      job.uses({ 'go-version': V126, 'fix-check': 'fail', 'fix-only-new': true, ...inputs });
    return { job, gate };
  };
  return { ...pull, ...(await leg(how)), leg };
}

const filesOf = ({ outputs }) => JSON.parse(outputs['fix-files']);

describe('fix-only-new', () => {
  test.concurrent(
    "takes a shallow checkout's changes from the API, and annotates the head's lines",
    async () => {
      const { job, gate } = await arrange();
      const step = await gate();
      expect([filesOf(step), step.outputs['fix-count']]).toEqual([NEW, '3']);
      expect(job.read('a.go').split('\n')[23]).toBe('var New interface{}');
      expect(step.errors[1]).toMatchObject({ file: 'a.go', line: '21' });
      await job.sh(`git apply "${step.outputs['fix-patch-file']}"`);
      expect(job.read('a.go')).toMatch(/var Old interface\{\}[^]*var New any/);
    },
  );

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

  test.concurrent('compares with --base on a laptop, uncommitted work included', async () => {
    const { job } = await arrange({ depth: 2 });
    job.write({ 'untracked.go': old('m', 'U') });
    const env = { GITHUB_EVENT_PATH: '' };
    const { stdout } = await job.cli(['fix', '--only-new', '--base=HEAD^', '--json'], { env });
    expect(JSON.parse(stdout)['fix-files']).toEqual([...NEW, 'untracked.go']);
    expect((await job.cli(['fix', '--only-new', '--base=nope'], { env })).status).toBe(2);
  });
});

describe('fix-suggest', () => {
  test.concurrent("posts one review of whole fixes on the head's lines, once", async () => {
    const { job, api, gate, checkout } = await arrange();
    await gate({ 'fix-suggest': true, 'fix-only-new': false });
    const again = await gate({ 'fix-suggest': true });
    expect([api.reviews.length, again.notices]).toEqual([1, []]);

    // Accepting every suggestion on the head commit leaves only the fix that reached outside.
    checkout(job.workspace, { ref: 'pr' });
    for (const {
      path,
      line,
      start_line: first = line,
      body,
    } of api.reviews[0].comments.toReversed()) {
      const lines = job.read(path).split(/(?<=\n)/);
      lines.splice(first - 1, line - first + 1, /```suggestion\n([^]*)```$/.exec(body)[1]);
      job.write({ [path]: lines.join('') });
    }
    expect(job.read('a.go')).toBe(`${A}var New any\n`);
    const after = await gate({ 'fix-only-new': false });
    expect([after.outputs['fix-result'], filesOf(after)]).toEqual([
      'findings',
      ['a.go', 'after.go', 'far.go'],
    ]);
  });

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
