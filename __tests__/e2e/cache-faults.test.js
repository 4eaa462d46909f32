import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { describe, expect, test } from '@jest/globals';
import { primed, repack, repository, WARM } from '../support/cache-repository.js';
import { fixtures, scratch, writeFiles } from '../support/fixtures.js';
import { said } from '../support/runner.js';
import { half, internet } from '../support/server.js';

/** Has a job run a script before each use of a program. */
function before(program, script) {
  const dir = writeFiles(scratch(), {
    [program]: `#!/bin/sh\n${script}\nexec "${fixtures().path}/${program}" "$@"\n`,
  });
  fs.chmodSync(path.join(dir, program), 0o755);
  return (job) => (job.env.PATH = `${dir}:${job.env.PATH}`);
}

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
