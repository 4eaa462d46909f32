// Downloads and API answers that are past their limits.

import { Readable } from 'node:stream';
import { gzipSync } from 'node:zlib';
import { expect } from '@jest/globals';
import { capped, expectRefusal, HUGE, NAME } from '../support/capped.js';
import { GOARCH, GOOS } from '../support/fixtures.js';
import { needs } from '../support/needs.js';
import * as releases from '../support/releases.js';
import { goJob, Job } from '../support/runner.js';
import { serve } from '../support/server.js';

const { test } = needs('linux', 'prlimit');

const ZEROS = Buffer.alloc(1 << 20);

/** Answers with `head`, then `piece` until the client hangs up or has had `HUGE` bytes. */
function flood(head, piece) {
  return (_, response) => {
    const pieces = [head, ...Array(Math.ceil(HUGE / piece.length)).fill(piece)];
    return Boolean(Readable.from(pieces).pipe(response));
  };
}

const PREFIX = `golang.org/toolchain@${releases.moduleVersion(NAME)}/`;
const entry = (name) => {
  const zip = releases.zip([[PREFIX + name, '']]);
  return zip.subarray(0, zip.indexOf('PK\x01\x02'));
};
const header = entry('x').subarray(0, 30 + PREFIX.length + 1);
const redirect = ({ path }) => ({ status: 302, headers: { location: path } });

/** The settings for a proxy that gives `answer` for the paths that have `where` in them. */
async function proxyWith(where, answer) {
  const { handler, gosumdb } = releases.toolchainProxy([NAME]);
  const proxy = await serve((request, response) =>
    (request.path.includes(where) ? answer : handler)(request, response),
  );
  return { GOPROXY: proxy.url, GOSUMDB: gosumdb };
}

test.concurrent.each([
  ['a lookup', 'lookup', flood('', ZEROS), {}, /lookup.*exceeds the limit of 1 MiB/],
  [
    'a release list',
    '/list',
    flood('', ZEROS),
    { 'go-version': 'stable' },
    /list.*exceeds the limit of 16 MiB/,
  ],
  ['an entry of a zip', '.zip', flood(header, ZEROS), {}, /limit of 128 MiB/],
  ['a chain of redirects', '.zip', redirect, {}, /redirects more than 10 times/],
])('%s without end is refused', async (_, where, answer, inputs, message) => {
  const job = await capped(await proxyWith(where, answer));
  expectRefusal(await job.uses(inputs), message);
});

// The limit comes after 12 MB, so the cap would prove nothing, and Node is much slower under it.
test.concurrent('a zip without end is refused', async () => {
  const answer = flood('', Buffer.concat(Array(1000).fill(entry('d/'))));
  const job = await Job.create({}, await proxyWith('.zip', answer));
  expectRefusal(await job.uses({ 'go-version': NAME }), /limit of 100,000 files/);
});

test.concurrent.each([
  ['has no end', () => flood('', gzipSync(ZEROS, { level: 0 })), /limit of 500 MiB/],
  ['inflates without end', () => flood('', gzipSync(Buffer.alloc(16 << 20))), /limit of 1.5 GiB/],
  [
    'declares a huge file',
    () => () => releases.tarGz([['go/x', '', { size: HUGE }]]),
    /limit of 128 MiB/,
  ],
])('a tar.gz that %s is refused', async (_, makeAnswer, message) => {
  const mirror = await serve(releases.downloadSite([NAME]).handler);
  const answer = makeAnswer();
  mirror.intercept = (request, response) =>
    request.path.endsWith(`${GOOS}-${GOARCH}.tar.gz`) ? answer(request, response) : undefined;
  const job = await capped({ GO_DOWNLOAD_BASE_URL: `${mirror.url}/dl` });
  expectRefusal(await job.uses(), message);
});

test.concurrent.each([
  ['17 MiB', () => `[${'{},'.repeat(6e6)}0]`, /exceeds the limit of 16 MiB/],
  ['15 MiB of carriage returns', () => `["€"${'\r'.repeat(15 << 20)}]`, /No release of Go/],
])('a release list of %s gets a clear refusal', async (_, makeBody, message) => {
  const mirror = await serve(makeBody);
  const job = await capped({ GO_DOWNLOAD_BASE_URL: mirror.url });
  expectRefusal(await job.uses({ 'go-version': 'stable' }), message);
});

test.concurrent.each([
  ['empty pages', [], /more than 100 pages/],
  ['large pages', [{ patch: 'x'.repeat(15e6) }], /list exceeds the limit of 64 MiB/],
])('an API list of %s without end is given up on', async (_, json, message) => {
  const body = Buffer.from(JSON.stringify(json));
  const api = await serve(({ path }) => ({ body, headers: { link: `<${path}>; rel="next"` } }));
  const job = await capped({ GITHUB_API_URL: api.url, GITHUB_REPOSITORY: 'octo/repo' }, goJob);
  const [base, head] = ['a', 'b'].map((digit) => ({ sha: digit.repeat(40) }));
  job.event('pull_request', { pull_request: { number: 7, base, head } });
  const step = await job.uses({ 'fix-check': 'fail', 'fix-only-new': true });
  expectRefusal(step, message);
  expect(step.outputs['fix-count']).toBe('1');
});
