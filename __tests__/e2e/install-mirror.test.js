// Installing from go.dev/dl and its mirrors.

import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import {
  ARCHIVE,
  arrange,
  expectInstalled,
  expectRefused,
  mirrored,
  MODULE,
  NAME,
  SHORT_WAITS,
} from '../support/install.js';
import { needs } from '../support/needs.js';
import * as releases from '../support/releases.js';
import { Job, JOB_TOKEN } from '../support/runner.js';
import { half, internet, serve } from '../support/server.js';

const PAGE = `<!DOCTYPE html>\n<script src="/${'a'.repeat(64)}.js"></script>`;

test.concurrent('a release before 1.21 comes from go.dev/dl when the proxy lacks it', async () => {
  const { job, files } = await arrange();
  files.set('/golang.org/toolchain/@v/list', releases.moduleVersion('go1.20.1'));
  await expectInstalled(job, await job.uses({ 'go-version': '1.20' }), 'go1.20.14');
});

test.concurrent('a mirror on http may redirect to https', async () => {
  const { job, mirror, handler } = await mirrored([NAME]);
  const secure = await serve(handler, { tls: true });
  mirror.intercept = ({ path }) => ({ status: 302, headers: { location: secure.url + path } });
  await expectInstalled(job, await job.uses());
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

const publish = (files, entries) => {
  const data = releases.tarGz(entries);
  files.set(ARCHIVE, data).set(`${ARCHIVE}.sha256`, releases.sha256(data).toString('hex'));
};
const whole = (name) => releases.under('go/', releases.toolchainFiles(name));
// Windows gets zip files.
needs('posix').test.concurrent.each([
  ['no sum', (files) => files.delete(`${ARCHIVE}.sha256`), /publish go1.25.3.\S+.tar.gz.sha256/],
  [
    'a wrong sum',
    (files) => files.set(`${ARCHIVE}.sha256`, '0'.repeat(64)),
    /has SHA-256 \w+, but/,
  ],
  ['a web page for a sum', (files) => files.set(`${ARCHIVE}.sha256`, PAGE), /gives no SHA-256/],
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

test.concurrent('a cut archive is fetched again', async () => {
  const { job, files, mirror } = await mirrored([NAME]);
  let tries = 0;
  mirror.intercept = ({ path }, response) =>
    path === ARCHIVE && tries++ === 0 ? half(response, files.get(ARCHIVE)) : undefined;
  await expectInstalled(job, await job.uses());
});

needs('posix').test.concurrent('entries beside go/, as go1.11.5 has, are left out', async () => {
  const { job, files } = await mirrored([NAME], { listing: false });
  publish(files, [...whole(NAME), ['gocache/00/x-d', 'x'], ['tmp/', '', { type: 'Directory' }]]);
  const step = await job.uses();
  await expectInstalled(job, step);
  const installed = fs.readdirSync(job.tools, { recursive: true });
  expect(installed.filter((name) => /x-d|gocache|tmp/.test(name))).toEqual([]);
  expect(job.read(path.join(step.outputs.goroot, 'lib/wasm/go_js_wasm_exec'))).toBe('#!/bin/sh\n');
});

test.concurrent.each([
  [500, /go.dev\/dl answered 500 Internal Server Error\nCheck the version, the network/],
  ['[]', /go.dev\/dl lists no go1.25.3\./],
])('when the listing of go.dev/dl is %s, that is the reason given', async (listing, message) => {
  const outside = await internet({ 'go.dev': ({ path }) => (path === '/dl/' ? listing : PAGE) });
  const job = await Job.create(MODULE, { ...outside.env, ...SHORT_WAITS, GOPROXY: 'off' });
  expectRefused(job, await job.uses(), message);
  expect(outside.requests.filter(({ path }) => path !== '/dl/')).toEqual([]);
});

test.concurrent.each([
  [503, /\/dl answered 503 Service Unavailable\nCheck the version, the network and the mirror/],
  [403, /\/dl answered 403 Forbidden, and .* gives no SHA-256 .* or check token/],
])(
  "a mirror's listing that answers %d is named, unless a sum is there",
  async (status, message) => {
    const { job, mirror, files } = await mirrored([NAME], { listing: false });
    mirror.intercept = ({ path }) => (path === '/dl/' ? status : undefined);
    const sum = files.get(`${ARCHIVE}.sha256`);
    files.delete(`${ARCHIVE}.sha256`);
    expectRefused(job, await job.uses(), message);
    files.set(`${ARCHIVE}.sha256`, sum);
    await expectInstalled(job, await job.uses());
  },
);
