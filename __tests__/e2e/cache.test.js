import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { primed, project, repack, repository, user, WARM } from '../support/cache-repository.js';
import { ROOT, writeFiles } from '../support/fixtures.js';
import * as releases from '../support/releases.js';
import { NODE } from '../support/runner.js';
import { serve } from '../support/server.js';

const listing = ({ data }) =>
  execFileSync('tar', ['-t', '--zstd'], { input: data, encoding: 'utf8' });

/** Runs the job's steps as a user whom read-only directories stop. */
function asNobody(job) {
  if (process.getuid() !== 0) return;
  job.action = path.join(job.root, 'action');
  for (const name of ['dist', 'action.yml']) {
    fs.cpSync(path.join(ROOT, name), path.join(job.action, name), { recursive: true });
  }
  job.node = path.join(job.action, 'node');
  fs.copyFileSync(NODE, job.node);
  for (const dir of [path.dirname(job.root), job.root]) fs.chmodSync(dir, 0o755);
  execFileSync('chown', ['-Rh', 'nobody', job.root]);
  job.prefix = ['setpriv', '--reuid=nobody', '--regid=65534', '--clear-groups'];
}

describe('a normal commit runs warm', () => {
  test.concurrent.each([
    ['v1', undefined],
    ['v2', asNobody],
  ])('over %s, prepared by %p', async (protocol, prepare) => {
    const { run, service } = await repository(protocol);
    const cold = await run({ prepare });
    expect(cold).toMatchObject({
      compiled: ['One', 'm/one', 'm/two', 'two'],
      uploaded: ['build', 'modules'],
    });
    expect([cold.main.outputs['cache-hit'], cold.main.warnings, cold.post.warnings]).toEqual([
      'false',
      [],
      [],
    ]);

    const warm = await run({ prepare });
    expect(warm).toMatchObject(WARM);
    expect(warm.main.outputs['cache-hit']).toBe('true');
    expect(warm.main.log).toMatch(/^Build cache: hit \(\d+ kB, [\d.]+ s\)$/m);

    const edit = { prepare, files: user('two', 1) };
    expect(await run(edit)).toMatchObject({ ...WARM, compiled: ['m/two'], uploaded: ['recent'] });
    expect(await run(edit)).toMatchObject(WARM);

    const bump = await run({ prepare, files: project('v1.1.0') });
    expect([bump.downloaded, bump.main.outputs['cache-hit']]).toEqual([
      ['!one/@v/v1.1.0.zip'],
      'false',
    ]);
    expect(bump.main.log).toContain('Module cache: partial');
    expect(
      listing(service.saved('modules').at(-1))
        .match(/\S+\.zip$/gm)
        .sort(),
    ).toEqual(['entry/example.com/!one/@v/v1.1.0.zip', 'entry/example.com/two/@v/v1.0.0.zip']);
  });

  test.concurrent('in each of two jobs and two targets', async () => {
    const { run } = await repository();
    const legs = [
      { env: { GITHUB_JOB: 'lint' }, script: 'go build -v ./one' },
      { env: { GITHUB_JOB: 'test' } },
      { env: { GITHUB_JOB: 'test', GOOS: 'windows' } },
    ];
    const compiled = [];
    for (const leg of legs) compiled.push((await run(leg)).compiled.join(' '));
    expect(compiled).toEqual(['One m/one', 'm/two two', 'One m/one m/two two']);
    for (const leg of legs) expect(await run(leg)).toMatchObject(WARM);
  });

  test.concurrent(
    "in a new job, which borrows another's packages; an idle job does so once",
    async () => {
      const { run } = await primed();
      const other = (name, script) => run({ env: { GITHUB_JOB: name }, script });
      const BORROWS = "Another job's build cache: hit";
      expect((await other('idle', ':')).main.log).toContain(BORROWS);
      const idle = await other('idle', ':');
      expect([idle.main.warnings, idle.uploaded]).toEqual([[], []]);
      expect(idle.main.log).not.toContain(BORROWS);
      expect(await other('new')).toMatchObject({ ...WARM, uploaded: ['build'] });
    },
  );

  test.concurrent("but with no other job's analysis, nor another source's compiler", async () => {
    const { run, begin } = await repository();
    const files = {
      'lib/l.go': 'package lib\n\nfunc F(x int) int { x = x; return x }\n',
      'cmd/c.go': 'package c\n\nimport "example.com/m/lib"\n\nvar _ = lib.F\n',
    };
    await run({ files, script: 'go vet ./cmd && go build -gcflags=-m ./lib' });
    const job = await begin({ files, env: { GITHUB_JOB: 'other' } });
    await job.uses();
    expect((await job.exec('go', ['vet', './lib'])).stderr).toContain('self-assignment');
    expect(await job.sh('go build -v -gcflags=-m ./lib')).toMatch(/^# .*\n.*can inline F/);

    const mirror = await serve(releases.downloadSite(['go1.26.8']).handler);
    const mirrored = await begin({ env: { GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl` } });
    expect((await mirrored.uses()).log).toContain("Another job's build cache: miss");
  });

  test.concurrent('though a job that needs few modules saved last', async () => {
    const { run, service } = await repository();
    const few = {
      env: { GITHUB_JOB: 'lint', ACTIONS_CACHE_MODE: 'write-only' },
      script: 'go build ./one',
    };
    const many = { script: 'go build ./... && go mod download example.com/tool@v1.0.0' };
    await run(many);
    await run(few);
    expect((await run(many)).downloaded).toEqual(['two/@v/v1.0.0.zip', 'tool/@v/v1.0.0.zip']);
    expect(await run(many)).toMatchObject(WARM);
    expect(service.saved('modules')).toHaveLength(3);
  });

  test.concurrent('and over 20 commits the entries do not grow', async () => {
    const { run, service } = await repository();
    const latest = (kind) => service.saved(kind).at(-1)?.data.length ?? 0;
    const sizes = [];
    for (let commit = 0; commit <= 20; commit++) {
      const data = `package big\n\nvar S = "${randomBytes(20_000).toString('hex')}"\n`;
      expect((await run({ files: { 'big/big.go': data } })).compiled).toHaveLength(commit ? 1 : 5);
      sizes.push(latest('build') + latest('recent'));
    }
    expect(Math.max(...sizes)).toBeLessThan(1.3 * sizes[0]);
    // The base is saved once more, without the package that turned out to change.
    expect([service.saved('build').length, service.saved('recent').length]).toEqual([2, 20]);
  });

  test.concurrent("after a week, when Go's own trim would have emptied the cache", async () => {
    const { run, service } = await primed();
    repack(service.saved('build')[0], () => {}, '--mtime=8 days ago');
    expect(await run({ script: 'go build ./one; go build -v ./...' })).toMatchObject(WARM);
  });

  test.concurrent("the gate's analysis too", async () => {
    const { run } = await repository();
    const gated = { inputs: { 'fix-check': 'fail' }, script: ':' };
    expect((await run(gated)).uploaded).toEqual(['build', 'modules']);
    expect(await run(gated)).toMatchObject(WARM);
  });
});

describe('modes', () => {
  test.concurrent.each([
    [{ cache: false }, {}, false, false],
    [{ cache: 'read-only' }, {}, true, false],
    [{}, { GITHUB_REF: 'refs/tags/v1' }, false, false],
    [{ cache: true }, { GITHUB_EVENT_NAME: 'release' }, true, true],
    [{}, { ACTIONS_CACHE_MODE: 'read' }, true, false],
  ])('%j with %j restores: %s, saves: %s', async (inputs, env, restores, saves) => {
    const { run, service } = await repository();
    const { uploaded } = await run({ inputs, env });
    expect([service.requests.length > 0, uploaded.length > 0]).toEqual([restores, saves]);
  });

  test.concurrent('a pull request saves only what the base did not offer', async () => {
    const { run } = await primed();
    const pull = (job, n) => ({
      ref: 'pr',
      env: { GITHUB_EVENT_NAME: 'pull_request', GITHUB_JOB: job },
      files: user('two', n),
    });
    expect(await run(pull('test', 1))).toMatchObject({ compiled: ['m/two'], uploaded: [] });
    expect((await run(pull('new', 1))).uploaded).toEqual(['recent']);
    expect(await run(pull('new', 1))).toMatchObject(WARM);
    // For this target, the base has nothing to offer.
    const cross = (n) => ({ ...pull('new', n), env: { ...pull('new', n).env, GOOS: 'windows' } });
    expect((await run(cross(1))).uploaded).toEqual(['build']);
    expect(await run(cross(2))).toMatchObject({ compiled: ['m/two'], uploaded: ['recent'] });
  });

  test.concurrent('cache-scope and cache-dependency-path decide what is shared', async () => {
    const { run } = await repository();
    const inputs = { 'cache-scope': 'all', 'cache-dependency-path': '**/go.sum\n!absent' };
    await run({ inputs });
    const files = { 'go.mod': `${project()['go.mod']}// edited\n` };
    expect(await run({ inputs, files, env: { GITHUB_JOB: 'other' } })).toMatchObject(WARM);
  });

  test.concurrent('directories that are filled already move nothing and lose nothing', async () => {
    const { run, service } = await repository();
    const kept = {
      '.cache/go-build/ab/abc-a': '',
      'go/pkg/mod/cache/download/a.b/@v/v1.0.0.zip': '',
    };
    const { job, main } = await run({ prepare: ({ home }) => writeFiles(home, kept) });
    expect([service.requests, main.log.match(/is not empty, and a self-hosted/g).length]).toEqual([
      [],
      2,
    ]);
    for (const name of Object.keys(kept)) {
      expect(fs.existsSync(path.join(job.home, name))).toBe(true);
    }
  });

  test.concurrent('a second use neither restores nor saves again', async () => {
    const { begin, service } = await primed();
    const job = await begin({ files: user('two', 1) });
    await job.uses();
    service.requests.length = 0;
    const second = await job.uses({ 'go-version': '1.27.3' });
    expect([second.outputs['cache-hit'], service.requests]).toEqual(['true', []]);
    await job.sh('go build ./...');
    await job.finish();
    expect(service.saved('recent')).toHaveLength(1);
  });

  test.concurrent('a key that is taken is found out before compressing', async () => {
    const { run, service } = await primed();
    // As if the other job had not saved yet when this one restored.
    service.intercept = ({ body }) =>
      `${body}`.includes('restore_keys') ? { json: { ok: false } } : undefined;
    service.requests.length = 0;
    expect((await run()).post.log).toMatch(/^Module cache: not saved .*: another job is saving/m);
    const reserved = service.requests.filter((r) => r.path.endsWith('CreateCacheEntry'));
    expect(reserved.map(({ body }) => `${body}`).join()).not.toContain('-modules-');
  });
});
