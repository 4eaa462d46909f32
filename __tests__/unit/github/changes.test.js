import path from 'node:path';
import { afterEach, describe, expect, test } from '@jest/globals';
import { relative } from '../../../src/base/files.js';
import { RateLimited, UnknownChanges } from '../../../src/git/changes.js';
import { openChanges } from '../../../src/github/changes.js';
import { scratch, writeFiles } from '../../support/fixtures.js';
import { FORBIDDEN, refusal } from '../../support/github-api.js';
import { branches, pullRequest } from '../../support/pull-request.js';
import { JOB_TOKEN } from '../../support/runner.js';

/** Not for a test that asks for a file's text. The API runs git for that, which may take longer. */
const shortenWaits = () => (process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE = '0.05');
afterEach(() => delete process.env.SETUP_GOTOOLCHAIN_TEST_TIME_SCALE);

const numbered = (name) => Array.from({ length: 12 }, (_, i) => `// ${name} ${i}\n`).join('');
// The pull request adds line 13 to a.go. Meanwhile the base gains two lines at the top of it.
const STORY = {
  base: {
    'go.mod': 'go 1.21\n',
    'a.go': numbered('a'),
    'old.go': numbered('moved'),
    'gone.go': 'gone\n',
    'same.txt': 'same\n',
  },
  head: {
    'go.mod': 'go 1.22\n',
    'a.go': `${numbered('a')}added\n`,
    'old.go': null,
    'new.go': numbered('moved'),
    'gone.go': null,
    'nëw #1.txt': 'new\n',
  },
  meanwhile: { 'a.go': `1\n2\n${numbered('a')}`, 'theirs.go': 'theirs\n' },
};
const CHANGED = ['a.go', 'go.mod', 'gone.go', 'new.go', 'nëw #1.txt', 'old.go'];
const FOREIGN = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' };
const LISTED = ['pulls/7/files', 'pulls/7'];
const ZEROS = '0'.repeat(40);

const resetIn = (seconds) => ({
  date: new Date(1e12).toUTCString(),
  'x-ratelimit-remaining': '0',
  'x-ratelimit-reset': `${1e9 + seconds}`,
});

let shared;

async function arrange({ listed, ...checkout } = {}) {
  const pull = await pullRequest({ branches: (shared ??= branches(STORY)), listed });
  const clone = pull.checkout(scratch(), checkout);
  const lines = [];
  const open = ({ name = 'pull_request', payload = pull.payload, env } = {}) => {
    const file = path.join(writeFiles(scratch(), { event: JSON.stringify(payload) }), 'event');
    const all = {
      ...clone.env,
      ...pull.api.env,
      GITHUB_EVENT_NAME: name,
      GITHUB_EVENT_PATH: file,
      ...env,
    };
    const log = { info: (line) => lines.push(line) };
    return openChanges({ repository: clone.repository, env: all, log }, JOB_TOKEN);
  };
  const find = (event) => open(event).find();
  const names = ({ files }) => files.map((file) => relative(clone.repository, file)).sort();
  const newLines = (changes, name) =>
    Array.from({ length: 16 }, (_, i) => i + 1).filter((n) => changes.isNew(clone.at(name), n, n));
  const routes = () =>
    pull.api.requests.map((r) => r.path.replace(/.*\/repo\/|\/[\da-f]{40}.*/g, ''));
  return { ...pull, clone, open, find, names, newLines, routes, lines };
}

