// Uploads and downloads that are slow, or that break off.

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
