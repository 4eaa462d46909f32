import { execFileSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { cacheService } from '../support/cache-service.js';
import { fixtures, remove, ROOT, scratch, writeFiles } from '../support/fixtures.js';
import * as releases from '../support/releases.js';
import { goMod, Job, NODE, said } from '../support/runner.js';
import { half, internet, serve } from '../support/server.js';

// Nothing here imports the standard library, so that a cold build takes a moment.
const dependency = (name, version, bulk = '') => ({
  [`example.com/${name}@${version}`]: {
    'go.mod': goMod('go 1.22', `example.com/${name}`),
    'x.go': `package x\n\n//go:noinline\nfunc F() string { return "${version}${bulk}" }\n`,
  },
});
const modules = releases.moduleProxy({
  ...dependency('One', 'v1.0.0'),
  ...dependency('One', 'v1.1.0'),
  ...dependency('two', 'v1.0.0', 'x'.repeat(50_000)),
  ...dependency('tool', 'v1.0.0'),
});
const user = (name, n = 0) => ({
  [`${name.toLowerCase()}/p.go`]: `package p\n\nimport x "example.com/${name}"\n\nfunc F() string { return x.F() + "${n}" }\n`,
});
const project = (version = 'v1.0.0') => ({
  'go.mod': goMod(`go 1.26.8\nrequire example.com/One ${version}\nrequire example.com/two v1.0.0`),
  'go.sum': modules.sum(`example.com/One@${version}`, 'example.com/two@v1.0.0'),
  ...user('One'),
  ...user('two'),
});

/** A repository's cache, and a way to run jobs against it on one fresh machine after another. */
async function repository(protocol, entries) {
  const [service, proxy, root] = [
    await cacheService(protocol, entries),
    await serve(modules.handler),
    scratch(),
  ];
  async function begin({ files, env, ref, prepare } = {}) {
    remove(root);
    const all = {
      ...service.env(ref),
      GOPROXY: proxy.url,
      GOSUMDB: 'off',
      GOFLAGS: '-buildvcs=false -trimpath',
      NODE_EXTRA_CA_CERTS: '',
      ...env,
    };
    const job = (await Job.create({ ...project(), ...files }, all, root)).withRealGo();
    // The go command indexes only files that are some seconds old, as a real checkout's are.
    const then = new Date(Date.now() - 60_000 - Math.random() * 1000);
    for (const name of Object.keys({ ...project(), ...files })) {
      fs.utimesSync(path.join(job.workspace, name), then, then);
    }
    await prepare?.(job);
    proxy.requests.length = 0;
    return job;
  }
  async function run({ inputs, script = 'go build -v ./...', ...options } = {}) {
    const job = await begin(options);
    const earlier = service.saved().length;
    const main = await job.uses(inputs);
    const output = await job.sh(script);
    const [post] = await job.finish();
    expect([main.status, post.status]).toEqual([0, 0]);
    return {
      job,
      main,
      post,
      compiled: (output.match(/^example\.com\/\S+/gm) ?? []).map((name) => name.slice(12)).sort(),
      downloaded: proxy.requests
        .filter((r) => r.path.endsWith('.zip'))
        .map((r) => r.path.slice(13)),
      uploaded: service
        .saved()
        .slice(earlier)
        .map(({ key }) => key.split('-')[1])
        .sort(),
    };
  }
  return { service, proxy, begin, run };
}

let firstEntries;

/** A repository in which one job has run. Under -trimpath, its entries serve any directory. */
async function primed() {
  firstEntries ??= repository().then(({ run, service }) => run().then(() => service.saved()));
  return repository('v2', await firstEntries);
}

const WARM = { compiled: [], downloaded: [], uploaded: [] };
const listing = ({ data }) =>
  execFileSync('tar', ['-t', '--zstd'], { input: data, encoding: 'utf8' });

/** Changes a saved entry, as anyone who may write to the cache could. */
function repack(entry, change, ...flags) {
  const cwd = scratch();
  execFileSync('tar', ['-x', '--zstd'], { cwd, input: entry.data });
  change(path.join(cwd, 'entry'));
  entry.data = execFileSync('tar', ['-c', '--zstd', ...flags, 'entry'], { cwd });
}

/** Has a job run a script before each use of a program. */
function before(program, script) {
  const dir = writeFiles(scratch(), {
    [program]: `#!/bin/sh\n${script}\nexec "${fixtures().path}/${program}" "$@"\n`,
  });
  fs.chmodSync(path.join(dir, program), 0o755);
  return (job) => (job.env.PATH = `${dir}:${job.env.PATH}`);
}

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
    expect([service.requests, main.log.match(/is filled already/g).length]).toEqual([[], 2]);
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
    expect((await run()).post.log).toContain('Module cache: not saved, since its key is taken');
    const reserved = service.requests.filter((r) => r.path.endsWith('CreateCacheEntry'));
    expect(reserved.map(({ body }) => `${body}`).join()).not.toContain('-modules-');
  });
});

