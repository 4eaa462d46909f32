import { describe, expect, test } from '@jest/globals';
import { old, searching } from '../support/code.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { githubApi } from '../support/github-api.js';
import { GIT, goJob, goMod, said } from '../support/runner.js';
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
  'a.go': `${A}var New interface{}\n`,
  'nëw file.go': `package m\n\n${searching('Has')}`,
  'far.go': `${BASE['far.go']}${searching('Far')}`,
};
const NEW = ['a.go', 'far.go', 'nëw file.go'];

/** Checks a pull request's merge commit out as actions/checkout does, `depth` commits deep. */
async function pullRequest({ depth = 1, files = (list) => list } = {}) {
  const job = await goJob();
  const origin = writeFiles(scratch(), BASE);
  const git = async (script) =>
    (await job.sh(script.replaceAll('git ', `${GIT} `), { cwd: origin })).trim();
  const base = await git('git init -qb main; git add .; git commit -qm base; git rev-parse HEAD');
  writeFiles(origin, HEAD);
  const head = await git(
    'git checkout -qb pr; git mv before.go after.go; git add .; git commit -qm pr; git rev-parse HEAD',
  );
  const listed = [
    { filename: 'after.go', previous_filename: 'before.go', status: 'renamed', changes: 0 },
  ];
  for (const filename of NEW) {
    const patch = (await git(`git diff main pr -- "${filename}"`)).replace(/^[^]*?(?=^@@)/m, '');
    listed.push({ filename, status: 'modified', changes: 1, patch });
  }
  await git('git checkout -q main');
  writeFiles(origin, { 'a.go': A.replace('\n\n', '\n\n// 1\n// 2\n// 3\n') });
  await git('git commit -qam moved; git checkout -qb merge; git merge -q --no-edit pr');

  const padding = Array.from({ length: 120 }, (_, i) => ({ filename: `docs/${i}.md`, patch: '' }));
  const api = await githubApi({ files: files([...padding, ...listed]), head });
  Object.assign(job.env, api.env);
  job.event('pull_request', {
    pull_request: { number: 7, base: { sha: base }, head: { sha: head } },
  });
  const checkout = (ref, n) =>
    job.sh(
      `git init -q; git fetch -q --depth=${n} "file://${origin}" ${ref}; git checkout -q FETCH_HEAD`,
    );
  await checkout('merge', depth);
  const gate = (inputs) =>
    job.uses({ 'go-version': '1.26.8', 'fix-check': 'fail', 'fix-only-new': true, ...inputs });
  return { job, api, base, head, gate, checkout };
}

const filesOf = ({ outputs }) => JSON.parse(outputs['fix-files']);

