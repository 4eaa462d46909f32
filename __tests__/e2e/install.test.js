import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from '@jest/globals';
import { GOARCH, GOOS, scratch, writeFiles } from '../support/fixtures.js';
import * as releases from '../support/releases.js';
import { goMod, Job, JOB_TOKEN, said } from '../support/runner.js';
import { half, internet, serve } from '../support/server.js';

const NAME = 'go1.25.3';
const VERSION = releases.moduleVersion(NAME);
const ZIP = `/golang.org/toolchain/@v/${VERSION}.zip`;
const LOOKUP = `/sumdb/sum.test/lookup/golang.org/toolchain@${VERSION}`;
const ARCHIVE = `/dl/${NAME}.${GOOS}-${GOARCH}.tar.gz`;
const MODULE = { 'go.mod': goMod('go 1.25.3') };

/** A job, its proxy, and a go.dev that would serve the same toolchain. */
async function arrange(options, { tls } = {}) {
  const source = releases.toolchainProxy([NAME, 'go1.25.4', 'go1.25.3-corp'], options);
  const proxy = await serve(source.handler, { tls });
  const outside = await internet({ 'go.dev': releases.downloadSite([NAME, 'go1.20.14']).handler });
  const job = await Job.create(MODULE, {
    ...outside.env,
    GOPROXY: proxy.url,
    GOSUMDB: source.gosumdb,
  });
  return { ...source, proxy, outside, job };
}

async function expectInstalled(job, step, name = NAME) {
  expect([step.status, said(step.errors), step.outputs.toolchain]).toEqual([0, '', name]);
  expect(await job.sh('go version')).toContain(` ${name} `);
}

function expectRefused(job, step, message) {
  expect([step.status, said(step.errors)]).toEqual([1, expect.stringMatching(message)]);
  expect(step.stdout).not.toMatch(/\bat .*index\.js/);
  const left = fs.readdirSync(job.tools, { recursive: true });
  expect(left.filter((name) => name.includes('/'))).toEqual([]);
  expect(job.paths).toEqual([]);
}

