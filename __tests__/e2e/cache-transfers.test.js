// Uploads and downloads that are slow, or that break off.

import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from '@jest/globals';
import {
  MODULES_ONLY,
  patience,
  primed,
  repository,
  user,
  WARM,
} from '../support/cache-repository.js';
import { writeFiles } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import { said } from '../support/runner.js';
import { half, internet } from '../support/server.js';

test.concurrent('the requests of one upload are timed one by one', async () => {
  const { run, service } = await repository('v1');
  service.intercept = ({ path }) => (/caches\/\d/.test(path) ? sleep(1500) : undefined);
  expect(
    (await run({ ...MODULES_ONLY, env: { ...MODULES_ONLY.env, ...patience(2.5) } })).uploaded,
  ).toEqual(['modules']);
});

test.concurrent('an upload that is tried again may take long, while bytes move', async () => {
  const { run, service } = await primed();
  let tries = 0;
  service.intercept = async ({ method }, response) => {
    if (method !== 'PUT') return undefined;
    if (tries++ === 0) return 503;
    for (let i = 0; i < 13; i++) await sleep(200, response.writeProcessing());
    return undefined;
  };
  const { post, uploaded } = await run({ env: patience(2), files: user('two', 1) });
  expect([tries, post.warnings, uploaded]).toEqual([2, [], ['recent']]);
});

test.concurrent('a large upload is not taken for silence while its buffers drain', async () => {
  const { begin, service } = await repository();
  service.intercept = ({ body }) => (body.length > 1e6 ? sleep(3000) : undefined);
  const job = await begin({ env: { ...MODULES_ONLY.env, ...patience(2) } });
  const { gomodcache } = (await job.uses()).outputs;
  writeFiles(gomodcache, { 'cache/download/a.b/c/@v/v1.0.0.zip': randomBytes(20e6) });
  const [post] = await job.finish();
  expect([post.warnings, service.saved('modules').length]).toEqual([[], 1]);
});

test.concurrent('an upload that broke off does not lock the next run out', async () => {
  const { run, service } = await repository();
  const attempt = (id) => run({ ...MODULES_ONLY, env: { ...MODULES_ONLY.env, GITHUB_RUN_ID: id } });
  service.intercept = ({ method }) => (method === 'PUT' ? 400 : undefined);
  expect((await attempt('1')).uploaded).toEqual([]);
  service.intercept = undefined;
  expect((await attempt('2')).uploaded).toEqual(['modules']);
});

test.concurrent('a slow transfer is aborted at the deadline', async () => {
  const { begin, service } = await primed();
  const hungUp = [];
  service.intercept = ({ method }, response) => {
    if (method !== 'GET') return undefined;
    const drip = setInterval(() => response.write('x'), 200);
    const closed = new Promise((resolve) => response.on('close', resolve));
    hungUp.push(closed.then(() => clearInterval(drip)));
    return true;
  };
  const env = { GOCACHE: 'off', SETUP_GOTOOLCHAIN_CACHE_TIMEOUT: '3' };
  const main = await (await begin({ env })).uses();
  expect([main.status, said(main.warnings)]).toEqual([0, expect.stringMatching(/more than 3 s$/)]);
  expect(await Promise.all(hungUp)).toHaveLength(1);
});

/** Sends a frame that zstd skips before each entry, so that a small entry is a long download. */
async function longDownload(bytesPerSecond, seconds, env) {
  const { begin, service } = await primed();
  const chunk = Buffer.alloc(bytesPerSecond / 10);
  service.intercept = async (request, response) => {
    if (request.method !== 'GET') return undefined;
    const header = Buffer.from('502a4d1800000000', 'hex');
    header.writeUInt32LE(seconds * bytesPerSecond, 4);
    response.write(header);
    const start = performance.now();
    for (let i = 0; i < seconds * 10 && !response.destroyed; i++) {
      response.write(chunk);
      await sleep(Math.max(0, start + 100 * i - performance.now()));
    }
    return Boolean(response.end(await service.handler(request)));
  };
  // The 180 s are 9 s.
  return (
    await begin({ env: { GOCACHE: 'off', SETUP_GOTOOLCHAIN_TEST_TIME_SCALE: '0.05', ...env } })
  ).uses();
}

needs('zstd').test.each([
  ['a steady download finishes', 8e6, {}, 'hit'],
  ['a slow one is stopped', 1e6, {}, 'not restored .* slower than 2 MB/s$'],
  [
    'a deadline that was set holds',
    8e6,
    { SETUP_GOTOOLCHAIN_CACHE_TIMEOUT: '3' },
    'not restored .* more than 3 s$',
  ],
])('past the deadline, %s', async (_, speed, env, outcome) => {
  const { stdout } = await longDownload(speed, 12, env);
  expect(stdout).toMatch(new RegExp(`Module cache: ${outcome}`, 'm'));
});

/** The library asks for ranges only of a host with such a name. The loopback proxy answers for it. */
const BLOBS = 'not-an-account.blob.core.windows.net';

test.concurrent.each([
  ['stalls', 'hang'],
  ['is cut', 'cut'],
])('a download whose range %s is tried once more', async (_, ending) => {
  const { run, service } = await primed();
  let broken;
  async function blobs(request, response) {
    const body = await service.handler({ ...request, method: 'GET' });
    if (request.method === 'HEAD' || broken) return { body, headers: { etag: '"1"' } };
    broken = request.headers['x-ms-range'];
    return half(response.setHeader('etag', '"1"'), body, ending);
  }
  service.intercept = async (request) => {
    if (!request.path.endsWith('DownloadURL')) return undefined;
    const { json } = await service.handler(request);
    const url = json.signed_download_url?.replace(service.url, `https://${BLOBS}`);
    return { json: { ...json, signed_download_url: url } };
  };
  const outside = await internet({ [BLOBS]: blobs });
  const job = await run({ env: { ...outside.env, ...patience(2) } });
  expect(job).toMatchObject({ ...WARM, main: { warnings: [] } });
  expect(broken).toMatch(/^bytes=0-/);
});