describe('a pull request', () => {
  test.each([
    ['git', { depth: 2 }, false, []],
    ['git, with CRLF', { depth: 2, autocrlf: true }, false, []],
    ['the API', {}, false, LISTED],
    ['the API, with CRLF', { autocrlf: true }, false, LISTED],
    ['a token that may only read contents', {}, true, ['pulls/7/files', 'compare']],
  ])('gives the same changes by %s', async (_, checkout, contentsOnly, asked) => {
    const { api, clone, find, names, newLines, routes } = await arrange(checkout);
    api.contentsOnly = contentsOnly;
    clone.write({ 'generated.go': 'generated\n' });
    const changes = await find();
    expect([names(changes), routes()]).toEqual([[...CHANGED, 'generated.go'].sort(), asked]);
    expect(['a.go', 'new.go', 'theirs.go'].map((name) => newLines(changes, name))).toEqual([
      [15],
      [],
      [],
    ]);
    expect(changes.isNew(clone.at('generated.go'), 1, 1)).toBe(true);
    expect([...changes.renames]).toEqual([[clone.at('new.go'), clone.at('old.go')]]);
    const before = ['go.mod', 'a.go', 'same.txt', 'new.go', 'nëw #1.txt', 'generated.go'].map(
      (name) => changes.before(clone.at(name)),
    );
    expect(await Promise.all(before)).toEqual([
      'go 1.21\n',
      STORY.meanwhile['a.go'],
      'same\n',
      undefined,
      undefined,
      undefined,
    ]);
  });

  test.each([1, 2])('at depth %d follows a file that a step renames again', async (depth) => {
    const { clone, find } = await arrange({ depth });
    clone.git('mv', 'new.go', 'newer.go');
    expect([...(await find()).renames]).toEqual([[clone.at('newer.go'), clone.at('old.go')]]);
  });

  test.each([1, 9])('at depth %d gives a --base that a fork has too', async (depth) => {
    const { origin, base, head, open } = await arrange({ depth });
    const newer = origin.git('rev-parse', 'main');
    const pull = { number: 7, base: { sha: newer }, head: { sha: head } };
    const changes = open({ payload: { pull_request: pull } });
    await changes.find();
    expect([changes.base, await changes.sharedBase()]).toEqual([newer, base]);
  });

  test('whose head is checked out is compared with the merge base', async () => {
    const { clone, find, newLines } = await arrange({ ref: 'pr' });
    const changes = await find();
    expect(newLines(changes, 'a.go')).toEqual([13]);
    expect(await changes.before(clone.at('a.go'))).toBe(STORY.base['a.go']);
  });

  test.each([
    ['leaves out', undefined],
    ['cuts short', '@@ -1,9 +1,9 @@\nnonsense'],
  ])('counts all of a file whose patch GitHub %s', async (_, patch) => {
    const { clone, find, newLines, lines } = await arrange({
      listed: (files) => files.map((f) => ({ ...f, patch })),
    });
    const changes = await find();
    expect(newLines(changes, 'a.go')).toHaveLength(16);
    expect(['a.go', 'new.go'].map((name) => changes.isGuess(clone.at(name)))).toEqual([
      true,
      false,
    ]);
    expect(lines).toEqual(['GitHub gives no diff of a.go, so all of it counts as new.']);
  });

  test('with more files than GitHub lists counts every unlisted file', async () => {
    const docs = Array.from({ length: 300 }, (_, i) => ({ filename: `${i}.md`, patch: '' }));
    const { api, clone, find, newLines } = await arrange({
      listed: (files) => [...docs, ...files],
    });
    expect((await find()).files).toHaveLength(306);
    api.contentsOnly = true;
    const changes = await find();
    expect([changes.files, newLines(changes, 'theirs.go').length]).toEqual([undefined, 16]);
    expect(await changes.before(clone.at('go.mod'))).toBe('go 1.21\n');
  });

  test("in another user's checkout uses the API, and shows git's words", async () => {
    const { find, names, lines } = await arrange({ depth: 2 });
    expect(names(await find({ env: FOREIGN }))).toEqual(CHANGED);
    expect(lines).toEqual([expect.stringMatching(/dubious ownership.*safe\.directory/)]);
  });

  test("that has had another push gives the changes of the run's own commit", async () => {
    const { api, find, names, newLines } = await arrange();
    const latest = {
      'pulls/7/files': [{ filename: 'a.go', status: 'modified', patch: '@@ -0,0 +1 @@\n+1' }],
      'pulls/7': { head: { sha: 'f'.repeat(40) } },
    };
    api.intercept = (request) => {
      const json = latest[request.path.replace(/.*\/repo\//, '')];
      return json && { json };
    };
    const changes = await find();
    expect([names(changes), newLines(changes, 'a.go')]).toEqual([CHANGED, [15]]);
  });

  test.each([
    [403, { 'retry-after': '60' }],
    [429, { 'retry-after': '1' }],
    [403, resetIn(2)],
  ])('waits out a %d with %j', async (status, headers) => {
    shortenWaits();
    const { api, find, names, routes } = await arrange();
    const limited = refusal(status, 'Slow down', { headers });
    api.intercept = () => (api.requests.length === 1 ? limited : undefined);
    expect([names(await find()), routes()]).toEqual([CHANGED, ['pulls/7/files', ...LISTED]]);
  });
});

describe('other events', () => {
  const created = { before: ZEROS, repository: { default_branch: 'main' } };
  test.each([
    ['push', 1, ({ base, head }) => ({ before: base, after: head })],
    ['push', 2, ({ base, head }) => ({ before: base, after: head })],
    ['push', 1, ({ head }) => ({ ...created, after: head })],
    ['merge_group', 1, ({ base, head }) => ({ merge_group: { base_sha: base, head_sha: head } })],
  ])('%s at depth %d', async (name, depth, payload) => {
    const story = await arrange({ ref: 'pr', depth });
    const changes = await story.find({ name, payload: payload(story) });
    expect([story.names(changes), story.routes().length]).toEqual([CHANGED, 2 - depth]);
  });

  test.each([
    ['git', 2, (id) => ({ head_commit: { id } }), () => ({})],
    ['the API', 1, (id) => ({ head_commit: { id } }), () => ({})],
    ['the API and GITHUB_SHA', 1, () => ({ head_commit: null }), (id) => ({ GITHUB_SHA: id })],
  ])('an annotated tag is taken for its commit, by %s', async (_, depth, fields, env) => {
    const { origin, clone, base, head, find, names, routes } = await arrange({ ref: 'pr', depth });
    origin.git('tag', '-fam', 'release', 'v1', head);
    if (depth === 2) clone.git('update-ref', 'refs/remotes/origin/main', base);
    const after = origin.git('rev-parse', 'v1');
    const payload = { ...created, ref: 'refs/tags/v1', after, ...fields(head) };
    const changes = await find({ name: 'push', payload, env: env(head) });
    expect([names(changes), routes().length]).toEqual([CHANGED, 2 - depth]);
  });

  test.each([
    ['schedule', {}, 'only a pull request, a merge group or a push has a base to compare with.'],
    [
      'push',
      { ...created, ref: 'refs/heads/main' },
      'this is the first push of the default branch, so there is no base to compare with.',
    ],
  ])('a %s without a base blames nothing else', async (name, payload, message) => {
    const { find, routes } = await arrange();
    await expect(find({ name, payload })).rejects.toStrictEqual(new UnknownChanges(message));
    expect(routes()).toEqual([]);
  });
});

describe('when neither git nor the API has the changes', () => {
  test.each([
    [FORBIDDEN, /403 Forbidden: Resource not accessible by integration\. Give the token/],
    [refusal(502, 'Server Error'), /502 Bad Gateway: Server Error\. Also/],
    ['<html>', /is not JSON\. Also/],
    [{ json: [{ filename: 'x/a.go' }] }, /none of the Go files .* is in the checkout\. Also/],
    [{ json: [], headers: { link: '<http://[>; rel="next"' } }, /next page has no URL\. Also/],
    [{ status: 302, headers: { location: 'http://[' } }, /302 Found\. Also/],
  ])(
    'the message gives the cause, and blames the token only if that is it: %#',
    async (answer, cause) => {
      shortenWaits();
      const { api, find } = await arrange();
      api.intercept = () => answer;
      const error = await find().catch((error) => error);
      expect(error.constructor).toBe(UnknownChanges);
      expect(error.message).toMatch(cause);
      expect(error.message).toMatch(/"fetch-depth: 0"\.$/);
    },
  );

  test.each([
    [403, 'You have exceeded a secondary rate limit', {}, 1],
    [403, 'Wait', { 'retry-after': '60' }, 2],
    [429, 'Wait', { 'retry-after': '600' }, 1],
    [403, 'API rate limit exceeded', resetIn(1800), 1],
  ])('a limit that holds is told apart: %d %s %j', async (status, reason, headers, tries) => {
    shortenWaits();
    const { api, find, routes } = await arrange();
    api.intercept = () => refusal(status, reason, { headers });
    const error = await find().catch((error) => error);
    expect([error.constructor, routes().length]).toEqual([RateLimited, tries]);
    expect(error.message).toContain(`${reason}. Run the job again later.`);
  });

  test('a repository that git refuses is not told to fetch more', async () => {
    const { api, find } = await arrange({ depth: 2 });
    api.intercept = () => FORBIDDEN;
    const { message } = await find({ env: FOREIGN }).catch((error) => error);
    expect(message).toMatch(/dubious ownership.*git config --global --add safe\.directory/);
    expect(message).not.toContain('fetch-depth');
  });

  test('a modified file whose earlier text is refused is not taken for a new one', async () => {
    const { api, clone, find } = await arrange();
    const changes = await find();
    api.intercept = () => refusal(404, 'Not Found');
    await expect(changes.before(clone.at('go.mod'))).rejects.toThrow('"contents: read"');
  });
});