describe('through GOPROXY', () => {
  test.concurrent('a normal log says what, why, from where and how verified', async () => {
    const { job, proxy } = await arrange();
    const step = await job.uses({ cache: false });
    await expectInstalled(job, step);
    expect(step.log.trim().split('\n')).toEqual([
      'Selected go1.25.3: go.mod:3 says "go 1.25.3"',
      expect.stringContaining(`Fetched go1.25.3 from ${proxy.url} (`),
      expect.stringMatching(/^Verified h1:\S{44}, in the log of sum.test$/),
    ]);
    const inRoot = (name) => path.join(step.outputs.goroot, name);
    expect(fs.readFileSync(inRoot('src/go.mod'), 'utf8')).toBe('module std\n');
    const modes = ['pkg/tool/compile', 'lib/wasm/go_js_wasm_exec', 'VERSION'];
    expect(modes.map((name) => fs.statSync(inRoot(name)).mode & 0o100)).toEqual([0o100, 0o100, 0]);
  });

  const edit = (files, name, change) => files.set(name, change(files.get(name)));
  const evil = releases.under(`golang.org/toolchain@${VERSION}/`, {
    ...releases.toolchainFiles(NAME),
    evil: 'x',
  });
  test.concurrent.each([
    [
      'a swapped zip',
      (files) => files.set(ZIP, releases.zip(evil)),
      /has hash h1:.* but sum.test records/,
    ],
    [
      'a forged record',
      (files) => {
        files.set(ZIP, releases.zip(evil));
        edit(files, LOOKUP, (text) => text.replace(/h1:\S+/, releases.h1(evil)));
      },
      /tiles do not prove/,
    ],
    [
      "another version's record",
      (files) => files.set(LOOKUP, files.get(LOOKUP.replace('25.3', '25.4'))),
      /record is not that of/,
    ],
    [
      'a bad tile',
      (files) => (files.get('/sumdb/sum.test/tile/8/0/001')[70] ^= 1),
      /tiles do not prove/,
    ],
    [
      'a wrong signer',
      (files) =>
        edit(files, LOOKUP, (text) =>
          text.replace(
            /(go\.sum database tree\n.*\n.*\n)\n.*\n/,
            (_, head) => `${head}\n${releases.signer().line(head)}`,
          ),
        ),
      /not signed by the key of sum.test/,
    ],
    [
      'a changed tree head',
      (files) => edit(files, LOOKUP, (text) => text.replace('\n603\n', '\n604\n')),
      /signature by sum.test is invalid/,
    ],
    ['a page of HTML', (files) => files.set(ZIP, '<html>'.repeat(20)), /not a plain zip/],
  ])('%s ends the step, though another source is there', async (_, tamper, message) => {
    const { job, files, outside } = await arrange();
    tamper(files);
    expectRefused(job, await job.uses(), message);
    expect(outside.requests).toEqual([]);
  });

  test.concurrent.each([
    ['../../../escape', /lies outside/],
    ['/escape', /lies outside/],
    ['..\\escape', /lies outside/],
    ['bin/go', /name is used twice/],
  ])('an entry named %s is refused even if the database vouches for it', async (name, message) => {
    const { job } = await arrange({
      entriesOf: (entries, prefix) => [...entries, [prefix + name, 'x']],
    });
    expectRefused(job, await job.uses(), message);
    expect(fs.readdirSync(job.root)).not.toContain('escape');
  });

  test.concurrent('an archive past a limit is refused without being read', async () => {
    const { job, proxy, files } = await arrange();
    const bomb = Buffer.from(files.get(ZIP));
    const lengthAt = bomb.indexOf('PK\x07\x08') + 12;
    for (const [size, message] of [
      [2 ** 31, /limit of 128 MiB/],
      [3, /is damaged/],
    ]) {
      bomb.writeUInt32LE(size, lengthAt);
      files.set(ZIP, bomb);
      expectRefused(job, await job.uses(), message);
    }
    proxy.intercept = (request, response) =>
      request.path === ZIP
        ? response.writeHead(200, { 'content-length': 2 ** 30 }).write('PK')
        : undefined;
    expectRefused(job, await job.uses(), /limit of 500 MiB/);
  });

  test.concurrent.each([
    ['a cut download', (response, body) => half(response, body)],
    ['a download that stalls', (response, body) => half(response, body, 'hang')],
    ['a short body of no stated length', (_, body) => body.subarray(0, 300)],
    ['a 503', () => 503],
    ['a 429', () => ({ status: 429, headers: { 'retry-after': '1' } })],
    ['a reset', (response) => Boolean(response.destroy())],
  ])('%s is survived', async (_, fault) => {
    const { job, proxy, files, outside } = await arrange();
    let tries = 0;
    proxy.intercept = (request, response) =>
      request.path === ZIP && tries++ === 0 ? fault(response, files.get(ZIP)) : undefined;
    await expectInstalled(job, await job.uses());
    expect([tries, outside.requests]).toEqual([2, []]);
  });

  test.concurrent('a proxy that has to fetch the zip first is waited for', async () => {
    const { job, proxy } = await arrange();
    proxy.intercept = ({ path }) => (path === ZIP ? sleep(17_000) : undefined);
    await expectInstalled(job, await job.uses());
    expect(proxy.requests.filter(({ path }) => path === ZIP)).toHaveLength(1);
  });

  test.concurrent.each([
    [',', 404, true],
    [',', 410, true],
    [',', 403, false],
    ['|', 403, true],
  ])('after "%s" and a %d, the next proxy is tried: %s', async (separator, status, next) => {
    const { job, proxy } = await arrange();
    const first = await serve(() => status);
    const step = await job.uses({}, { env: { GOPROXY: first.url + separator + proxy.url } });
    await expectInstalled(job, step);
    expect(step.log).toContain(`from ${next ? proxy.url : 'https://go.dev/dl'} (`);
  });

  test.concurrent('with no setting at all, it goes direct, to the database too', async () => {
    const { handler, gosumdb } = releases.toolchainProxy([NAME]);
    const outside = await internet({
      'go.dev': ({ path }) => ({
        status: 302,
        headers: { location: `//proxy.test${path.slice(7)}` },
      }),
      'proxy.test': handler,
      'sum.test': ({ path }) => handler({ path: `/sumdb/sum.test${path}` }),
    });
    const job = await Job.create(MODULE, { ...outside.env, GOSUMDB: gosumdb });
    const step = await job.uses();
    await expectInstalled(job, step);
    expect(step.log).toContain('from https://go.dev/dl/mod (');
  });

  test.concurrent(
    'settings come from the go env file, then the go.env of the go on PATH',
    async () => {
      const { job, proxy, gosumdb } = await arrange();
      const other = releases.writeToolchain(scratch(), 'go1.22.0');
      writeFiles(other, { 'go.env': `GOPROXY=${proxy.url}\nGOSUMDB=off\nGOTOOLCHAIN=local\n` });
      writeFiles(job.home, { '.config/go/env': `GOSUMDB=${gosumdb}\n` });
      Object.assign(job.env, { GOPROXY: '', GOSUMDB: '', PATH: `${other}/bin:${job.env.PATH}` });
      const step = await job.uses();
      await expectInstalled(job, step);
      expect(step.log).toContain(`from ${proxy.url} (`);
    },
  );

  test.concurrent.each([
    ['GOPROXY', 'off'],
    ['GOSUMDB', 'off'],
    ['GOPRIVATE', 'golang.org/*'],
  ])('%s=%s leads on to go.dev/dl, checked by SHA-256', async (name, value) => {
    const { job } = await arrange();
    const step = await job.uses({}, { env: { [name]: value } });
    await expectInstalled(job, step);
    expect(step.log).toMatch(/from https:\/\/go.dev\/dl .*\nVerified SHA-256 \w{64}/);
  });

  test.concurrent(
    'a directory serves as a proxy, unverified only where Go allows that',
    async () => {
      const { job, files } = await arrange();
      const env = { GOPROXY: pathToFileURL(writeFiles(scratch(), Object.fromEntries(files))).href };
      expect((await job.uses({}, { env })).log).toContain('Verified h1:');
      const step = await job.uses({ 'go-version': '1.25.4' }, { env: { ...env, GOSUMDB: 'off' } });
      await expectInstalled(job, step, 'go1.25.4');
      expect(said(step.warnings)).toContain('go1.25.4 is not verified');
    },
  );

  test.concurrent.each(['URL', '.netrc'])(
    'credentials from the %s are sent and never shown',
    async (from) => {
      const { job, proxy } = await arrange({}, { tls: true });
      const expected = `Basic ${btoa('me:s3cr@t')}`;
      proxy.intercept = ({ headers }) => (headers.authorization === expected ? undefined : 401);
      if (from === 'URL') job.env.GOPROXY = proxy.url.replace('//', '//me:s3cr%40t@');
      else writeFiles(job.home, { '.netrc': 'machine 127.0.0.1\r\n login me password s3cr@t\r\n' });
      const good = await job.uses();
      await expectInstalled(job, good);
      const bad = await job.uses({ 'go-version': '1.25.9' });
      expect(bad.status).toBe(1);
      expect(good.stdout + bad.stdout).not.toMatch(/s3cr/);
    },
  );

  test.concurrent(
    'credentials are refused over http, and an untrusted CA is explained',
    async () => {
      const { job, proxy } = await arrange({}, { tls: true });
      const plain = await job.uses({}, { env: { GOPROXY: 'http://me:s3cret@127.0.0.1' } });
      expectRefused(job, plain, /entry 1 has credentials/);
      expect(plain.stdout).not.toContain('s3cret');
      expectRefused(
        job,
        await job.uses({}, { env: { NODE_EXTRA_CA_CERTS: '' } }),
        /NODE_EXTRA_CA_CERTS/,
      );
      expect(proxy.requests).toEqual([]);
    },
  );

  test.concurrent('a custom toolchain comes from PATH, else from the proxy', async () => {
    const { job, proxy } = await arrange();
    job.write({ 'go.mod': goMod('go 1.25.0\ntoolchain go1.25.3-corp') });
    const corp = releases.writeToolchain(scratch(), 'go1.25.3-corp');
    writeFiles(corp, { 'wrappers/go1.25.3-corp': `#!/bin/sh\nexec "${corp}/bin/go" "$@"\n` });
    fs.chmodSync(`${corp}/wrappers/go1.25.3-corp`, 0o755);
    const found = await job.uses({}, { env: { PATH: `${corp}/wrappers:${job.env.PATH}` } });
    expect([found.outputs.goroot, proxy.requests]).toEqual([corp, []]);
    const fetched = await job.uses();
    await expectInstalled(job, fetched, 'go1.25.3-corp');
    expect(fetched.outputs.goroot).toContain('/1.25.3-corp/');
  });

  test.concurrent('an unknown version gets a list of what exists', async () => {
    const { job } = await arrange();
    const step = await job.uses({ 'go-version': '1.25.99' });
    expectRefused(
      job,
      step,
      /No such release is listed. The newest release of each family is: go1.25.4/,
    );
  });
});