describe('fix-only-new', () => {
  test.concurrent(
    "takes a shallow checkout's changes from the API, and annotates the head's lines",
    async () => {
      const { job, gate } = await pullRequest();
      const step = await gate();
      expect([filesOf(step), step.outputs['fix-count']]).toEqual([NEW, '3']);
      expect(job.read('a.go').split('\n')[23]).toBe('var New interface{}');
      expect(step.errors[0]).toMatchObject({ file: 'a.go', line: '21' });
      await job.sh(`git apply "${step.outputs['fix-patch-file']}"`);
      expect(job.read('a.go')).toMatch(/var Old interface\{\}[^]*var New any/);
    },
  );

  test.concurrent('takes them from git where the base is there', async () => {
    const { api, gate } = await pullRequest({ depth: 2 });
    api.intercept = () => 403;
    const step = await gate();
    expect([filesOf(step), step.outputs['fix-count'], step.warnings]).toEqual([NEW, '3', []]);
  });

  test.concurrent('counts all of a file whose patch GitHub leaves out', async () => {
    const { gate } = await pullRequest({
      files: (list) => list.map((f) => ({ ...f, patch: undefined })),
    });
    const step = await gate();
    expect([filesOf(step), step.outputs['fix-count']]).toEqual([NEW, '4']);
    expect(step.log).toContain('GitHub gives no diff of a.go');
  });

  test.concurrent.each([
    ['the API refuses', ({ api }) => (api.intercept = () => 403)],
    ['the API answers with a page', ({ api }) => (api.intercept = () => '<html>')],
    [
      "its paths are not the checkout's",
      ({ api }) => (api.intercept = () => ({ json: [{ filename: 'x/a.go' }] })),
    ],
    [
      'the next page has no valid address',
      ({ api }) =>
        (api.intercept = () => ({ json: [], headers: { link: '<http://[>; rel="next"' } })),
    ],
    [
      'a redirect has no valid address',
      ({ api }) => (api.intercept = () => ({ status: 302, headers: { location: 'http://[' } })),
    ],
    ['the event has no changes', ({ job }) => job.event('schedule', {})],
  ])('says so and checks everything when %s', async (_, spoil) => {
    const arranged = await pullRequest();
    spoil(arranged);
    const step = await arranged.gate();
    expect([step.outputs['fix-count'], said(step.warnings)]).toEqual([
      '5',
      expect.stringContaining('every finding counts'),
    ]);
  });

  test.concurrent.each([
    ['push', 1, (before, after) => ({ before, after })],
    ['push', 2, (before, after) => ({ before, after })],
    [
      'push',
      1,
      (_, after) => ({ before: '0'.repeat(40), after, repository: { default_branch: 'main' } }),
    ],
    ['merge_group', 1, (base, head) => ({ merge_group: { base_sha: base, head_sha: head } })],
  ])('works on %s at depth %d', async (name, depth, payload) => {
    const { job, api, base, head, gate, checkout } = await pullRequest();
    await checkout('pr', depth);
    job.event(name, payload(base, head));
    const step = await gate();
    expect([filesOf(step), step.outputs['fix-count'], api.requests.length]).toEqual([
      NEW,
      '3',
      2 - depth,
    ]);
  });

  test.concurrent('compares with --base on a laptop, uncommitted work included', async () => {
    const { job } = await pullRequest({ depth: 2 });
    job.write({ 'untracked.go': old('m', 'U') });
    const env = { GITHUB_EVENT_PATH: '' };
    const { stdout } = await job.cli(['fix', '--only-new', '--base=HEAD^', '--json'], { env });
    expect(JSON.parse(stdout)['fix-files']).toEqual([...NEW, 'untracked.go']);
    expect((await job.cli(['fix', '--only-new', '--base=nope'], { env })).status).toBe(2);
  });
});

describe('fix-suggest', () => {
  test.concurrent("posts one review of whole fixes on the head's lines, once", async () => {
    const { job, api, gate, checkout } = await pullRequest();
    await gate({ 'fix-suggest': true, 'fix-only-new': false });
    const again = await gate({ 'fix-suggest': true });
    expect([api.reviews.length, again.notices]).toEqual([1, []]);

    // Accepting every suggestion on the head commit leaves only the fix that reached outside.
    await checkout('pr', 1);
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

  test.concurrent('posts again if the tunnel failed, but not if the answer was lost', async () => {
    const { job, api, gate } = await pullRequest();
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

  test.concurrent('posts nothing once the pull request has moved on', async () => {
    const { api, gate } = await pullRequest();
    api.intercept = ({ path }) =>
      path.endsWith('/7') ? { json: { head: { sha: 'f'.repeat(40) } } } : undefined;
    const { log } = await gate({ 'fix-suggest': true });
    expect([api.reviews, log]).toEqual([[], expect.stringContaining('has moved on')]);
    expect(log).toContain('gotoolchain fix --write --only-new');
  });

  test.concurrent.each([
    [403, {}],
    [422, {}],
    [429, { 'retry-after': '60' }],
    [502, {}],
  ])('a %d costs a notice, and no second try', async (status, headers) => {
    const { api, gate } = await pullRequest();
    api.intercept = ({ method }) => (method === 'POST' ? { status, headers } : undefined);
    const step = await gate({ 'fix-suggest': true, 'fix-check': 'warn' });
    expect([step.status, step.outputs['fix-result']]).toEqual([0, 'findings']);
    expect(said(step.notices)).toMatch(new RegExp(`no review was posted.* ${status} `));
    expect(api.requests.filter(({ method }) => method === 'POST')).toHaveLength(1);
  });
});