describe('caches only help', () => {
  test.concurrent.each([
    ['answers 503', () => 503],
    ['answers with a page', () => '<html>'],
    ['never answers', () => true],
    ['stalls in its answer', (_, response) => half(response, Buffer.from('{"ok":false}'), 'hang')],
  ])('a service that %s is given up on, for the whole job', async (_, fault) => {
    const { begin, service } = await repository();
    service.intercept = fault;
    const job = await begin();
    const main = await job.uses();
    expect([main.status, said(main.warnings)]).toEqual([
      0,
      expect.stringMatching(/^.*does not answer$/),
    ]);
    service.requests.length = 0;
    await job.uses();
    await job.sh('go build ./...');
    expect((await job.finish()).map(({ status }) => status)).toEqual([0, 0]);
    expect(service.requests).toEqual([]);
  });

  test.concurrent.each([
    ['refuses', () => ({ status: 403, json: { msg: 'no' } })],
    ['cuts its answer', (_, response) => half(response, Buffer.from('{"ok":false}'))],
    ['resets every connection', (_, response) => Boolean(response.destroy())],
    ['fails uploads', ({ method }) => (method === 'PUT' ? 500 : undefined)],
  ])('a service that %s fails no step', async (_, fault) => {
    const { run, service } = await repository();
    service.intercept = fault;
    const { main, post, uploaded } = await run();
    expect([uploaded, main.errors, post.errors]).toEqual([[], [], []]);
    expect(said([...main.warnings, ...post.warnings])).toMatch(/cache: .*: \S/);
    expect(main.stdout + post.stdout).not.toContain('secret');
  });

  test.concurrent('a connection that is reset is made again', async () => {
    const { run, service } = await repository();
    let asked = 0;
    service.intercept = ({ path }, response) =>
      /DownloadURL|Create/.test(path) && asked++ % 2 === 0
        ? Boolean(response.destroy())
        : sleep(300);
    const oneEntry = { env: { GOCACHE: 'off' }, script: 'go mod download' };
    // Packing a second time takes longer than the service is given.
    const prepare = before('tar', '[ ! -e "$HOME/packed" ] || sleep 11; : > "$HOME/packed"');
    const { main, post, uploaded } = await run({ ...oneEntry, prepare });
    expect([main.warnings, post.warnings, uploaded]).toEqual([[], [], ['modules']]);
    expect((await run(oneEntry)).downloaded).toEqual([]);
  });

  test.concurrent('a failing service is given up on behind an HTTPS proxy too', async () => {
    const outside = await internet({ 'proxy.test': () => 503 });
    const env = { ...outside.env, ACTIONS_RESULTS_URL: 'https://proxy.test' };
    const main = await (await (await repository()).begin({ env })).uses();
    expect(said(main.warnings)).toMatch(/^.*does not answer$/);
  });

  test.concurrent(
    'an upload that takes long but moves is not taken for a failing one',
    async () => {
      const { run, service } = await repository('v1');
      service.intercept = ({ path }) => (/caches\/\d/.test(path) ? sleep(5500) : undefined);
      expect((await run()).uploaded).toEqual(['build', 'modules']);
    },
  );

  test.concurrent('a slow transfer is aborted at the deadline', async () => {
    const { run, service } = await primed();
    const hungUp = [];
    service.intercept = ({ method }, response) => {
      if (method !== 'GET') return undefined;
      const drip = setInterval(() => response.write('x'), 200);
      hungUp.push(
        new Promise((resolve) => response.on('close', resolve)).then(() => clearInterval(drip)),
      );
      return true;
    };
    const { main, compiled } = await run({ env: { SETUP_GOTOOLCHAIN_CACHE_TIMEOUT: '12' } });
    expect([said(main.warnings), compiled.length]).toEqual([
      expect.stringContaining('more than 12 s'),
      4,
    ]);
    expect(await Promise.all(hungUp)).toHaveLength(2);
  });

  test.concurrent('a damaged entry leaves nothing behind, and is superseded', async () => {
    const { run, service } = await primed();
    // One is cut within its compression, and the other where tar sees nothing wrong.
    const [[build], [downloads]] = [service.saved('build'), service.saved('modules')];
    build.data = build.data.subarray(0, build.data.length >> 1);
    repack(downloads, (dir) =>
      fs.truncateSync(path.join(dir, 'example.com/two/@v/v1.0.0.zip'), 10),
    );
    const damaged = await run({
      script: '[ -z "$(cat "$HOME"/go/pkg/mod/cache/*/*/*/*/* 2>&-)" ]; go build -v ./...',
    });
    expect([
      damaged.main.warnings.length,
      damaged.downloaded.length,
      damaged.compiled.length,
    ]).toEqual([2, 2, 4]);
    expect(await run()).toMatchObject(WARM);
  });

  test.concurrent('a slow tar is not taken for a silent service, even behind a proxy', async () => {
    const { begin, service } = await primed();
    const outside = await internet({ 'proxy.test': service.handler });
    let tunnels = 0;
    outside.refuses = () => tunnels++ === 0;
    const env = { ...outside.env, ACTIONS_RESULTS_URL: 'https://proxy.test' };
    const main = await (await begin({ env, prepare: before('tar', 'sleep 11') })).uses();
    expect([main.warnings, main.log.match(/cache: hit/g)?.length]).toEqual([[], 2]);
  });

  test.concurrent('tar inherits no token', async () => {
    const { run } = await repository();
    const { job } = await run({ prepare: before('tar', 'env >> "$HOME/seen"') });
    const seen = job.read(path.join(job.home, 'seen'));
    expect([seen.includes('HOME='), /secret|ghs_/.test(seen)]).toEqual([true, false]);
  });

  test.concurrent('four restores share two processes, which end with the step', async () => {
    const { begin } = await primed();
    const prepare = before('zstd', 'echo $PPID >> "$HOME/seen"');
    const job = await begin({ env: { GITHUB_JOB: 'borrower' }, prepare });
    await job.uses();
    const seen = job.read(path.join(job.home, 'seen')).trim().split('\n');
    expect([seen.length, new Set(seen).size]).toEqual([4, 2]);
    // A process that has ended has no directory, even if nothing reaps it.
    const alive = () => seen.filter((pid) => fs.existsSync(`/proc/${pid}/cwd`));
    for (let tries = 0; tries < 300 && alive().length > 0; tries++) await sleep(100);
    expect(alive()).toEqual([]);
  });
});

