// modules-token: what it serves, where it does not go, and each mistake.

import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { cacheService } from '../support/cache-service.js';
import { loop } from '../support/code.js';
import { scratch, writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { V126 } from '../support/pins.js';
import {
  app,
  ASK_FOR_LOGIN,
  connect,
  filesWithToken,
  github,
  gitServer,
  hasToken,
  ORG,
  privateJob,
  sum,
  TOKEN,
  unpacked,
  UNTAGGED,
} from '../support/private-modules.js';
import { pullRequest } from '../support/pull-request.js';
import { goMod, said } from '../support/runner.js';
import { published } from '../support/tools.js';
import { arrange } from '../support/upgrade.js';

const WITH = { 'modules-token': TOKEN };
const GEN = `${ORG}/tool/cmd/gen`;
const EMPTY = { 'go.mod': goMod(`go ${V126}`) };
const TOOL_LINE = {
  'go.mod': goMod(
    `go ${V126}\ntool ${GEN}\nrequire (\n${ORG}/tool v1.0.0\n${ORG}/lib v1.0.0\nexample.com/one v1.0.0\n)`,
  ),
  'go.sum':
    sum(`${ORG}/lib@v1.0.0`, `${ORG}/tool@v1.0.0`) + published.sum('example.com/one@v1.0.0'),
};

const script = (text) => {
  const file = path.join(scratch(), 'git');
  fs.writeFileSync(file, `#!/bin/sh\n${text}\n`, { mode: 0o755 });
  return file;
};

describe('what the token serves', () => {
  test.concurrent.each([
    ['latest', 'gen 1.1'],
    ['main', 'gen untagged'],
    ['a commit', 'gen untagged', UNTAGGED.slice(0, 12)],
  ])('a tool at %s', async (...[name, printed, version]) => {
    const job = await privateJob(EMPTY, { GOMODCACHE: path.join(scratch(), 'a, b') });
    const { errors } = await job.uses({ ...WITH, tools: `${GEN}@${version ?? name}` });
    expect(errors).toEqual([]);
    expect(await job.sh('gen')).toBe(`${printed}\n`);
    expect(job.proxy.requests.filter(({ path }) => path.includes(ORG))).toEqual([]);
  });

  needs('go1.21').test.concurrent('a module and the gate, in a job with an older Go', async () => {
    const job = (await privateJob(app({ go: '1.21.13' }))).withRealGo('go1.21');
    const { errors, outputs } = await job.uses({ ...WITH, 'fix-check': 'fail' });
    expect([errors, outputs.toolchain, outputs['fix-result']]).toEqual([[], 'go1.21.13', 'clean']);
  });

  test.concurrent('a tool of a module outside the working directory', async () => {
    const job = await privateJob({ ...TOOL_LINE, 'app/go.mod': EMPTY['go.mod'] });
    const { errors } = await job.uses({ ...WITH, 'working-directory': 'app', tools: '-C .. tool' });
    expect(errors).toEqual([]);
    expect(await job.sh('gen')).toBe('gen 1.0\n');
  });

  test.concurrent('a workspace, the gate and the report', async () => {
    const job = await privateJob({
      'go.work': `go ${V126}\nuse ./a\nuse ./b\n`,
      ...app({ dir: 'a', go: '1.22' }),
      ...app({ dir: 'b', version: 'v1.1.0', name: 'example.com/b' }),
    });
    const step = await job.uses({ ...WITH, 'fix-check': 'fail', report: true });
    expect([step.errors, step.warnings, step.outputs['fix-result']]).toEqual([[], [], 'clean']);
    expect(step.summary).not.toMatch(/could not/i);
    expect(await job.sh('go run ./a')).toBe('lib 1.1\n');
  });

  test.concurrent(
    "the report, where only the base's version of a module allows the base's go line",
    async () => {
      const pull = await pullRequest({
        base: { ...app({ go: '1.21.0' }), 'loop.go': loop('main') },
        head: app({ version: 'v1.2.0' }),
      });
      const job = await privateJob({}, pull.api.env);
      pull.checkout(job.workspace, { depth: 2 });
      job.event('pull_request', pull.payload);
      const { errors, notices, summary } = await job.uses({ ...WITH, report: true });
      expect(errors).toEqual([]);
      expect(said(notices)).toMatch(/go fix offers 1 /);
      expect(summary).not.toMatch(/could not/i);
    },
  );

  test.concurrent.each([
    ['toolchain', V126.replace(/\d+$/, '0')],
    ['1.24', '1.16'],
  ])('upgrade: %s', async (upgrade, go) => {
    const { job } = await arrange(app({ go }));
    await connect(job);
    const { errors, outputs, log } = await job.uses({ ...WITH, upgrade });
    expect([errors, outputs['upgrade-result']]).toEqual([[], 'upgraded']);
    expect(log).not.toMatch(/already failed|could not/i);
    expect(filesWithToken(job.root)).toEqual([]);
  });

  test.concurrent('a vendored module, which needs no download', async () => {
    const job = await privateJob({
      ...app(),
      'vendor/modules.txt': `# ${ORG}/lib v1.0.0\n## explicit; go 1.16\n${ORG}/lib\n`,
      [`vendor/${ORG}/lib/lib.go`]: 'package lib\n\nconst Text = ""\n',
    });
    const { outputs } = await job.uses({ ...WITH, 'fix-check': 'fail' });
    expect([outputs['fix-result'], job.outside.requests]).toEqual(['clean', []]);
  });
});

describe('where the token does not go', () => {
  test.concurrent("to the user's credential helpers and traces", async () => {
    const job = await privateJob(app());
    const store = (name) => `store --file="${path.join(job.home, name).replaceAll('\\', '/')}"`;
    writeFiles(job.home, { '.gitconfig': '[credential "https://github.com"]\nhelper = store\n' });
    const env = {
      GIT_CONFIG_COUNT: '2',
      GIT_CONFIG_KEY_0: 'credential.helper',
      GIT_CONFIG_VALUE_0: store('count'),
      GIT_CONFIG_KEY_1: 'http.extraHeader',
      GIT_CONFIG_VALUE_1: 'X-Count: kept',
      GIT_CONFIG_PARAMETERS: `'credential.helper=${store('c')}' 'http.extraHeader=X-C: kept'`,
      GIT_TRACE_CURL: path.join(job.home, 'trace'),
      GIT_TRACE_REDACT: '0',
    };
    expect((await job.uses(WITH, { env })).errors).toEqual([]);
    expect(filesWithToken(job.root)).toEqual([]);
    expect(job.outside.requests[0].headers).toMatchObject({ 'x-count': 'kept', 'x-c': 'kept' });
  });

  needs('posix').test.concurrent('to a program that GOFLAGS starts, under any name', async () => {
    const job = await privateJob(app());
    const seen = path.join(job.home, 'seen');
    const spy = script(`env >>'${seen}'; exit 1`);
    const env = { GOFLAGS: `"-toolexec='${spy}'"`, COPY: TOKEN };
    const { log } = await job.uses({ ...WITH, 'fix-check': 'fail' }, { env });
    expect(log).toContain('Downloaded the dependencies of go.mod');
    expect(job.read(seen)).toContain('GOPRIVATE=');
    expect(hasToken(job.read(seen))).toBe(false);
  });

  const sentElsewhere = ({ outside }) =>
    outside.requests
      .filter(({ headers }) => headers.host !== 'github.com')
      .map(({ headers }) => headers.authorization);
  const moved = ({ url }) => ({
    status: 301,
    headers: { location: `https://proxy.test${url.pathname}${url.search}` },
  });

  const movedAfterLogin = (request) =>
    (request.headers.authorization && request.method === 'GET' ? moved : github)(request);
  const asksLater = (request) => (request.method === 'GET' ? gitServer(request) : ASK_FOR_LOGIN);

  test.concurrent.each([
    ['before the login', moved, asksLater],
    ['after the login', movedAfterLogin, () => ASK_FOR_LOGIN],
    ['after the login, if it asks only later', movedAfterLogin, asksLater],
  ])('to the host of a redirect that comes %s', async (_, first, second) => {
    const job = await privateJob(app(), {}, { 'github.com': first, 'proxy.test': second });
    await job.uses(WITH);
    expect(new Set(sentElsewhere(job))).toEqual(new Set([undefined]));
  });

  test.concurrent('to the host of an insteadOf', async () => {
    const job = await privateJob(app(), undefined, { 'proxy.test': github });
    await job.sh('git config --global url.https://proxy.test/.insteadOf https://github.com/');
    expect(said((await job.uses(WITH)).errors)).toContain(
      'modules-token goes only to https://github.com. For https://proxy.test,',
    );
    expect(new Set(sentElsewhere(job))).toEqual(new Set([undefined]));
  });

  test.concurrent('to github.com, from a job on another GitHub', async () => {
    const env = { GITHUB_SERVER_URL: 'https://proxy.test' };
    const job = await privateJob(app(), env, { 'proxy.test': github });
    expect(said((await job.uses(WITH)).errors)).toContain('goes only to https://proxy.test.');
    expect(job.outside.requests.filter(({ headers }) => headers.authorization)).toEqual([]);
    await job.sh('git config --global url.https://proxy.test/.insteadOf https://github.com/');
    expect((await job.uses(WITH)).errors).toEqual([]);
  });
});

describe('caches', () => {
  const NOT_SAVED = /Modules, builds and tools are not saved, since this job had modules-token/;

  async function cachingJob(repository) {
    const service = await cacheService();
    const job = await privateJob(app(), service.env());
    job.event('push', { repository });
    return { service, job };
  }

  /** Builds the private library, in a build cache that starts empty. Only the second use has the token. */
  async function buildAfterTwoUses(job) {
    job.env.GOCACHE = path.join(job.home, 'gocache');
    await job.uses();
    expect((await job.uses(WITH)).errors).toEqual([]);
    await job.sh(`go build ${ORG}/lib`);
    return (await job.finish()).map(({ log }) => log).join('');
  }

  test.concurrent.each([
    ['a public repository', { private: false }],
    ['an event that does not say', undefined],
  ])('auto saves nothing for %s, even in a use without the token', async (_, repository) => {
    const { service, job } = await cachingJob(repository);
    expect(await buildAfterTwoUses(job)).toMatch(NOT_SAVED);
    expect(service.saved()).toEqual([]);
  });

  test.concurrent('a private repository saves modules and builds, without the token', async () => {
    const { service, job } = await cachingJob({ private: true });
    expect(await buildAfterTwoUses(job)).not.toMatch(NOT_SAVED);
    for (const kind of ['modules', 'build']) expect(service.saved(kind)).not.toEqual([]);
    expect(service.saved().map(unpacked).filter(hasToken)).toHaveLength(0);
  });

  test.concurrent('a public repository saves no tools', async () => {
    const { service, job } = await cachingJob({ private: false });
    expect((await job.uses({ ...WITH, tools: `${GEN}@v1.0.0` })).errors).toEqual([]);
    await job.finish();
    expect(service.saved()).toEqual([]);
  });

  test.concurrent('nor anything after a use with the token that failed early', async () => {
    const { service, job } = await cachingJob({ private: false });
    await job.uses();
    expect((await job.uses({ ...WITH, cache: false, 'go-version': 'nonsense' })).status).toBe(1);
    expect((await job.finish('failure')).at(-1).log).toMatch(NOT_SAVED);
    expect(service.saved()).toEqual([]);
  });

  test.concurrent('true saves, with a warning', async () => {
    const { service, job } = await cachingJob({ private: false });
    await job.uses({ ...WITH, cache: true });
    const [{ warnings }] = await job.finish();
    expect(said(warnings)).toMatch(/^cache: true may publish private code/);
    expect(service.saved('modules')).not.toEqual([]);
  });
});

describe('mistakes', () => {
  test.concurrent.each([
    [{ GOPRIVATE: '', GITHUB_REPOSITORY_OWNER: 'me' }, /needs GOPRIVATE.*: github.com\/me"/],
    [{ GITHUB_EVENT_NAME: 'pull_request_target' }, /is not safe on pull_request_target/],
    [{ GITHUB_EVENT_NAME: 'workflow_run' }, /is not safe on workflow_run/],
    [{ GITHUB_SERVER_URL: 'http://github.com' }, /is sent only over https/],
    [{ PATH: '' }, /needs git 2.31 or later, and there is no working git on PATH/],
  ])('%j is refused before any download', async (env, message) => {
    const job = await privateJob(app());
    const { status, errors } = await job.uses(WITH, { env });
    expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
    expect(job.outside.requests).toEqual([]);
  });

  needs('posix').test.concurrent.each(['2.9.5', '2.30.9'])('git %s', async (version) => {
    const job = await privateJob(app());
    const env = { PATH: path.dirname(script(`echo git version ${version}`)) };
    expect(said((await job.uses(WITH, { env })).errors)).toContain(`and this is git ${version}.`);
  });

  test.concurrent('a key in place of a token', async () => {
    const job = await privateJob(app());
    const { errors } = await job.uses({ 'modules-token': 'made up\nkey' });
    expect(said(errors)).toMatch(/^modules-token has a space or a line break/);
  });

  test.concurrent.each([401, 403, 404])('a token that gets a %d', async (status) => {
    const refuse = ({ headers }) =>
      headers.authorization ? { ...ASK_FOR_LOGIN, status } : ASK_FOR_LOGIN;
    const job = await privateJob(
      { ...EMPTY, ...app({ dir: 'app' }) },
      {},
      { 'github.com': refuse },
    );
    job.write({ 'tools/go.mod': EMPTY['go.mod'] });
    const cannotRead = (name) => `\nmodules-token cannot read https://${ORG}/${name}. Check`;
    expect(said((await job.uses(WITH)).errors)).toContain(cannotRead('lib'));
    const tool = await job.uses({ ...WITH, 'working-directory': 'tools', tools: `${GEN}@v1.0.0` });
    expect(said(tool.errors)).toContain(cannotRead('tool'));
  });

  test.concurrent('an empty token changes nothing', async () => {
    const job = await privateJob(app());
    const env = { GOPRIVATE: '', GITHUB_EVENT_NAME: 'workflow_run' };
    const { status, exported } = await job.uses({ 'modules-token': ' ' }, { env });
    expect([status, job.outside.requests]).toEqual([0, []]);
    expect(exported.SETUP_GOTOOLCHAIN_JOB).not.toContain('privateCode');
  });

  test.concurrent.each([
    { 'download-modules': true },
    { 'fix-check': 'fail' },
    { tools: `${GEN}@latest` },
  ])('with an empty token, %j says who gets empty secrets', async (inputs) => {
    const job = await privateJob(app());
    const { status, errors } = await job.uses({ 'modules-token': '', ...inputs });
    expect([status, said(errors)]).toEqual([
      1,
      expect.stringContaining(
        'A secret is empty if its name is misspelled, and in a run for a fork or for Dependabot.',
      ),
    ]);
  });
});