describe('the tool cache', () => {
  test.concurrent('four jobs at once end with one whole toolchain', async () => {
    const { job } = await arrange();
    const jobs = await Promise.all([1, 2, 3, 4].map(() => Job.create(MODULE, { ...job.env })));
    const steps = await Promise.all(jobs.map((other) => other.uses()));
    for (const [i, step] of steps.entries()) await expectInstalled(jobs[i], step);
    expect(fs.readdirSync(path.join(job.tools, 'go'))).toEqual(['1.25.3']);
  });

  test.concurrent.each(['supported', 'lookup', 'tile', '.zip'])(
    'a step killed while it waits for %s leaves nothing to find, and the next succeeds',
    async (stage) => {
      const { job, proxy, files } = await arrange();
      let child;
      proxy.intercept = (request, response) => {
        if (!request.path.includes(stage)) return undefined;
        if (stage === '.zip') half(response, files.get(ZIP), 'hang');
        setTimeout(() => child.kill('SIGKILL'), 700);
        return true;
      };
      const killed = await job.uses({}, { onStart: (started) => (child = started) });
      expect(killed.status).toBeNull();
      const dir = path.join(job.tools, 'go');
      for (const name of fs.readdirSync(dir)) {
        expect(name).toMatch(/^\.staging-/);
        fs.utimesSync(path.join(dir, name), 0, 0);
      }
      proxy.intercept = undefined;
      await expectInstalled(job, await job.uses());
      expect(fs.readdirSync(dir)).toEqual(['1.25.3']);
    },
  );

  /** strace makes a system call fail, or kills the step as it makes that call. */
  describe.each([
    ['is killed', 'signal=KILL', null, /^$/],
    ['finds the disk full', 'error=ENOSPC', 1, /^ENOSPC.*The disk is full/],
  ])('a step that %s', (_, fault, status, message) => {
    test.concurrent.each([
      ['before it has verified what it unpacked', 'copy_file_range,sendfile'],
      ['as it publishes the tree', '/^rename'],
      ['as it writes the marker', 'openat', `go/1.25.3/${process.arch}.complete`],
    ])('%s leaves nothing to find, and the next succeeds', async (...[, calls, file]) => {
      const { job } = await arrange();
      const only = file ? ['-P', path.join(job.tools, file)] : [];
      job.prefix = ['strace', '-fqq', '-o/dev/null', ...only, `-einject=${calls}:${fault}`];
      const broken = await job.uses();
      expect([broken.status, said(broken.errors)]).toEqual([
        status,
        expect.stringMatching(message),
      ]);
      job.prefix = [];
      const next = await job.uses();
      await expectInstalled(job, next);
      expect(next.log).toContain('Verified h1:');
    });
  });

  test.concurrent.each([
    ['a tree without its marker', { [`${process.arch}/bin/go`]: 'half' }],
    ['a marker without its tree', { [`${process.arch}.complete`]: '' }],
    [
      'a marked tree without go',
      { [`${process.arch}.complete`]: '', [`${process.arch}/VERSION`]: '' },
    ],
  ])('%s is replaced', async (_, debris) => {
    const { job } = await arrange();
    writeFiles(path.join(job.tools, 'go', '1.25.3'), debris);
    await expectInstalled(job, await job.uses());
  });

  test.concurrent('a write that fails is explained, and the next run succeeds', async () => {
    const big = (entries, prefix) => [...entries, [`${prefix}big`, Buffer.alloc(4 << 20)]];
    const { job } = await arrange({ entriesOf: big });
    job.prefix = ['prlimit', '--fsize=1000000'];
    expectRefused(job, await job.uses(), /^EFBIG: file too large/);
    job.prefix = [];
    await expectInstalled(job, await job.uses());
  });

  test.concurrent('one that cannot be written to is passed over', async () => {
    const { job } = await arrange();
    writeFiles(job.root, { file: '' });
    const step = await job.uses({}, { env: { RUNNER_TOOL_CACHE: path.join(job.root, 'file') } });
    await expectInstalled(job, step);
    expect(step.outputs.goroot.startsWith(job.temp)).toBe(true);
  });

  test.concurrent('the module cache is used once the go command has finished with it', async () => {
    const { job, proxy } = await arrange();
    const goroot = path.join(job.home, 'go/pkg/mod/golang.org', `toolchain@${VERSION}`);
    releases.writeToolchain(goroot, NAME);
    writeFiles(goroot, { 'src/go.mod': '' });
    expect([(await job.uses()).outputs.goroot, proxy.requests]).toEqual([goroot, []]);
    fs.rmSync(path.join(goroot, 'src/go.mod'));
    expect((await job.uses()).outputs.goroot).toContain(job.tools);
  });

  test.concurrent.each([
    ['#!/lib/ld-absent.so\n', /does not run.*ENOENT[^]*Alpine/],
    ['#!/bin/sh\necho go version go1.19 linux/amd64\n', /should hold go1.25.3 .* runs as go1.19/],
  ])('a go command that is not what it should be is explained', async (script, message) => {
    const job = await Job.create(MODULE);
    writeFiles(releases.writeToolchain(job.toolCacheEntry('1.25.3'), NAME), { 'bin/go': script });
    const { status, errors } = await job.uses();
    expect([status, said(errors)]).toEqual([1, expect.stringMatching(message)]);
  });

  test.concurrent.each([
    ['x86', '386', 'x86'],
    ['ARM', 'arm', 'arm'],
    ['ppc64le', 'ppc64le', 'ppc64le'],
  ])("architecture %s is Go's %s, whatever GOARCH says", async (architecture, goarch, folder) => {
    const { job } = await arrange({ platform: `${GOOS}-${goarch}` });
    const step = await job.uses({ architecture }, { env: { GOARCH: 'wasm' } });
    expect(step.outputs.goroot).toBe(path.join(job.tools, 'go', '1.25.3', folder));
  });
});