describe('the toolchain entry', () => {
  async function arrange(options) {
    const source = releases.toolchainProxy(['go1.25.3'], options);
    const site = releases.downloadSite(['go1.20.14', 'go1.25.3']);
    const [service, proxy, outside] = [
      await cacheService(),
      await serve(source.handler),
      await internet({ 'go.dev': site.handler }),
    ];
    const run = async (inputs, prefix = []) => {
      const env = {
        ...outside.env,
        ...service.env(),
        GOPROXY: proxy.url,
        GOSUMDB: source.gosumdb,
        GOCACHE: 'off',
      };
      const job = await Job.create({ 'go.mod': goMod('go 1.20\ntoolchain go1.25.3') }, env);
      job.prefix = prefix;
      const main = await job.uses(inputs);
      await job.finish();
      expect(main.status).toBe(0);
      return main;
    };
    return { service, proxy, site, run };
  }

  test.concurrent('installs, verified again, when the source is down', async () => {
    const { service, proxy, run } = await arrange();
    await run();
    proxy.requests.length = 0;
    expect((await run()).log).toMatch(/Fetched go1.25.3 from the Actions cache.*\nVerified h1:/);
    expect([proxy.requests, service.saved().length]).toEqual([[], 1]);
  });

  test.concurrent('is done without when there is no room for the archive', async () => {
    const filler = (prefix) => [1, 2, 3, 4].map((n) => [prefix + n, randomBytes(400_000)]);
    const { run, service } = await arrange({ entriesOf: (all, at) => [...all, ...filler(at)] });
    const main = await run({}, ['prlimit', '--fsize=1000000']);
    expect([main.outputs.toolchain, service.saved()]).toEqual(['go1.25.3', []]);
  });

  test.concurrent('holds only the archive of the source that delivered', async () => {
    const { proxy, run, service } = await arrange();
    proxy.intercept = async ({ path }) => (path.includes('lookup') ? sleep(1000, 403) : undefined);
    await run();
    expect([(await run()).warnings, service.saved().length]).toEqual([[], 1]);
  });

  test.concurrent("from go.dev/dl is checked against the site's sum", async () => {
    const { site, run } = await arrange();
    await run({ 'go-version': '1.20.14' });
    for (const name of site.files.keys()) if (name.endsWith('.gz')) site.files.delete(name);
    expect((await run({ 'go-version': '1.20.14' })).log).toMatch(
      /from the Actions cache.*\nVerified SHA-256/,
    );
  });

  test.concurrent.each(['module.zip', 'proof.json'])(
    'with a forged %s is dropped and superseded',
    async (name) => {
      const { service, run } = await arrange();
      await run();
      const prefix = `golang.org/toolchain@${releases.moduleVersion('go1.25.3')}/`;
      const forged = releases.zip(
        releases.under(prefix, { ...releases.toolchainFiles('go1.25.3'), evil: '' }),
      );
      repack(service.saved()[0], (dir) =>
        writeFiles(dir, { [name]: name === 'module.zip' ? forged : '{}' }),
      );

      const main = await run();
      expect(said(main.warnings)).toContain('Dropped the cached go1.25.3');
      expect(fs.readdirSync(main.outputs.goroot)).not.toContain('evil');
      expect((await run()).warnings).toEqual([]);
    },
  );
});