describe('go.dev/dl and mirrors', () => {
  async function mirrored(names, options) {
    const site = releases.downloadSite(names, options);
    const mirror = await serve(site.handler);
    const job = await Job.create(MODULE, { GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl/` });
    return { ...site, mirror, job };
  }

  test.concurrent(
    'a release before 1.21 comes from go.dev/dl when the proxy lacks it',
    async () => {
      const { job, files } = await arrange();
      files.set('/golang.org/toolchain/@v/list', releases.moduleVersion('go1.20.1'));
      await expectInstalled(job, await job.uses({ 'go-version': '1.20' }), 'go1.20.14');
    },
  );

  test.concurrent('a mirror on http may redirect to https', async () => {
    const { job, mirror, handler } = await mirrored([NAME]);
    const secure = await serve(handler, { tls: true });
    mirror.intercept = ({ path }) => ({ status: 302, headers: { location: secure.url + path } });
    await expectInstalled(job, await job.uses());
  });

  test.concurrent('a mirror is the only source, and has its own entries', async () => {
    const { job, mirror } = await mirrored(['go1.26.1', NAME]);
    releases.writeToolchain(job.toolCacheEntry('1.25.3'), NAME);
    const step = await job.uses();
    await expectInstalled(job, step);
    expect(step.outputs.goroot).toMatch(/\/go-mirror-\w+\/1.25.3\//);
    mirror.requests.length = 0;
    expect([(await job.uses()).outputs.goroot, mirror.requests]).toEqual([step.outputs.goroot, []]);
    await expectInstalled(job, await job.uses({ 'go-version': 'stable' }), 'go1.26.1');
  });

  test.concurrent("the token goes to the mirror's origin only, and the job's never", async () => {
    const { job, mirror, handler } = await mirrored([NAME, 'go1.26.1']);
    const elsewhere = await serve(handler);
    mirror.intercept = ({ path }) =>
      path === ARCHIVE ? { status: 307, headers: { location: elsewhere.url + path } } : undefined;
    await expectInstalled(job, await job.uses({ token: 'mirror-secret' }));
    const sent = (site) => site.requests.splice(0).map(({ headers }) => headers.authorization);
    expect([sent(mirror), sent(elsewhere)]).toEqual([
      Array(2).fill('token mirror-secret'),
      [undefined],
    ]);
    await job.uses({ token: JOB_TOKEN, 'go-version': '1.26.1' });
    expect(sent(mirror)).toEqual([undefined, undefined]);
  });

  test.concurrent.each([
    ['1.25', '1.25.3'],
    ['1.25.3-1', '1.25.3-1'],
  ])('without a listing, %s goes into the file name as given', async (version, folder) => {
    const { job, files } = await mirrored([NAME], { listing: false });
    for (const [name, data] of [...files]) files.set(name.replace(NAME, `go${version}`), data);
    const step = await job.uses({ 'go-version': version });
    await expectInstalled(job, step);
    expect([step.outputs.goroot, step.warnings]).toEqual([
      expect.stringContaining(`/${folder}/`),
      [],
    ]);
  });

  const publish = (files, entries) => {
    const data = releases.tarGz(entries);
    files.set(ARCHIVE, data).set(`${ARCHIVE}.sha256`, releases.sha256(data).toString('hex'));
  };
  const whole = (name) => releases.under('go/', releases.toolchainFiles(name));
  test.concurrent.each([
    ['no sum', (files) => files.delete(`${ARCHIVE}.sha256`), /publish go1.25.3.\S+.tar.gz.sha256/],
    [
      'a wrong sum',
      (files) => files.set(`${ARCHIVE}.sha256`, '0'.repeat(64)),
      /has SHA-256 \w+, but/,
    ],
    ['another version', (files) => publish(files, whole('go1.24.0')), /holds go1.24.0/],
    ['a path that leaves', (files) => publish(files, [['go/../../x', '']]), /lies outside/],
    [
      'a link',
      (files) => publish(files, [['go/lib', '', { type: 'SymbolicLink', linkpath: '..' }]]),
      /is a SymbolicLink/,
    ],
    ['no gzip', (files) => files.set(ARCHIVE, 'Please log in'), /not gzip/],
  ])('an archive with %s is refused', async (_, tamper, message) => {
    const { job, files } = await mirrored([NAME], { listing: false });
    tamper(files);
    expectRefused(job, await job.uses(), message);
  });

  test.concurrent('a cut tar.gz is fetched again', async () => {
    const { job, files, mirror } = await mirrored([NAME]);
    let tries = 0;
    mirror.intercept = ({ path }, response) =>
      path === ARCHIVE && tries++ === 0 ? half(response, files.get(ARCHIVE)) : undefined;
    await expectInstalled(job, await job.uses());
  });
});
